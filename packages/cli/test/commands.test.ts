import fc from 'fast-check';
import { expect, test } from 'vitest';
import { naivePrimes, naiveWindow } from '../../../test/support/naive.js';
import { expectRefusal, primekit, printed, recorder } from './support.js';

const asLines = (items) => items.map((item) => `${item}\n`).join('');

test.each([
  ['count 100', '25\n'],
  ['count 1', '0\n'],
  ['count -10 10', '4\n'],
  ['count -10', '0\n'],
  ['count 5000 1e3 --method sieve --threads 2 --no-progress', '501\n'],
  ['count 1000 --tuplets 2 --method auto', '35\n'],
  ['count 1e12', '37607912018\n'],
  ['count 5000 1e3 --method formula', '501\n'],
  ['nth 1e9 --threads 1', '22801763489\n'],
  ['nth 10 --after 100 --json', '{"prime":"149"}\n'],
  ['nth 1 --before 2^64', '18446744073709551557\n'],
  ['count 20 --tuplets 0,6', '4\n'],
  ['count 100 --json', '{"count":"25"}\n'],
  ['list 300 280', '281\n283\n293\n'],
  ['list -10', ''],
  ['list 7 --descending', '7\n5\n3\n2\n'],
  ['list --first 3', '2\n3\n5\n'],
  ['list --first 0', ''],
  ['list -5 --first 1', '2\n'],
  ['list 97 --first 2', '97\n101\n'],
  ['list 97 --first 2 --descending', '97\n89\n'],
  ['list 5 --first 9 --descending', '5\n3\n2\n'],
  ['list 90 102 --first 9', '97\n101\n'],
  ['list 7 --tuplets 2', '(3, 5)\n(5, 7)\n'],
  ['list 3 --tuplets 1', '2\n3\n'],
  ['list --first 2 --tuplets 0,1', '(2, 3)\n'],
  ['list --first 2 --tuplets 0,2,4', '(3, 5, 7)\n'],
  ['list --first 1 --tuplets 0,2,6,8,12,18,20,24', ''],
  ['list --first 2 --tuplets 0,6', '(5, 11)\n(7, 13)\n'],
  ['list 97 97 --json', '{"prime":"97"}\n'],
  ['list 5 --tuplets 2 --json', '{"tuplet":["3","5"]}\n'],
  ['list 3 -o -', '2\n3\n'],
])('%s', async (line, expected) => expect(await primekit(line)).toEqual(printed(expected)));

test('count and list agree with a naive sieve, whichever end comes first', async () => {
  const primes = naivePrimes(20_000);
  await fc.assert(
    fc.asyncProperty(fc.nat(20_000), fc.nat(20_000), async (a, b) => {
      const inside = primes.filter((p) => p >= Math.min(a, b) && p <= Math.max(a, b));
      expect(await primekit(`count ${a} ${b}`)).toEqual(printed(`${inside.length}\n`));
      expect(await primekit(`list ${a} ${b}`)).toEqual(printed(asLines(inside)));
    }),
  );
});

test('digits stay exact across 2^53', async () => {
  const expected = naiveWindow(2n ** 53n - 200n, 2n ** 53n + 200n);
  expect(await primekit('list 2^53-200 2^53+200')).toEqual(printed(asLines(expected)));
});

test.each([
  ['list 7 --format u64', [2n, 3n, 5n, 7n]],
  ['list 7 --format u64 --tuplets 2', [3n, 5n, 5n, 7n]],
])('%s is little-endian', async (line, expected) => {
  const stdout = recorder();
  await primekit(line, { stdout });
  const bytes = Buffer.alloc(8 * expected.length);
  for (const [index, prime] of expected.entries()) bytes.writeBigUInt64LE(prime, 8 * index);
  expect(stdout.bytes()).toEqual(bytes);
});

test('binary is kept off a terminal', async () => {
  const { status, stderr } = await primekit('list 7 --format u64', { stdout: recorder(true) });
  expect([status, stderr]).toEqual([1, expect.stringContaining('binary')]);
});

test.each([
  ['count', 'missing STOP'],
  ['list', 'missing STOP'],
  ['count 1 2 3', 'too many arguments'],
  ['count ten', "bad number 'ten'"],
  ['count -2^5 10', 'put -- before a negative number'],
  ['count 2.5', 'not an integer'],
  ['count 9^9^9^9', 'a million digits'],
  ['count 1e30', 'primekit: '],
  ['count 10 --threads 0', '--threads must be at least 1'],
  ['count 10 --threads x', "--threads: bad number 'x'"],
  ['nth 10 --before 1/3', "--before: bad number '1/3'"],
  ['count 10 --tuplets 0,x', "--tuplets: bad number 'x'"],
  ['count 10 --threads', 'argument missing'],
  ['count 10 --tuplets 7', '--tuplets must be 1 to 6'],
  ['count 10 --tuplets 0,', '--tuplets must be 1 to 6'],
  ['count 10 --tuplets 2 --method formula', '--tuplets needs the sieve'],
  ['count 2^64 2^64 --method formula', 'below 2^64'],
  ['nth 0', 'at least 1'],
  ['nth 1e18', 'within 2^64'],
  ['nth 5 --before 11', 'fewer than 5 primes below 11'],
  ['nth 1 --after 1 --before 9', 'cannot be used with'],
  ['count 10 --method guess', 'auto, sieve'],
  ['list --first -1', '--first must be at least 0'],
  ['list --first 3 --descending', 'needs a START'],
  ['list 10 --format u64 --json', '--json'],
  ['list 10 --jsno', 'did you mean --json?'],
  ['cuont 10', 'did you mean count?'],
  ['constructor', 'unknown command'],
])('%s is refused', expectRefusal);

test.each([['count'], ['count', '1', '--method'], ['sieve'], []])(
  'text echoed after %j is escaped and capped',
  async (...words) => {
    await expectRefusal(
      [...words, `\x1b[2J\x9b\u202e\n${'x'.repeat(9000)}`],
      '\\x1b[2J\\x9b\\u{202e}',
    );
  },
);

test.each(['--help', 'count --help', 'list -h', 'help list', 'sieve -h', 'help sieve'])(
  '%s has examples, and fits a terminal',
  async (line) => {
    const result = await primekit(line);
    expect(result).toEqual(printed(expect.stringMatching(/^Usage: primekit.*Examples:/s)));
    expect(result.stdout).not.toMatch(/.{81}/);
  },
);

test('no arguments is a failure, with the usage on stderr', async () => {
  const usage = expect.stringContaining('Commands:');
  expect(await primekit([])).toEqual({ status: 1, stdout: '', stderr: usage });
});
