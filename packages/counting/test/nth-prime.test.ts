import fc from 'fast-check';
import { expect, test } from 'vitest';
import { failure } from '../../../test/support/errors.js';
import { naivePrimes } from '../../../test/support/naive.js';
import { nthPrime, nthPrimeAsync } from '../src/index.js';

const PRIMES = naivePrimes(2_000_000);

test('the first few thousand, whether the estimate falls short, beyond or on the prime', () => {
  const first = PRIMES.slice(0, 3000);
  expect(first.map((_, index) => nthPrime(index + 1))).toEqual(first);
  const before = PRIMES[3000];
  expect(first.map((_, index) => nthPrime(3000 - index, { before }))).toEqual(first);
});

test('from any start, both ways, the start itself is left out', () => {
  const index = fc.integer({ min: 2, max: PRIMES.length - 1 });
  const agrees = (i, j, inward) => {
    fc.pre(i !== j);
    const options = i < j ? { after: PRIMES[i] + inward } : { before: PRIMES[i] - inward };
    expect(nthPrime(Math.abs(i - j), options)).toBe(PRIMES[j]);
  };
  fc.assert(fc.property(index, index, fc.nat(1), agrees), { seed: 1, numRuns: 300 });
});

test('one more than the primes before is out of range', () => {
  for (const count of [0, 1, 3, 255, 256, 257, 1000, 100_000]) {
    const before = PRIMES[count];
    if (count > 0) expect(nthPrime(count, { before })).toBe(2);
    expect(() => nthPrime(count + 1, { before })).toThrow(failure('OUT_OF_RANGE', `${before}`));
  }
});

// From primecount and PARI/GP.
test.each([
  [10.1e9, undefined, 254723510801],
  [1n, { after: -7 }, 2n],
  [300, { before: 2n ** 53n }, 9007199254730219n],
  [5000, { after: 10n ** 18n }, 1000000000000208567n],
  [5000, { before: 10n ** 18n }, 999999999999789827n],
  [1000, { after: 2n ** 64n - 10_000n }, 18446744073709587443n],
  [1000, { before: 2n ** 64n + 10_000n }, 18446744073709515457n],
  [300, { after: 10n ** 30n }, 10n ** 30n + 22167n],
  [300, { before: 10n ** 30n }, 10n ** 30n - 21941n],
  [3, { after: 10n ** 400n }, 10n ** 400n + 1987n],
])('far up (%#)', (n, options, expected) => {
  expect(nthPrime(n, options)).toBe(expected);
});

test('numbers reach the last safe prime', () => {
  expect(nthPrime(300, { after: 9007199254730218 })).toBe(9007199254740881);
  expect(() => nthPrime(301, { after: 9007199254730218 })).toThrow(failure('UNSAFE_INTEGER'));
});

test.each([
  [0, undefined, 'OUT_OF_RANGE'],
  [1.5, undefined, 'NOT_AN_INTEGER'],
  [1, { after: null }, 'NOT_AN_INTEGER'],
  [1, 100, 'BAD_DATA'],
  [1, { after: 1, before: 9 }, 'BAD_DATA'],
  [1, { before: -5 }, 'OUT_OF_RANGE'],
  [3n * 10n ** 16n, { before: 10n ** 18n }, 'OUT_OF_RANGE'],
  [10n ** 400n, { before: 10n ** 30n }, 'OUT_OF_RANGE'],
  [1, { after: Number.MAX_SAFE_INTEGER }, 'UNSAFE_INTEGER'],
  [252_252_704_148_405, undefined, 'UNSAFE_INTEGER'],
  [1e14, { after: 8e15 }, 'UNSAFE_INTEGER'],
  [425_656_284_035_217_744n, undefined, 'TOO_LARGE'],
  [10n ** 17n, { after: 10n ** 100n }, 'TOO_LARGE'],
  [10n ** 20n, { before: 10n ** 30n }, 'TOO_LARGE'],
])('refused without counting (%#)', async (n, options, code) => {
  const onProgress = ({ stage }) => expect(stage).not.toBe('counting');
  const watched = options === 100 ? options : { ...options, onProgress };
  await expect(nthPrimeAsync(n, watched)).rejects.toEqual(failure(code));
  expect(() => nthPrime(n, options)).toThrow(failure(code));
});

test('on two threads, by formula and by sieve', async () => {
  expect(await nthPrimeAsync(1e13, { threads: 2 })).toBe(323780508946331);
  expect(await nthPrimeAsync(1e7, { after: 1e15, threads: 2 })).toBe(1000000345466957);
});
