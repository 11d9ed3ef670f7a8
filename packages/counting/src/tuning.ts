// The host's tuning constants and cost estimates.
import { clamp } from '@primekit/core';

/**
 * y over x^(1/3). A larger y shortens the sieves of B and D, and makes more leaves for C and D. Each
 * thread's memory grows with it too, hence the ceiling.
 */
export function yFactor(x: number): number {
  return clamp((Math.log10(x) / 6.5) ** 3.25, 1, 25);
}

/** z over y. A larger z shortens D's sieve alone, and costs leaves and a longer table of factors. */
export const Z_FACTOR = 1.6;

/** Roughly what the formula takes on one thread. */
export function formulaNanoseconds(x: bigint): number {
  const size = Number(x) / 1e15;
  return 3e4 + 6e7 * size ** 0.45 + 2.1e8 * size ** 0.65;
}

/** Below this x, the formula is over about as soon as workers could have started. */
export const LEAST_POOLED_X = 300_000_000_000_000n;

/** What the terms take, for each of the things named; the last two, for each number up to z. */
export const NANOSECONDS = {
  hardByte: 5,
  hardLeaf: 2.5,
  easyByte: 3.6,
  easyLeaf: 0.4,
  easyVisit: 25,
  bByte: 2.3,
  bDivisor: 4,
  ordinaryLeaves: 2,
  restOfC: 1,
} as const;

/**
 * How long the next piece should take, with `left` of the `total` still to hand out. Each costs a
 * set-up and a message; shorter ones even out the threads, and the progress.
 */
export function pieceNanoseconds(total: number, left: number, threads: number): number {
  const even = threads === 1 ? Infinity : left / (2 * threads);
  return Math.max(4e6, total / (256 * threads), Math.min(even, total / 12));
}

/** B's segment shares the L2 cache with its running counts, which take half as much again. */
export const B_SEGMENT_BYTES = 262_144;

/**
 * The wheel bytes in the easy leaves' window of π, which takes 30 times as much memory. It should
 * fit the L2 cache; a wider one visits each row less often, but 16-bit counts allow no more.
 */
export const EASY_SEGMENT_BYTES = 16_384;

/** The nth prime is walked to up to this n. Past it, counting first spares more than it costs. */
export const MOST_WALKED_PRIMES = 256n;

/** Each count leaves about the root of the primes to go. Few searches need as many as this. */
export const MOST_COUNTS = 4;
