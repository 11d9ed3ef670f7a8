import { expect, test } from 'vitest';
import { arriving, primekit } from './support.js';

const LAST_TABULATED = (2n ** 53n - 1n) / 7n;

// Numbers that come one at a time are each factored.
test.each([
  ['totient', 1n, 66_000],
  ['carmichael --json', 9_999_800n, 400],
  ['moebius', 1n, 400],
  ['divisor-count', 2n ** 32n - 200n, 400],
  ['divisor-sum', LAST_TABULATED - 300n, 400],
  ['divisors', 1n, 5000],
  ['divisors --json --first 3', 10n ** 15n - 200n, 400],
  ['divisors --json', 8_086_598_962_041_500n, 400],
  ['divisors', 2n ** 53n - 300n, 310],
])('%s prints a range from %i as it does its numbers', async (command, start, width) => {
  const numbers = Array.from({ length: width }, (_, i) => start + BigInt(i));
  const singly = await primekit(command, { stdin: arriving(numbers.join('\n')) });
  expect(singly.stdout.split('\n')).toHaveLength(width + 1);
  expect(await primekit(`${command} ${start}..${numbers.at(-1)}`)).toEqual(singly);
});

test('a long range of divisors stops at an abort', async () => {
  const result = await primekit('divisors 1..1e15', { signal: AbortSignal.timeout(50) });
  expect(result.status).toBe(130);
});
