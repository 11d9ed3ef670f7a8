import { primes } from '@primekit/sieve';
import { expect, test } from 'vitest';
import { parametersFor } from '../src/parameters';
import { minusB } from '../src/terms/b';
import { naiveB, sumOf, tallyOf, testAgainstDefinition } from './definitions';

testAgainstDefinition('−B', [minusB], (parameters) => -naiveB(parameters));

test('B is that of primecount, over many pieces', () => {
  expect(sumOf([minusB], parametersFor(10n ** 15n, 737_200, 1_474_400))).toBe(-13_558_621_700_511n);
});

test.each([2n ** 32n - 30_000n, 2n ** 38n])('a piece of B at 2^64 − 1, from %i', (near) => {
  const x = 2n ** 64n - 1n;
  const firstByte = Number(near / 30n);
  const low = 30n * BigInt(firstByte) + 7n;
  const high = low + 30n * 3000n - 1n;
  const met = [...primes(low, high)];
  const divisors = [...primes(x / (high + 1n) + 1n, x / low)].filter((p) => p * p <= x);
  const sum = divisors.reduce((total, p) => total + met.filter((q) => p * q <= x).length, 0);
  const span = { firstByte, endByte: firstByte + 3000 };
  expect(tallyOf(minusB, parametersFor(x, 0, 0), span)).toEqual({
    sum: -BigInt(sum),
    counts: [BigInt(met.length)],
    weights: [-BigInt(divisors.length)],
  });
});
