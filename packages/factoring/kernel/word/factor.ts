// The complete factorization of one word: trial division, then splitting until every part is prime.
import { isRoughPrime64 } from '@primekit/primality/kernel/is-prime';
import { split64 } from './split';
import { divideOutSmall, smallFactorsEnd } from './trial';
import { TRIAL_BOUND } from './tuning';

/** No word has more prime factors than 2^63. */
export const MOST_FACTORS: i32 = 63;

/** For a divisor above 1 of what trial division leaves. @inline */
function isPrimePart(part: u64): bool {
  return part < u64(TRIAL_BOUND) * TRIAL_BOUND || isRoughPrime64(part);
}

/** Inserts a prime into the ascending list from `start` to `end`, and returns the new end. */
function insert(prime: u64, start: usize, end: usize): usize {
  let at = end;
  for (; at > start && load<u64>(at - 8) > prime; at -= 8) store<u64>(at, load<u64>(at - 8));
  store<u64>(at, prime);
  return end + 8;
}

/** The same for every prime factor of a part. */
function insertFactors(part: u64, start: usize, end: usize): usize {
  if (isPrimePart(part)) return insert(part, start, end);
  const divisor = split64(part);
  return insertFactors(part / divisor, start, insertFactors(divisor, start, end));
}

/** `factor64` for a prime, or a composite with no prime factor below TRIAL_BOUND. */
export function factorRough(n: u64, out: usize): i32 {
  return i32((insertFactors(n, out, out) - out) >> 3);
}

/**
 * Writes the prime factors of n to `out` as u64s, ascending and with repeats, and returns how many:
 * at most MOST_FACTORS, and none for 0 or 1. It needs no setting up.
 */
export function factor64(n: u64, out: usize): i32 {
  if (n < 2) return 0;
  const rest = divideOutSmall(n, out);
  const end = smallFactorsEnd();
  return i32((end - out) >> 3) + (rest === 1 ? 0 : factorRough(rest, end));
}
