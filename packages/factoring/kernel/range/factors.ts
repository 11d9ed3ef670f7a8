// The prime factors of the number in hand: ascending u64s, with repeats.
import { MOST_FACTORS } from '../word/factor';
import { primeAt } from './small-primes';
import {
  CLEARED_ROWS,
  cofactorOf,
  factorCofactor,
  oddCountOf,
  placeOf,
  primeBelow,
  windowStart,
} from './window';

/** With room for what `factorSieved` stores past them. */
export const FACTORS: usize = memory.data(8 * (MOST_FACTORS + i32(CLEARED_ROWS)), 16);

/** @inline */
export function factorAt(k: i32): u64 {
  return load<u64>(8 * k, FACTORS);
}

/** How often the kth of `count` factors occurs from there on. @inline */
export function exponentAt(k: i32, count: i32): i32 {
  let next = k + 1;
  while (next < count && factorAt(next) === factorAt(k)) next++;
  return next - k;
}

/** Lists the factors of a number in the window last sieved, and returns how many. */
export function factorSieved(n: u64): i32 {
  const i = u32(n - windowStart);
  const twos = u32(ctz(n));
  const odds = oddCountOf(i);
  // Four of each kind are stored whether they exist or not. What comes next overwrites the excess.
  v128.store(FACTORS, i64x2.splat(2));
  v128.store(FACTORS, i64x2.splat(2), 16);
  for (let k: u32 = 4; k < twos; k++) store<u64>(8 * k, 2, FACTORS);
  const to = FACTORS + 8 * twos;
  store<u64>(to, primeAt(placeOf(i, 0)));
  store<u64>(to, primeAt(placeOf(i, 1)), 8);
  store<u64>(to, primeAt(placeOf(i, 2)), 16);
  store<u64>(to, primeAt(placeOf(i, 3)), 24);
  for (let k = CLEARED_ROWS; k < odds; k++) store<u64>(to + 8 * k, primeAt(placeOf(i, k)));
  const cofactor = cofactorOf(i);
  const last = to + 8 * odds;
  if (cofactor >= primeBelow) return twos + odds + factorCofactor(cofactor, last);
  store<u64>(last, cofactor);
  return twos + odds + u32(cofactor > 1);
}
