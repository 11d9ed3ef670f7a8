import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { failure } from '../../../test/support/errors.js';
import { range } from '../../../test/support/naive.js';
import {
  arithmeticFunction,
  CarmichaelSieve,
  carmichael,
  divisorSum,
  moebius,
  TotientSieve,
  tabulate,
  totient,
} from '../src/index.js';
import { FUNCTIONS } from './definitions.js';

/** The first number at which a table departs from the single values. */
function firstWrong(fn, start, width, stride = 1) {
  const at = (i) => start + (typeof start === 'bigint' ? BigInt(i) : i);
  const table = tabulate(fn, start, at(width - 1));
  expect(table).toHaveLength(width);
  for (let i = 0; i < width; i += stride) if (!Object.is(table[i], fn(at(i)))) return at(i);
  return undefined;
}

describe.each(FUNCTIONS)('tabulate(%s)', (_name, fn) => {
  test.each([
    [1, 16_000],
    [1n, 3],
    [1n, 12_001],
    [Math.floor(2 ** 32 / 7) - 999, 1000],
    [2 ** 31 - 500, 1001],
    [2 ** 32 - 1000, 1000],
    [2 ** 32 - 500, 1001],
    [65_537 ** 2 - 999, 1000],
    [1009 ** 3, 1000],
    [2 ** 40 - 2000, 4000],
    [10 ** 15 - 20, 40],
    [2n ** 32n, 1000],
    [2n ** 53n - 20n, 40],
    [2n ** 63n - 5n, 10],
    [2n ** 64n - 5n, 10],
  ])('from %s', (start, width) => expect(firstWrong(fn, start, width)).toBeUndefined());

  test('on any short window', () => {
    const agrees = (start, width) => firstWrong(fn, start, width) === undefined;
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 2e5 }), fc.integer({ min: 1, max: 300 }), agrees),
    );
    expect(range(1, 130).every((n) => agrees(n, 1))).toBe(true);
  });
});

test('the kernel is exact up to 2^53 - 1', () => {
  expect(firstWrong(totient, 2 ** 53 - 300_001, 300_001, 100)).toBeUndefined();
});

test('ranges start at 1, and may be empty or reversed', () => {
  expect(tabulate(totient, -5, 3)).toEqual(Uint32Array.of(1, 1, 2));
  expect(tabulate(totient, 3n, 2, { eitherOrder: true })).toEqual(BigUint64Array.of(1n, 2n));
  expect(tabulate(moebius, 3n)).toEqual(Int8Array.of(1, -1, -1));
  for (const bounds of [[0], [-4], [9, 8], [0n]])
    expect(tabulate(totient, ...bounds)).toHaveLength(0);
});

test('a table that could not be held is refused', () => {
  const one = arithmeticFunction({ identity: 1n, atPrimePower: () => 1n, combine: () => 1n });
  for (const call of [
    () => tabulate(totient, 2e9),
    () => tabulate(moebius, 10n ** 400n),
    () => tabulate(divisorSum, 2n ** 64n, 2n ** 64n + 10n ** 8n),
    () => tabulate(one, 1e8),
  ]) {
    expect(call).toThrow(failure('TOO_LARGE', 'shorter ranges'));
  }
  expect(() => tabulate(Math.sqrt, 9)).toThrow(failure('BAD_DATA', 'arithmeticFunction'));
});

test('a rule may tabulate', () => {
  const atPrimePower = (p, e) => tabulate(totient, p ** e, p ** e + 9)[0];
  const phi = arithmeticFunction({ identity: 1, atPrimePower, combine: (a, b) => a * b });
  expect(tabulate(phi, 200)).toEqual(Float64Array.from(tabulate(totient, 200)));
});

describe.each([
  ['TotientSieve', TotientSieve, totient],
  ['CarmichaelSieve', CarmichaelSieve, carmichael],
])('%s', (_name, Sieve, fn) => {
  test.each([0, 1, 6, 7, 30, 31, 49, 20_000])('agrees on both sides of the bound %i', (bound) => {
    const sieve = new Sieve(bound);
    const stop = 2 * bound + 100;
    expect(sieve.bound).toBe(bound);
    expect(range(1, stop).map((n) => sieve.get(n))).toEqual([...tabulate(fn, stop)]);
    for (const n of [1n, 49n, 2 ** 53 - 1, 30 ** 10, 2n ** 64n + 1n])
      expect(sieve.get(n)).toBe(fn(n));
  });

  test('refuses bad bounds and numbers', () => {
    expect(() => new Sieve(-1)).toThrow(failure('OUT_OF_RANGE', 'bound'));
    expect(() => new Sieve(1e10)).toThrow(failure('TOO_LARGE', 'bound'));
    expect(() => new Sieve(9).get(0)).toThrow(failure('OUT_OF_RANGE'));
    expect(() => new Sieve(9).get(1.5)).toThrow(failure('NOT_AN_INTEGER'));
  });
});
