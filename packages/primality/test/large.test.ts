// Expected values are from PARI/GP, with the strong Lucas test done in Z[x]/(n, x² − x + Q).
import { runToEnd } from '@primekit/runtime';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { failure } from '../../../test/support/errors.js';
import {
  naivePrimeFlags,
  naivePrimes,
  naiveStrongTest,
  range,
} from '../../../test/support/naive.js';
import { EXACT_BELOW, hasSmallFactor, probablePrimeSteps } from '../src/large.js';
import { lucasLehmer } from '../src/lucas-lehmer.js';
import { millerRabin } from '../src/miller-rabin.js';
import { strongLucas } from '../src/strong-lucas.js';

const passes = (n) => runToEnd(probablePrimeSteps(n));
const two = (exponent) => 1n << BigInt(exponent);

function disagreements(isProbablePrime, limit) {
  const flags = naivePrimeFlags(limit);
  return range(-3, limit).filter((n) => isProbablePrime(n) !== (flags[n] === 1));
}

describe('above 2^64', () => {
  test.each([
    [64, 13],
    [81, 17],
    [82, 9],
    [128, 51],
    [256, 297],
    [280, 45],
    [512, 75],
    [1024, 643],
  ])('the first prime past 2^%i is %i on', (bits, offset) => {
    const odd = range(1, offset).filter((k) => k % 2 === 1);
    expect(odd.filter((k) => passes(two(bits) + BigInt(k)))).toEqual([offset]);
  });

  test('numbers beside a multiple of a large power of two', () => {
    const exponents = (one) => range(64, 450).filter((k) => passes(3n * two(k) + one));
    expect(exponents(1n)).toEqual([66, 189, 201, 209, 276, 353, 408, 438]);
    expect(exponents(-1n)).toEqual([64, 76, 94, 103, 143, 206, 216, 306, 324, 391]);
  });

  test.each([
    [12, 318665857834031151167461n],
    [13, EXACT_BELOW],
  ])('the least pseudoprime to the first %i prime bases', (count, n) => {
    expect(millerRabin(n, { bases: naivePrimes(41).slice(0, count) })).toBe(true);
    expect(passes(n)).toBe(false);
  });

  test('strong pseudoprimes to base 2: p(2p − 1), Mersenne and Fermat numbers', () => {
    const products = [8589937621n, two(45) + 5465n, two(64) + 3885n, two(100) + 6513n].map(
      (p) => p * (2n * p - 1n),
    );
    for (const n of [...products, two(67) - 1n, two(1277) - 1n, two(64) + 1n, two(512) + 1n]) {
      expect([millerRabin(n, { bases: [2] }), passes(n)]).toEqual([true, false]);
    }
  });

  test('strong Lucas pseudoprimes p(p + 2)', () => {
    for (const p of [8589937859n, two(45) + 9207n, two(64) + 24403n, two(100) + 20983n]) {
      expect([strongLucas(p * (p + 2n)), passes(p * (p + 2n))]).toEqual([true, false]);
    }
  });

  test('Carmichael numbers, and squares and cubes of primes', () => {
    const carmichael = [1048665n, 1073742435n, 1152921504606847306n].map(
      (k) => (6n * k + 1n) * (12n * k + 1n) * (18n * k + 1n),
    );
    const powers = [two(32) + 15n, two(61) - 1n, two(521) - 1n].flatMap((p) => [p ** 2n, p ** 3n]);
    for (const n of [...carmichael, ...powers]) {
      expect([passes(n), strongLucas(n), millerRabin(n, { bases: naivePrimes(99) })]).toEqual([
        false,
        false,
        false,
      ]);
    }
  });

  test('trial division misses no small prime, and finds nothing in a prime', () => {
    const prime = two(2048) + 981n;
    expect([two(64) + 13n, prime].map(hasSmallFactor)).toEqual([false, false]);
    expect(naivePrimes(5000).filter((p) => !hasSmallFactor(prime * BigInt(p)))).toEqual([]);
  });

  test('a long test pauses throughout', () => {
    const prime = two(4253) - 1n;
    expect([...probablePrimeSteps(prime)].length).toBeGreaterThan(20);
  });
});

describe('millerRabin', () => {
  test('base 2 is fooled by just the known pseudoprimes', () => {
    expect(disagreements((n) => millerRabin(n, { bases: [2] }), 30_000)).toEqual([
      2047, 3277, 4033, 4681, 8321, 15841, 29341,
    ]);
  });

  test('agrees with the definition', () => {
    fc.assert(
      fc.property(fc.bigInt(2n, 300n), fc.bigInt(2n, 2000n), (half, base) => {
        const n = 2n * half + 1n;
        expect(millerRabin(n, { bases: [base] })).toBe(base % n === 0n || naiveStrongTest(n, base));
      }),
      { seed: 1, numRuns: 3000 },
    );
  });

  test('every one of many bases counts', () => {
    // 43 is the least prime base that exposes it.
    const liars = naivePrimes(41).flatMap((p) => [p, p * p]);
    expect(millerRabin(EXACT_BELOW, { bases: liars })).toBe(true);
    for (const at of range(0, liars.length)) {
      expect(millerRabin(EXACT_BELOW, { bases: liars.toSpliced(at, 0, 43) })).toBe(false);
    }
  });

  test('random bases', () => {
    expect(disagreements((n) => millerRabin(n), 1000)).toEqual([]);
    expect(millerRabin(EXACT_BELOW, { rounds: 60 })).toBe(false);
    expect(millerRabin(two(521) - 1n, { rounds: 2 })).toBe(true);
  });

  test.each([
    [{ rounds: 0 }, 'OUT_OF_RANGE', 'rounds'],
    [{ rounds: 1.5 }, 'NOT_AN_INTEGER', 'rounds'],
    [{ bases: [] }, 'OUT_OF_RANGE', 'bases'],
    [{ bases: [2, 1] }, 'OUT_OF_RANGE', 'bases[1]'],
    [{ bases: 2 }, 'BAD_DATA', 'an array'],
    [{ bases: [2], rounds: 1 }, 'BAD_DATA', 'rounds'],
    [20, 'BAD_DATA', 'options'],
  ])('refuses %j, even where n needs no test', (options, code, message) => {
    expect(() => millerRabin(4, options)).toThrow(failure(code, message));
  });
});

test('strongLucas is fooled by just the known pseudoprimes', () => {
  expect(disagreements(strongLucas, 60_000)).toEqual([
    5459, 5777, 10877, 16109, 18971, 22499, 24569, 25199, 40309, 58519,
  ]);
});

test('lucasLehmer finds the Mersenne primes, and has a limit', () => {
  expect(range(0, 1300).filter((p) => lucasLehmer(p))).toEqual([
    2, 3, 5, 7, 13, 17, 19, 31, 61, 89, 107, 127, 521, 607, 1279,
  ]);
  expect(lucasLehmer(1_000_000n)).toBe(false);
  expect(() => lucasLehmer(1_000_003)).toThrow(failure('TOO_LARGE'));
  expect(() => lucasLehmer(-1)).toThrow(failure('OUT_OF_RANGE'));
});
