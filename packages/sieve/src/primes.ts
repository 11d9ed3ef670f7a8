import {
  anyBigInt,
  bitLength,
  checkArrayLength,
  checkCallback,
  type Integer,
  type Interval,
  type Like,
  type LikeRange,
  logarithm,
  max,
  mustBe,
  parseRange,
  type RangeArguments,
  toBigInt,
  toOptions,
  widthOf,
} from '@primekit/core';
import { type Batches, batchesOf, endlessBatches } from './batches.js';
import { collect } from './collect.js';
import { classicPattern } from './pattern.js';

export interface FirstPrimesOptions<From extends Integer = Integer, Prime = Integer> {
  /** The least prime to consider; 2 by default. */
  from?: From;
  /** Keeps only the primes for which this is true. */
  where?: (prime: Prime) => unknown;
}

const wordsFor = (largest: bigint, asBigInt: boolean): number =>
  asBigInt ? Math.ceil(bitLength(largest) / 64) : 0;

function estimatedCount(interval: Interval): number {
  return interval.stop < 10n ? 0 : widthOf(interval) / (logarithm(interval.stop) - 1);
}

/**
 * The primes of a range, ascending, at any height. From 3.3·10^24 up they are probable primes, as
 * for `isPrime`.
 *
 * @example
 * primes(30); // [2, 3, 5, 7, 11, 13, 17, 19, 23, 29]
 * primes(7, 11n); // [7n, 11n]
 * @throws `TOO_LARGE` if no array could hold them; `primeChunks` has no such limit.
 */
export function primes<Range extends RangeArguments>(...range: Range): LikeRange<Range>[] {
  const { start, stop, asBigInt } = parseRange(range);
  if (start > stop) return [];
  const expected = estimatedCount({ start, stop });
  checkArrayLength(expected, wordsFor(stop, asBigInt), 'primeChunks');
  const batches = batchesOf({ pattern: classicPattern(1), start, stop, isEager: true }, asBigInt);
  return collect(batches, asBigInt, expected) as LikeRange<Range>[];
}

function* passing(batches: Batches, where: (prime: never) => unknown): Generator<Integer[]> {
  // One at a time, so that `where` sees no prime past the last one wanted.
  for (const batch of batches) {
    for (const prime of batch) {
      const verdict = where(prime as never);
      // A promise is truthy, so an async test would pass every prime.
      if (verdict instanceof Promise) throw mustBe('BAD_DATA', 'where', 'synchronous', verdict);
      if (verdict) yield [prime];
    }
  }
}

/**
 * The first `count` primes at or above `from` that pass `where`.
 *
 * @example
 * firstPrimes(3, { from: 13, where: (p) => p % 4 === 1 }); // [13, 17, 29]
 * @throws `TOO_LARGE` if no array could hold them; `iteratePrimes` has no such limit.
 */
export function firstPrimes<Count extends Integer, From extends Integer = number>(
  count: Count,
  options?: FirstPrimesOptions<From, Like<Count, From>>,
): Like<Count, From>[] {
  const { from = 0, where } = toOptions(options);
  const start = max(toBigInt(from, 'from'), 0n);
  const asBigInt = anyBigInt(count, from);
  const length = Number(toBigInt(count, 'count', 0));
  checkCallback(where, 'where');
  checkArrayLength(length, wordsFor(start | 1n, asBigInt), 'iteratePrimes');
  if (length === 0) return [];
  const batches = endlessBatches(start, asBigInt);
  const wanted = where ? passing(batches, where) : batches;
  return collect(wanted, asBigInt, length, length) as Like<Count, From>[];
}
