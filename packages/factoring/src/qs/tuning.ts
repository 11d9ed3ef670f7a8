// The quadratic sieve's constants. parameters.ts has those that follow the size of n.
import { sieveMilliseconds } from './parameters.js';

/** The positions sieved between pauses: about a millisecond's work. */
export const POSITIONS_PER_STEP = 2 ** 21;

/**
 * The positions in a piece for a worker, unless one family has more: from 10 to 60 milliseconds'
 * work. A worker idles between pieces, but long ones overshoot the end by more.
 */
export function positionsPerPiece(bits: number): number {
  return 2 ** 22 * Math.max(10, Math.min(60, sieveMilliseconds(bits) / 60));
}

/** A smaller number is done before a worker could start. */
export const LEAST_POOLED_BITS = 165;

/** How many primes each term of B chooses from. More allow more families, of less even size. */
export const MOST_TERM_CHOICES = 16;

/** The relations gathered beyond the primes, at first and after each failure. Each halves its odds. */
export const SPARE_RELATIONS = 8;

/** A store's kernel serves the next number too, unless it has grown past this. */
export const MOST_SPARE_BYTES = 16_777_216;

/** The rows that are built or multiplied between pauses: about a millisecond's work. */
export const ROWS_PER_STEP = 2048;

/** Up to here, pruning a matrix costs more than it saves the elimination. */
export const MOST_UNPRUNED_ROWS = 600;

/** Elimination is cubic and block Lanczos quadratic, but with more to set up. */
export const MOST_DENSE_ROWS = 1500;

/** Random starts for block Lanczos. One fails rarely; all fail if there is no dependency. */
export const LANCZOS_ATTEMPTS = 4;
