import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { failure } from '../../../test/support/errors.js';
import {
  naiveIsPrime,
  naivePrimeFlags,
  naiveStrongTest,
  naiveWindow,
  range,
} from '../../../test/support/naive.js';
import { arePrime, isPrime, isPrimeAsync, primality } from '../src/index.js';

/** The values on which either form disagrees with the expected verdict. */
function mistakes(values, expected) {
  const flags = arePrime(values);
  return values.filter((n, i) => {
    const truth = Boolean(expected(n));
    return isPrime(n) !== truth || flags[i] !== Number(truth);
  });
}

const never = () => false;
const around = (centre, reach) =>
  Array.from({ length: 2 * reach }, (_, i) => centre + BigInt(i - reach));

describe('isPrime and arePrime', () => {
  it('agree with a sieve on every number to 10^7', () => {
    const flags = naivePrimeFlags(1e7);
    const values = new Uint32Array(flags.length).map((_, n) => n);
    expect([...mistakes(values, (n) => flags[n])]).toEqual([]);
  }, 30_000);

  it('are right on both sides of every power of two to 2^66', () => {
    for (let bits = 24n; bits <= 66n; bits++) {
      expect(mistakes(around(2n ** bits, 300), naiveIsPrime)).toEqual([]);
    }
  });

  it('are right on random windows of every size, and where the low half carries', () => {
    const centres = fc.tuple(fc.bigInt(2n ** 63n, 2n ** 64n), fc.bigInt(0n, 40n), fc.boolean());
    fc.assert(
      fc.property(centres, ([word, shift, isAtSeam]) => {
        const centre = isAtSeam ? (word >> 31n) << 31n : word >> shift;
        expect(mistakes(around(centre, 150), naiveIsPrime)).toEqual([]);
      }),
      { numRuns: 150 },
    );
  });

  it('take numbers up to 2^53 - 1', () => {
    const values = [2n ** 31n, 2n ** 32n, 2n ** 53n - 300n].flatMap((n) => around(n, 300));
    expect(mistakes(values.map(Number), naiveIsPrime)).toEqual([]);
  });

  it('reject negatives, whatever their low 64 bits', () => {
    expect(mistakes([-0, -2, -7, 5 - 2 ** 32, -7n, -59n, 7n - 2n ** 64n], never)).toEqual([]);
  });

  it('reject the least strong pseudoprimes to the first 1 to 13 prime bases', () => {
    const least = [
      ...[2047n, 1373653n, 25326001n, 3215031751n, 2152302898747n, 3474749660383n],
      ...[341550071728321n, 3825123056546413051n, 318665857834031151167461n],
      3317044064679887385961981n,
    ];
    expect(mistakes(least, never)).toEqual([]);
  });

  it('reject Carmichael numbers', () => {
    const ks = [1n, 242_000n, 10n ** 8n].flatMap((k) => around(k + 1500n, 1500));
    const numbers = ks
      .map((k) => [6n * k + 1n, 12n * k + 1n, 18n * k + 1n])
      .filter((factors) => factors.every(naiveIsPrime))
      .map(([p, q, r]) => p * q * r);
    expect(numbers.length).toBeGreaterThan(40);
    expect(mistakes(numbers, never)).toEqual([]);
  });

  it.each([10_000n, 10n ** 6n, 3_000_000_000n, 10n ** 12n])(
    'reject p(2p - 1) from p = %s, strong pseudoprimes among them',
    (start) => {
      const numbers = naiveWindow(start, start + 12_000n)
        .filter((p) => naiveIsPrime(2n * p - 1n))
        .map((p) => p * (2n * p - 1n));
      expect(numbers.some((n) => naiveStrongTest(n, 2n))).toBe(true);
      expect(mistakes(numbers, never)).toEqual([]);
    },
  );

  it('reject squares and cubes of primes, Wieferich primes too', () => {
    const primes = [2000n, 2n ** 16n, 2_642_245n, 2n ** 32n]
      .flatMap((centre) => around(centre, 2000))
      .filter(naiveIsPrime);
    expect(
      mistakes(
        primes.flatMap((p) => [p ** 2n, p ** 3n]),
        never,
      ),
    ).toEqual([]);
  });

  it('reject Lucas pseudoprimes', () => {
    // Confirmed as such by Math::Prime::Util.
    const strong = [488852099n, 511664399n, 9014585904899n, 15210103428175827599n];
    const extraStrong = [206542649n, 207274979n, 4500682525877n, 7605005255250907877n];
    expect(mistakes([...strong, ...extraStrong], never)).toEqual([]);
  });

  it('refuse what is no exact integer', () => {
    for (const value of [1.5, Number.NaN, '7', null, undefined]) {
      expect(() => isPrime(value)).toThrow(failure('NOT_AN_INTEGER'));
      expect(() => arePrime([3, value])).toThrow(failure('NOT_AN_INTEGER', 'values[1]'));
    }
    expect(() => isPrime(2 ** 53)).toThrow(failure('UNSAFE_INTEGER'));
    expect(() => arePrime(Float64Array.of(2 ** 53))).toThrow(failure('UNSAFE_INTEGER'));
  });
});

