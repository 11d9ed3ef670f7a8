// What is known of an interval's primes without counting them.
import { type Interval, logarithm, MAX_SAFE, max, min, widthOf } from '@primekit/core';
import type { Selection } from '@primekit/sieve';
import { inverseRiemannR, riemannR } from './riemann.js';

/** The limits of a search, as ranks, so that the first rank past one is refused at once. */
const SAFE_PRIMES = 252_252_704_148_404n;
const PRIMES_OF_64_BITS = 425_656_284_035_217_743n;

/** Schoenfeld's bound, |π(x) − li(x)| < √x ln x / 8π, is proved up to here. */
const LAST_BOUNDED = 10n ** 25n;

/** Over less than this share of their height, primes are evenly dense, and R(x) + n loses n's digits. */
const NARROW = 1e-4;

/** A bound on |π(x) − R(x)|: Schoenfeld's, with room for li − R and for the smallest x. */
function errorBound(x: number): number {
  return x < 2 ? 1 : (Math.sqrt(x) * Math.log(x)) / 16 + 3;
}

/** The Brun-Titchmarsh bound, which holds at any height. */
function mostPrimesAmong(width: number): number {
  return width < 2 ? width : (2 * width) / Math.log(width);
}

/**
 * Whether an interval of at most 2^64 numbers is sure to hold fewer primes than `rank`. Past 10^25
 * the density of primes stands in for a proof; there it only draws the line for `TOO_LARGE`.
 */
export function isOutOfReach(rank: bigint, interval: Interval): boolean {
  const { start, stop } = interval;
  if (rank > (stop <= MAX_SAFE ? SAFE_PRIMES : PRIMES_OF_64_BITS)) return true;
  const width = widthOf(interval);
  if (rank > mostPrimesAmong(width)) return true;
  if (stop > LAST_BOUNDED) return rank > width / logarithm(start);
  const [low, high] = [Number(start - 1n), Number(stop)];
  return rank > riemannR(high) - riemannR(low) + errorBound(high) + errorBound(low);
}

function distanceTo(primes: number, from: bigint): number {
  const height = Number(from);
  const evenly = primes * logarithm(max(from, 2n));
  if (Math.abs(evenly) >= NARROW * height) {
    return inverseRiemannR(riemannR(height) + primes) - height;
  }
  return primes * logarithm(from + BigInt(Math.round(evenly / 2)));
}

/** About where a selection's prime lies, within its interval. */
export function estimatedPlace({ start, stop, rank, descending }: Selection): bigint {
  const from = descending ? stop : start;
  const distance = distanceTo(Number(descending ? -rank : rank), from);
  return min(max(from + BigInt(Math.round(distance)), start), stop);
}
