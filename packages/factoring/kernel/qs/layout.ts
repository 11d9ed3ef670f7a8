// The sieve's memory. Every table has a fixed address, which the hot loops fold into their loads;
// pages that a small job never touches cost nothing. src/qs/parameters.ts keeps within the limits.
import { MOST_PRIMES } from './records';

const LONGEST_INTERVAL = 262_144;
/** The most primes in a leading coefficient A. */
export const MOST_TERMS = 16;

export const VECTOR_BYTES: u32 = 16;
/** A byte for each position of the interval, and as many again for the hits that overshoot it. */
export const SIEVE = memory.data(2 * LONGEST_INTERVAL, 64);

// The factor base's odd primes are rows of a table that is stored in columns of 32-bit cells. A row
// is known by its byte offset within any column, and rows come in whole groups of 16.
export const CELL_BYTES: u32 = 4;
export const GROUP_BYTES: u32 = 16 * CELL_BYTES;
export const COLUMN_BYTES: u32 = MOST_PRIMES * CELL_BYTES;

export const PRIME = memory.data(COLUMN_BYTES, 64);
/** A square root of the discriminant modulo p. */
export const SQUARE_ROOT = memory.data(COLUMN_BYTES, 64);
/** log₂ p, rounded; or 0 while p divides A or the discriminant, and so lacks two roots. */
export const WEIGHT = memory.data(COLUMN_BYTES, 64);
/** p divides a 32-bit v just when v · INVERSE ≤ MOST_QUOTIENT, modulo 2^32. */
export const INVERSE = memory.data(COLUMN_BYTES, 64);
export const MOST_QUOTIENT = memory.data(COLUMN_BYTES, 64);
/** The two positions below p at which p divides the current polynomial. */
export const ROOT_1 = memory.data(COLUMN_BYTES, 64);
export const ROOT_2 = memory.data(COLUMN_BYTES, 64);
/** Where those two progressions enter the next block. */
export const CURSOR_1 = memory.data(COLUMN_BYTES, 64);
export const CURSOR_2 = memory.data(COLUMN_BYTES, 64);
/** A column for each term of B: how far the roots rise when that term turns negative. */
export const SHIFTS = memory.data(MOST_TERMS * COLUMN_BYTES, 64);

/** @inline */
export function primeAt(row: usize): u32 {
  return load<u32>(row, PRIME);
}

/** @inline */
export function weightAt(row: usize): u32 {
  return load<u32>(row, WEIGHT);
}
