import { iroot } from '@primekit/modular';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { naiveWindow } from '../../../test/support/naive';
import { parametersFor } from '../src/parameters';
import { easyRows, restOfC } from '../src/terms/easy-leaves';
import {
  anyParameters,
  naiveA,
  naiveC,
  sumOf,
  tallyOf,
  testAgainstDefinition,
} from './definitions';

const TERMS = [restOfC, easyRows];
const naive = (parameters) => naiveA(parameters) + naiveC(parameters);

/** Only the rows of the primes above `after` and up to `upTo`. */
const rowsOf = (after, upTo) => ({
  ...easyRows,
  *prepare({ instance, cuts }) {
    const sweep = instance.createSweep(cuts, after, upTo);
    while (!instance.fillReciprocals(sweep)) yield;
    return sweep;
  },
});

testAgainstDefinition('A + C', TERMS, naive);

test('A meets its definition', () => {
  const meets = (parameters) => {
    const rows = rowsOf(parameters.xStar, Number(iroot(parameters.x, 3)));
    expect(sumOf([rows], parameters)).toBe(naiveA(parameters));
  };
  fc.assert(fc.property(anyParameters(9), meets), { numRuns: 400 });
});

test('A + C agrees with the definitions for every small x and y', () => {
  for (let x = 125; x <= 700; x++) {
    for (let y = Math.ceil(Math.cbrt(x)); y * y < x; y++) {
      const parameters = parametersFor(BigInt(x), y, y + (x % 3));
      expect(sumOf(TERMS, parameters)).toBe(naive(parameters));
    }
  }
});

test.each([1, 5])('A + C for 10^15 agrees with primecount on %i threads', (threads) => {
  const parameters = parametersFor(10n ** 15n, 737_200, 1_474_400);
  expect(sumOf(TERMS, parameters, threads)).toBe(9_561_261_537_251n);
});

test('a large y and z agree with primecount', () => {
  const parameters = parametersFor(31_415_926_535_897n, 1_262_120, 3_786_360);
  expect(sumOf(TERMS, parameters)).toBe(497_671_592_155n);
});

/** One row of C2 within one piece. No leaf in it is reflected, for x/pq > √(x/p) > y. */
function naivePiece({ x, y }, p, { firstByte, endByte }) {
  const low = 30n * BigInt(firstByte) + 7n;
  const high = 30n * BigInt(endByte) + 7n;
  const window = naiveWindow(low, high - 1n);
  const qs = naiveWindow(x / p / high + 1n, x / p / low).map(BigInt);
  const leaves = qs.filter((q) => q <= y && q * p ** 3n > x).map((q) => x / (p * q));
  const sum = leaves.reduce((total, n) => total + window.filter((r) => r <= n).length, 0);
  expect(leaves.length).toBeGreaterThan(0);
  return { sum: BigInt(sum), counts: [BigInt(window.length)], weights: [BigInt(leaves.length)] };
}

// Dividends on both sides of 2^50, with a quotient that is a prime exactly or just short of it.
test.each([
  [16_381n, 2n ** 64n - 2n ** 50n],
  [16_411n, 2n ** 64n - 2n ** 50n],
  [65_521n, 2n ** 64n - 2n ** 55n],
])('quotients are exact near 2^64 in the row of %i', (p, nearX) => {
  const [q] = naiveWindow(6_000_000n, 6_000_100n).map(BigInt);
  const [n] = naiveWindow(nearX / p / q, nearX / p / q + 200n).map(BigInt);
  const piece = { firstByte: Number(n / 30n) - 100, endByte: Number(n / 30n) + 100 };
  for (const x of [p * q * n, p * q * n - 1n]) {
    const parameters = parametersFor(x, 7e6, 7e6);
    const row = rowsOf(Number(p) - 1, Number(p));
    expect(tallyOf(row, parameters, piece)).toEqual(naivePiece(parameters, p, piece));
  }
});
