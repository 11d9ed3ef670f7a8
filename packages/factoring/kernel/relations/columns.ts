// What is known of each prime of the factor base, by its index.
import { MOST_PRIMES } from '../qs/records';

/** The host writes them here, with 1 for −1. */
export const PRIMES = memory.data(4 * MOST_PRIMES, 8);
/** Whether some cycle has the prime. */
export const IS_MET = memory.data(MOST_PRIMES);
/** Whether the product at hand has it to an odd power. All are 0 between products. */
export const IS_ODD = memory.data(MOST_PRIMES);

export let columnCount: u32 = 0;

export function clearColumns(count: u32): void {
  columnCount = count;
  memory.fill(IS_MET, 0, count);
  memory.fill(IS_ODD, 0, count);
}

/** Takes one more copy of a prime, and returns 1 if that makes a pair. @inline */
export function pairUp(column: u32): u32 {
  const wasOdd = u32(load<u8>(column, IS_ODD));
  store<u8>(column, wasOdd ^ 1, IS_ODD);
  return wasOdd;
}
