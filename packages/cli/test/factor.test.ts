import fs from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { temporaryFolder } from '../../../test/support/folder.js';
import { range } from '../../../test/support/naive.js';
import { run } from '../src/index.js';
import { arriving, expectRefusal, primekit, printed, recorder } from './support.js';

/** Two Mersenne primes: no method splits their product in a test's time. */
const HARD = (2n ** 521n - 1n) * (2n ** 607n - 1n);

function lineByTrial(n) {
  let line = `${n}:`;
  let rest = n;
  for (let p = 2; p * p <= rest; p++) for (; rest % p === 0; rest /= p) line += ` ${p}`;
  return rest > 1 ? `${line} ${rest}\n` : `${line}\n`;
}

const piped = (line, ...chunks) => primekit(line, { stdin: arriving(...chunks) });
/** Enough white space to send any input through the kernel. */
const PADDING = ' '.repeat(1000);

describe('single numbers', () => {
  test.each([
    ['factor 0 1 +007 12', '0:\n1:\n7: 7\n12: 2 2 3\n'],
    ['factor -h 3000', '3000: 2^3 3 5^3\n'],
    ['factor 3000 --exp', '3000: 2^3 3 5^3\n'],
    ['factor -- 4..2', '2: 2\n3: 3\n4: 2 2\n'],
    ['factor 2^67-1 6', '147573952589676412927: 193707721 761838257287\n6: 2 3\n'],
    ['factor --json 1 12', '{"n":"1","factors":[]}\n{"n":"12","factors":[["2",2],["3",1]]}\n'],
    ['factor --exponents 2^64', '18446744073709551616: 2^64\n'],
  ])('%s', async (line, output) => expect(await primekit(line)).toEqual(printed(output)));

  test.each(['auto', 'trial', 'fermat', 'rho', 'p-1', 'ecm', 'qs'])('--method %s', async (name) => {
    expect(await primekit(`factor --method ${name} 0 1 97 1009*1013`)).toEqual(
      printed('0:\n1:\n97: 97\n1022117: 1009 1013\n'),
    );
  });

  test.each([
    ['factor -- -5', "'-5' is not a valid positive integer"],
    ['factor -- -0', "'-0' is not a valid positive integer"],
    ['factor -- -1e18..5', 'is not a valid positive integer'],
    ['factor 6 --method magic', 'magic'],
    ['factor 6 --time-limit soon', '--time-limit must be'],
    ['factor 6 --time-limit -1', '--time-limit must be'],
  ])('%s is refused', expectRefusal);

  test('a line is answered before the next arrives', async () => {
    const stdout = recorder();
    async function* typing() {
      yield Buffer.from('12\n');
      await vi.waitUntil(() => stdout.text() === '12: 2 2 3\n');
      yield Buffer.from('15\n');
    }
    expect(await run(['factor'], { stdin: typing(), stdout, stderr: recorder() })).toBe(0);
    expect(stdout.text()).toBe('12: 2 2 3\n15: 3 5\n');
  });
});

