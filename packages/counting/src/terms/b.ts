// B = Σ π(x/p) over the primes y < p ≤ √x, from one sieve up to x/y.
import { min } from '@primekit/core';
import { isqrt } from '@primekit/modular';
import type { Steps } from '@primekit/runtime';
import type { CountingKernel } from '../kernel.js';
import { progressIn, type Span, type Tally, type Term } from '../term.js';
import { B_SEGMENT_BYTES } from '../tuning.js';
import { bWorkload } from './workloads.js';

/** Sieve up to `stop`, for the primes p from `least` to `greatest`. */
interface Scan {
  readonly x: bigint;
  readonly least: bigint;
  readonly greatest: bigint;
  readonly stop: bigint;
}

/** The first number that the wheel has a bit for. */
const WHEEL_START = 7n;

const bytesUpTo = (stop: bigint): number => Number((stop - WHEEL_START) / 30n) + 1;

/** The one count is of primes, and its weight is minus the number of p. */
function* scanSpan(instance: CountingKernel, setup: Scan, span: Span): Steps<Tally> {
  const { x, least, greatest } = setup;
  const { firstByte, endByte } = span;
  const stop = min(30n * BigInt(endByte) + WHEEL_START - 1n, setup.stop);
  const scan = instance.createQuotientScan(x, least, greatest, firstByte, stop, B_SEGMENT_BYTES);
  for (let byte = firstByte; byte < endByte; ) {
    byte += instance.advanceQuotientScan(scan);
    yield progressIn(span, byte);
  }
  return {
    sum: -instance.quotientSum(scan),
    counts: [instance.quotientPrimes(scan)],
    weights: [-BigInt(instance.quotientDivisors(scan))],
  };
}

/** π(n) for n ≥ 7, from the same sieve with no primes to divide by. */
export function* sievedPi(instance: CountingKernel, n: bigint): Steps<bigint> {
  const scan = { x: n, least: WHEEL_START, greatest: 0n, stop: n };
  return (yield* scanSpan(instance, scan, { firstByte: 0, endByte: bytesUpTo(n) })).counts[0];
}

export const minusB: Term = {
  workload: (parameters) =>
    bWorkload(parameters, bytesUpTo(parameters.x / BigInt(parameters.y + 1))),

  sum({ instance, parameters: { x, y } }, span) {
    const least = BigInt(y + 1);
    return scanSpan(instance, { x, least, greatest: isqrt(x), stop: x / least }, span);
  },
};
