// What only a real process shows: pipes, signals, links and exit statuses.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test, vi } from 'vitest';
import { temporaryFolder } from '../../../test/support/folder.js';
import { naivePrimes } from '../../../test/support/naive.js';
import { version } from '../package.json';
import { bin, execute, node } from './support.js';

const posixTest = test.skipIf(process.platform === 'win32');

function start(...args) {
  const child = spawn(process.execPath, [bin, ...args]);
  onTestFinished(() => void child.kill('SIGKILL'));
  const ended = Promise.all([once(child, 'exit'), text(child.stderr)]);
  return { child, ending: ended.then(([[status], stderr]) => ({ status, stderr })) };
}

test('results go to stdout, and a failure to stderr', () => {
  expect(node([bin, 'count', '1e9'])).toEqual({ status: 0, stdout: '50847534\n', stderr: '' });
  expect(node([bin, '--version']).stdout).toBe(`${version}\n`);
  expect(node([bin, 'count', '1/3'])).toEqual({
    status: 1,
    stdout: '',
    stderr: "primekit: bad number '1/3': it is not an integer\n",
  });
});

test('a long list arrives whole through a pipe', () => {
  expect(node([bin, 'list', '2e7']).stdout === `${naivePrimes(2e7).join('\n')}\n`).toBe(true);
});

test('a reader that leaves ends the list quietly', async () => {
  const { child, ending } = start('list', '1e15');
  await once(child.stdout, 'readable');
  child.stdout.destroy();
  expect(await ending).toEqual({ status: 0, stderr: '' });
});

posixTest('Ctrl-C ends a list whose reader has stalled', async () => {
  const { child, ending } = start('list', '1e15');
  child.stdout.on('readable', () => {});
  await vi.waitUntil(() => child.stdout.readableLength > 10_000, 60_000);
  child.kill('SIGINT');
  expect(await ending).toEqual({ status: 130, stderr: '' });
});

posixTest.each([
  ['SIGINT', '1', 130],
  ['SIGTERM', '2', 143],
])('%s on %s threads leaves no file behind', async (signal, threads, status) => {
  const folder = temporaryFolder();
  const { child, ending } = start('count', '1e15', '--threads', threads, '-o', join(folder, 'n'));
  await vi.waitUntil(() => fs.readdirSync(folder).length > 0, 60_000);
  child.kill(signal);
  expect(await ending).toEqual({ status, stderr: '' });
  expect(fs.readdirSync(folder)).toEqual([]);
});

posixTest.each(['> p', '-o p'])('a write cut short is a failure, with %s', (destination) => {
  const cwd = temporaryFolder();
  const script = `ulimit -f 1; "$0" "$1" list 1e4 ${destination}`;
  const { status, stderr } = execute('sh', ['-c', script, process.execPath, bin], { cwd });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^primekit: .*file too large\n$/)]);
  expect(fs.readdirSync(cwd)).toEqual(destination === '> p' ? ['p'] : []);
});

posixTest('a link named primesieve acts as primesieve', () => {
  const link = join(temporaryFolder(), 'primesieve');
  fs.symlinkSync(bin, link);
  expect(execute(link, ['100', '-c12', '-q']).stdout).toBe('Primes: 25\nTwin primes: 8\n');
});

posixTest('a link named factor acts as factor', () => {
  const link = join(temporaryFolder(), 'factor');
  fs.symlinkSync(bin, link);
  expect(execute(link, ['-h', '12']).stdout).toBe('12: 2^2 3\n');
  expect(execute(link, [], { input: '12 91' }).stdout).toBe('12: 2 2 3\n91: 7 13\n');
});

posixTest('factors that share a pipe keep their lines whole', () => {
  const script = '(for i in 1 2 3; do "$0" "$1" factor 1..1e5 & done; wait) | (sleep 1; cat)';
  const shared = execute('sh', ['-c', script, process.execPath, bin]).stdout;
  const alone = node([bin, 'factor', '1..1e5']).stdout;
  const sorted = (output) => output.split('\n').sort().join();
  expect(sorted(shared) === sorted(alone.repeat(3))).toBe(true);
});

posixTest.each(['"$0" "$1" factor < in', 'cat in | "$0" "$1" factor | (sleep 0.3; cat)'])(
  'more than is read ahead arrives whole, with %s',
  (script) => {
    const cwd = temporaryFolder();
    const primes = naivePrimes(6e6);
    fs.writeFileSync(join(cwd, 'in'), `${primes.join('\n')}\nx`);
    const { stdout, stderr } = execute('sh', ['-c', script, process.execPath, bin], { cwd });
    expect(stdout === primes.map((p) => `${p}: ${p}\n`).join('')).toBe(true);
    expect(stderr).toContain(`line ${primes.length + 1}: `);
  },
);

posixTest('Ctrl-C ends a wait for input', async () => {
  const { child, ending } = start('factor');
  child.stdin.write('12\n');
  await once(child.stdout, 'data');
  child.kill('SIGINT');
  expect(await ending).toEqual({ status: 130, stderr: '' });
});

posixTest.each([
  ['/dev/null', 0, ''],
  ['.', 1, 'primekit: cannot read standard input: it is a directory\n'],
])('stdin from %s', (path, status, stderr) => {
  const ending = execute('sh', ['-c', `"$0" "$1" factor < ${path}`, process.execPath, bin]);
  expect(ending).toEqual({ status, stdout: '', stderr });
});
