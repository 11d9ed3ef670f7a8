import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { failure } from '../../../test/support/errors';
import { naivePrimes } from '../../../test/support/naive';
import {
  firstPrimes,
  primeChunks,
  primeChunksAsync,
  primes,
  sieveCount,
  sieveCountAsync,
} from '../src/index';

const LIMIT = 20_000_000;
const reference = naivePrimes(LIMIT);

function rank(n) {
  let low = 0;
  for (let high = reference.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (reference[middle] < n) low = middle + 1;
    else high = middle;
  }
  return low;
}
const between = (start, stop) => reference.slice(rank(start), rank(stop + 1));
const point = fc.integer({ min: 0, max: LIMIT });
const segmentKiB = fc.constantFrom(1, 2, 7, 32, 64, 256, 8192);

describe('against a naive sieve', () => {
  test('every range up to 200', () => {
    for (let start = -2; start <= 200; start++) {
      for (let stop = start - 1; stop <= 200; stop++) {
        const expected = between(start, stop);
        expect(`${primes(start, stop)} ${sieveCount(start, stop)}`).toBe(
          `${expected} ${expected.length}`,
        );
      }
    }
  });

  test('the whole reference', () => {
    expect(primes(LIMIT).join()).toBe(reference.join());
  });

  test('ranges that end at or beside the square or cube of a prime', () => {
    const powers = between(2, 4400).flatMap((p) => [p ** 2, p ** 3]);
    for (const power of powers.filter((n) => n < LIMIT)) {
      expect(primes(power, power)).toEqual([]);
      expect(primes(power - 40, power + 1)).toEqual(between(power - 40, power + 1));
    }
  });

  test('presieved ranges that start among the presieved primes', () => {
    for (let start = 0; start < 400; start += 3) {
      expect(sieveCount(start, 200_000)).toBe(between(start, 200_000).length);
    }
  });

  test('random ranges and segment sizes', () => {
    fc.assert(
      fc.property(point, point, segmentKiB, (a, b, segmentKiB) => {
        const expected = between(Math.min(a, b), Math.max(a, b)).length;
        expect(sieveCount(a, b, { segmentKiB, eitherOrder: true })).toBe(expected);
      }),
      { numRuns: 300 },
    );
  });
});

describe('higher up', () => {
  test('a range counts the same however it is split and segmented', () => {
    const height = fc
      .integer({ min: 8, max: 14 })
      .chain((power) => fc.integer({ min: 10 ** power, max: 3 * 10 ** power }));
    fc.assert(
      fc.property(height, point, point, segmentKiB, (start, left, right, segmentKiB) => {
        const [middle, stop] = [start + left, start + left + right];
        const parts =
          sieveCount(start, middle, { segmentKiB }) + sieveCount(middle + 1, stop, { segmentKiB });
        expect(parts).toBe(sieveCount(start, stop));
      }),
      { numRuns: 40 },
    );
  });

  // The counts are primesieve's. In the longest segment, a multiple's place is at its least exact.
  test.each([
    [0, 1027243729, 52161495],
    [10000000000, 10500000000, 21689457],
    [1000000000000, 1000300000000, 10858588],
    [999906000009, 1000006000009, 3620292],
  ])('rough multipliers reach every composite from %i to %i', (start, stop, expected) => {
    for (const segmentKiB of [16, 512, 8192]) {
      expect(sieveCount(start, stop, { segmentKiB })).toBe(expected);
    }
  });

  test.each([1, 2, 3, 5])('%i threads count to 10^9 and on from 10^12', async (threads) => {
    expect(await sieveCountAsync(1e9, { threads })).toBe(50847534);
    expect(await sieveCountAsync(1e12, 1e12 + 1e9, { threads, segmentKiB: 32 * threads })).toBe(
      36190991,
    );
  });

  test('the last safe numbers stay numbers', () => {
    expect(primes(2 ** 53 - 150, 2 ** 53 - 1)).toEqual([9007199254740847, 9007199254740881]);
  });
});

describe('primeChunks', () => {
  test('gives arrays that stay as they were', () => {
    const chunks = [...primeChunks(LIMIT)];
    expect(chunks.every((chunk) => chunk instanceof Float64Array && chunk.length > 0)).toBe(true);
    expect(chunks.join()).toBe(reference.join());
    expect([...primeChunks(7n, 12)]).toEqual([new BigUint64Array([7n, 11n])]);
    expect([...primeChunks(24, 28)]).toEqual([]);
  });

  test.each([1, 2, 3])('keeps its order on %i threads', async (threads) => {
    let [count, last, isAscending] = [0, 0, true];
    for await (const chunk of primeChunksAsync(1e9, { threads })) {
      isAscending &&= chunk[0] > last;
      count += chunk.length;
      last = chunk.at(-1);
    }
    expect([count, last, isAscending]).toEqual([50847534, 999999937, true]);
  });
});

test('firstPrimes', () => {
  expect(firstPrimes(0)).toEqual([]);
  expect(firstPrimes(100_000).join()).toBe(reference.slice(0, 100_000).join());
  expect(firstPrimes(2n, { from: -9 })).toEqual([2n, 3n]);
  const asked = [];
  expect(firstPrimes(2, { from: 13, where: (p) => asked.push(p) && p % 4 === 3 })).toEqual([
    19, 23,
  ]);
  expect(asked).toEqual([13, 17, 19, 23]);
  expect(firstPrimes(2, { where: (p) => primes(p + 1, p + 30).length === 0 })).toEqual([
    1327, 5591,
  ]);
});

test('progress rises to 1, and an abort rejects with its reason', async () => {
  const fractions = [];
  await sieveCountAsync(2e9, { onProgress: ({ fraction }) => fractions.push(fraction) });
  expect(
    fractions.every((value, index) => index === 0 || value >= fractions[index - 1] - 1e-9),
  ).toBe(true);
  expect(fractions.at(-1)).toBeCloseTo(1);

  const controller = new AbortController();
  const onProgress = () => controller.abort('enough');
  await expect(sieveCountAsync(1e15, { signal: controller.signal, onProgress })).rejects.toBe(
    'enough',
  );
});

test.each([
  [() => primes(1e18), 'UNSAFE_INTEGER', 'bigint'],
  [() => primes(1e12), 'TOO_LARGE', 'primeChunks'],
  [() => primes(10.5), 'NOT_AN_INTEGER', '10.5'],
  [() => primes('10'), 'NOT_AN_INTEGER', '"10"'],
  [() => primes(1, null), 'NOT_AN_INTEGER', 'null'],
  [() => primeChunks(2n ** 64n), 'TOO_LARGE', '2^64'],
  [() => primeChunksAsync(10, { threads: 0 }), 'OUT_OF_RANGE', 'threads'],
  [() => sieveCount(10, { segmentKiB: 0 }), 'OUT_OF_RANGE', 'segmentKiB'],
  [() => firstPrimes(-1), 'OUT_OF_RANGE', 'count'],
  [() => firstPrimes(1e9), 'TOO_LARGE', 'iteratePrimes'],
  [() => firstPrimes(1, { where: 3 }), 'BAD_DATA', 'where'],
  [() => firstPrimes(1, { where: async () => false }), 'BAD_DATA', 'synchronous'],
  [() => firstPrimes(2, { from: 9007199254740881 }), 'UNSAFE_INTEGER', 'bigint'],
])('%s throws %s', (call, code, message) => {
  expect(call).toThrow(failure(code, message));
});
