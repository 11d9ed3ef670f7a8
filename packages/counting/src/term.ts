// What the terms of the formula have in common. Each is a sum of counts that are read along a sieve.
// A span of the sieve counts from its own start and tells how often it did so, so it needs no other:
// spans run in any order on any thread, and what lay before each is added as they are joined.
import type { Progress, Steps } from '@primekit/runtime';
import type { Address } from './kernel.js';
import type { Parameters } from './parameters.js';
import type { Tables } from './tables.js';

export const STAGE = 'counting';

/** Wheel bytes, of 30 numbers each. */
export interface Span {
  readonly firstByte: number;
  readonly endByte: number;
}

/** A span's part of a term. */
export interface Tally {
  /** As if every count were 0 at the span's start. */
  readonly sum: bigint;
  /** How much each count grew in the span. */
  readonly counts: ArrayLike<bigint>;
  /** What the sum gains for each unit that a count had reached before the span. */
  readonly weights: ArrayLike<bigint>;
}

export interface Workload {
  readonly bytes: number;
  /** Spans end on multiples of this. */
  readonly grain: number;
  /** Roughly the time for all the bytes before this one. */
  nanosecondsBefore(byte: number): number;
}

export interface Term {
  workload(parameters: Parameters): Workload;
  /** Builds what its spans share on one thread, if they need more than the common tables. */
  prepare?(tables: Tables): Steps<Address>;
  /** What this allocates is freed after it. `prepared` is the result of `prepare`. */
  sum(tables: Tables, span: Span, prepared: Address): Steps<Tally>;
}

/** The workload of a term that is too quick to be worth cutting. */
export function uncut(nanoseconds: number): Workload {
  return { bytes: 1, grain: 1, nanosecondsBefore: (byte) => byte * nanoseconds };
}

/** The tally of such a term. */
export function whole(sum: bigint): Tally {
  return { sum, counts: [], weights: [] };
}

export function progressIn({ firstByte, endByte }: Span, byte: number): Progress {
  return { stage: STAGE, fraction: Math.max(0, byte - firstByte) / (endByte - firstByte) };
}
