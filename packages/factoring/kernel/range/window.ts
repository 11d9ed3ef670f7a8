// Factors a window of consecutive words at once. Each power of each small prime visits just its own
// multiples, notes the prime and divides it out by one multiplication, so nothing is tried in vain.
// What is left of a number is prime if it is below the square of the depth; else it is factored
// as a word.
import { factor64, factorRough } from '../word/factor';
import { TRIAL_BOUND } from '../word/tuning';
import {
  DEEPEST,
  FIRST_PLACE,
  inverseAt,
  listSmallPrimes,
  mostCofactorAt,
  PLACE_BYTES,
  primeAt,
} from './small-primes';
import { DEPTH_PER_NUMBER, WINDOW } from './tuning';

/** 3^41 is no word. */
const MOST_ODD_FACTORS: u32 = 40;
/** The padding keeps the rows out of each other's cache sets. */
const ROW_BYTES: u32 = 2 * WINDOW + 64;

/**
 * These rows hold 0 where a number has no such factor. So they can be read whatever its count, which
 * spares a branch that no processor could predict.
 */
export const CLEARED_ROWS: u32 = 4;

const COFACTORS = memory.data(i32(8 * WINDOW), 64);
const COUNTS = memory.data(i32(WINDOW), 64);
/** Row k holds the place of each number's kth odd prime. Only the first few rows see much use. */
const ROWS = memory.data(i32(MOST_ODD_FACTORS * ROW_BYTES), 64);

export let windowStart: u64 = 0;
let depth: u32 = 0;
/** A cofactor below this is 1 or prime. */
export let primeBelow: u64 = 0;

/** How many odd primes the sieve found in the window's ith number. @inline */
export function oddCountOf(i: u32): u32 {
  return load<u8>(i, COUNTS);
}

/** The place of the kth of them. @inline */
export function placeOf(i: u32, k: u32): usize {
  return load<u16>(2 * i + k * ROW_BYTES, ROWS);
}

/** The number without those primes and its twos. @inline */
export function cofactorOf(i: u32): u64 {
  return load<u64>(8 * i, COFACTORS);
}

/** @inline */
function divideOut(place: usize, start: u64, length: u32): void {
  const prime = primeAt(place);
  const inverse = inverseAt(place);
  for (let power = prime; ; power *= prime) {
    const first = power - 1 - ((start - 1) % power);
    if (first >= length) return;
    const step = u32(min<u64>(power, length));
    for (let i = u32(first); i < length; i += step) {
      const count = oddCountOf(i);
      store<u8>(i, count + 1, COUNTS);
      store<u16>(2 * i + count * ROW_BYTES, place, ROWS);
      store<u64>(8 * i, cofactorOf(i) * inverse, COFACTORS);
    }
    if (power > mostCofactorAt(place)) return;
  }
}

/** Sieves `length` ≤ WINDOW words from `start` ≥ 1. */
export function sieveWindow(start: u64, length: u32): void {
  const root = u64(Math.sqrt(f64(start + length - 1))) + 1;
  windowStart = start;
  depth = u32(min<u64>(root, min(DEEPEST, length * DEPTH_PER_NUMBER)));
  primeBelow = u64(depth + 1) * u64(depth + 1);
  memory.fill(COUNTS, 0, length);
  for (let k: u32 = 0; k < CLEARED_ROWS; k++) memory.fill(ROWS + k * ROW_BYTES, 0, 2 * length);
  for (let i: u32 = 0; i < length; i++) store<u64>(8 * i, (start + i) >> ctz(start + i), COFACTORS);
  const end = listSmallPrimes(depth);
  for (let place = FIRST_PLACE; place < end && primeAt(place) <= depth; place += PLACE_BYTES) {
    divideOut(place, start, length);
  }
}

/** As `factor64`, for a cofactor from `primeBelow` up. */
export function factorCofactor(cofactor: u64, out: usize): i32 {
  return depth < TRIAL_BOUND ? factor64(cofactor, out) : factorRough(cofactor, out);
}