describe('in bulk', () => {
  test('a run, either way, and a range agree with trial division', async () => {
    const numbers = range(0, 40_000);
    const lines = numbers.map(lineByTrial);
    expect(await piped('factor', numbers.join('\n'))).toEqual(printed(lines.join('')));
    expect(await primekit('factor 0..40000')).toEqual(printed(lines.join('')));
    expect(await piped('factor', numbers.reverse().join('\r\n'))).toEqual(
      printed(lines.reverse().join('')),
    );
  });

  test.each(['factor', 'factor -h', 'factor --json'])('%s prints as for operands', async (line) => {
    const edges = [0n, 1n, 10n ** 8n, 10n ** 16n, 10n ** 19n, 2n ** 63n, 2n ** 64n - 1n, 2n ** 64n];
    const word = fc.tuple(fc.bigInt(0n, 2n ** 64n), fc.bigInt(0n, 63n));
    const scattered = fc.sample(word, { seed: 5, numRuns: 500 }).map(([n, shift]) => n >> shift);
    const runs = edges.flatMap((edge) => range(0, 40).map((i) => edge + BigInt(i) - 30n));
    const tokens = [...edges, ...scattered, ...runs.filter((n) => n >= 0n), ...Array(40).fill(0)];
    const expected = await primekit(`${line} ${tokens.join(' ')}`);
    expect(await piped(line, `${tokens.join('\t')}\n`)).toEqual(expected);
  });

  test.each(['', PADDING])('other tokens keep their place and their line', async (padding) => {
    const input = `4 +0009\n2^3 6\n\nx 10\0junk 15\n-3 1..2 12a\n${'0'.repeat(30)}21${padding}\n`;
    const { status, stdout, stderr } = await piped('factor', input);
    expect([status, stdout]).toEqual([1, [4, 9, 8, 6, 10, 15, 1, 2, 21].map(lineByTrial).join('')]);
    expect(stderr.match(/line \d+/g)).toEqual(['line 4', 'line 5', 'line 5']);
  });

  test('tokens and line numbers survive chunks of any length', async () => {
    const input = `${range(90, 1100).join('\n')}${'\n'.repeat(600)}+123 1234 12345678 12345678x`;
    const expected = [...range(90, 1100), 123, 1234, 12345678].map(lineByTrial).join('');
    for (const length of [1, 7, 258, 1001]) {
      const chunks = input.match(new RegExp(`[^]{1,${length}}`, 'g'));
      const { stdout, stderr } = await piped('factor', ...chunks);
      expect([stdout, stderr.match(/line \d+/g)]).toEqual([expected, ['line 1611']]);
    }
  });

  test('a range within a passage leaves the lines after it whole', async () => {
    const expected = [6, ...range(0, 999), 35].map(lineByTrial).join('');
    expect(await piped('factor', `6 0..999 35${PADDING}`)).toEqual(printed(expected));
  });

  test('workers keep the order, and the lines of bad tokens', async () => {
    // On a clock that races, any work seems long enough to share.
    const clock = vi.spyOn(Date, 'now').mockImplementation(() => 100 * performance.now());
    onTestFinished(() => clock.mockRestore());
    const [start, stop] = [2n ** 64n - 40_000n, 2n ** 64n + 2n];
    const tokens = range(0, 40_002).map((i) => `${start + BigInt(i)}`);
    tokens[39_000] += ' bad';
    const alone = await primekit(`factor --threads 1 ${start}..${stop}`);
    const shared = await piped('factor --threads 3', tokens.join('\n'));
    expect(alone.stdout).toContain('18446744073709551615: 3 5 17 257 641 65537 6700417\n');
    expect(shared.stdout === alone.stdout).toBe(true);
    expect(shared.stderr).toMatch(/^primekit: line 39001: [^\n]*\n$/);
    expect((await primekit(`factor --threads 3 ${start}..${stop}`)).stdout === alone.stdout).toBe(
      true,
    );
  });
});

describe('unfinished work', () => {
  test('the time limit holds for each number, and brackets what is left', async () => {
    expect(await primekit(`factor --time-limit 0.5 12*${HARD} 2^64+1`)).toEqual({
      status: 2,
      stdout: `${12n * HARD}: 2 2 3 [${HARD}]\n18446744073709551617: 274177 67280421310721\n`,
      stderr: '',
    });
  });

  test('JSON sets it apart, and bad input outranks it', async () => {
    const { status, stdout } = await primekit(`factor --json --time-limit 0.3 x 2*${HARD}`);
    expect([status, JSON.parse(stdout)]).toEqual([
      1,
      { n: `${2n * HARD}`, factors: [['2', 1]], unfinished: [[`${HARD}`, 1]] },
    ]);
  });

  test.each([false, true])('Ctrl-C prints the factors found so far (-o: %s)', async (toFile) => {
    const folder = temporaryFolder();
    const interruption = new AbortController();
    const stderr = recorder(true);
    const output = toFile ? ['-o', join(folder, 'factors')] : [];
    const ending = primekit(['factor', '6', `35*${HARD}`, '8', ...output], {
      signal: interruption.signal,
      stderr,
    });
    // The progress line names a stage.
    await vi.waitUntil(() => /\r[^:]+: /.test(stderr.text()), 30_000);
    interruption.abort();
    const { status, stdout } = await ending;
    expect([status, stdout]).toEqual([
      130,
      `${toFile ? '' : '6: 2 3\n'}${35n * HARD}: 5 7 [${HARD}]\n`,
    ]);
    expect(fs.readdirSync(folder)).toEqual([]);
  });
});