describe('arePrime', () => {
  it('takes every kind of array', () => {
    for (const kind of [Array, Int8Array, Uint16Array, Int32Array, Float32Array, Float64Array]) {
      expect(arePrime(kind.from([2, 9, 127]))).toEqual(Uint8Array.of(1, 0, 1));
    }
    expect([...arePrime(BigInt64Array.of(-59n, 59n))]).toEqual([0, 1]);
    expect([...arePrime([7, 2n ** 89n - 1n, 2n ** 64n + 3n, 7n])]).toEqual([1, 1, 0, 1]);
  });

  it.each([0, 1, 5, 6, 7, 23, 24, 25, 255, 256, 257, 513])(
    'answers for each of %i primes',
    (length) => {
      const values = new BigUint64Array(length + 1).fill(2n ** 64n - 59n, 1).subarray(1);
      expect(arePrime(values)).toEqual(new Uint8Array(length).fill(1));
    },
  );

  it('loses no prime just below 2^64, where a residue may overflow', () => {
    // Moduli still nearer have such exact quotients that it is too rare to meet.
    const values = around(2n ** 64n - 3n ** 27n, 50_000);
    expect(mistakes(values, isPrime)).toEqual([]);
  });

  it('takes candidates of mixed lengths, beside multiples of any power of two', () => {
    const values = range(8, 57).flatMap((s) =>
      range(1, 255).flatMap((k) => [-1n, 1n].map((one) => (BigInt(k) << BigInt(s)) + one)),
    );
    const mixed = values.map((_, i) => values[(i * 7919) % values.length]);
    expect(
      mistakes(
        mixed.filter((n) => n < 2n ** 64n),
        naiveIsPrime,
      ),
    ).toEqual([]);
  });

  it('refuses what is no array', () => {
    for (const values of [7, '23', undefined, new Set([2]), new DataView(new ArrayBuffer(8))]) {
      expect(() => arePrime(values)).toThrow(failure('BAD_DATA'));
    }
  });
});

it('primality says when it is certain', () => {
  expect([-7n, 0, 1].map(primality)).toEqual(['neither', 'neither', 'neither']);
  expect([91, 2n ** 128n + 1n].map(primality)).toEqual(['composite', 'composite']);
  // The primes on either side of the bound, from PARI/GP.
  expect([2, 3317044064679887385961813n].map(primality)).toEqual(['prime', 'prime']);
  expect(primality(3317044064679887385962123n)).toBe('probable-prime');
});

describe('isPrimeAsync', () => {
  it('answers at every size', async () => {
    const values = [-7, 2, 91, 2n ** 89n - 1n, 2n ** 2203n - 1n, 2n ** 2048n + 1n];
    const verdicts = await Promise.all(values.map((n) => isPrimeAsync(n)));
    expect(verdicts).toEqual([false, true, false, true, true, false]);
  });

  it('rejects on bad input and on an abort', async () => {
    await expect(isPrimeAsync(0.5)).rejects.toThrow(failure('NOT_AN_INTEGER'));
    const signal = AbortSignal.timeout(50);
    await expect(isPrimeAsync(2n ** 44497n - 1n, { signal })).rejects.toThrow(/timeout/);
  });
});
