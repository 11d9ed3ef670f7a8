// What stage 1 multiplies by: the product of the prime powers up to a bound. It is worked out on
// first use, and kept as a byte for each binary digit, from the least up.
import { oddPrime } from './trial';
import { CURVE_LEVELS, curveLevel, MOST_DIGIT, PLUS_ONE_LEVELS, plusOneLevel } from './tuning';

/** Room for a bound of 700. */
const MOST_DIGITS: u32 = 1020;
const DIGITS: u32 = 4;

/** Each is the place of its top digit, and then its digits. */
const MULTIPLIER_BYTES: u32 = DIGITS + MOST_DIGITS;
const CURVE_MULTIPLIERS = memory.data(i32(CURVE_LEVELS * MULTIPLIER_BYTES), 4);
const PLUS_ONE_MULTIPLIERS = memory.data(i32(PLUS_ONE_LEVELS * MULTIPLIER_BYTES), 4);

/** @inline */
export function topOf(multiplier: usize): i32 {
  return load<i32>(multiplier);
}

/** @inline */
export function digitOf(multiplier: usize, place: i32): i32 {
  return load<i8>(multiplier + place, DIGITS);
}

/** @inline */
function setDigit(multiplier: usize, place: i32, digit: i32): void {
  store<i8>(multiplier + place, digit, DIGITS);
}

/** The orders of these groups hold spare twos and threes, whose powers therefore go further. */
function powerFor(prime: u32, bound: u32): u32 {
  let power: u32 = 1;
  while (power * prime <= (prime > 3 ? bound : 3 * bound)) power *= prime;
  return power;
}

/** What takes a product that is done up to one bound on to another, in binary. */
function writeBinary(multiplier: usize, done: u32, bound: u32): void {
  let length = 1;
  setDigit(multiplier, 0, 1);
  for (let prime: u32 = 2, row: usize = 0; prime <= bound; prime = oddPrime(row++)) {
    const factor = i32(powerFor(prime, bound) / powerFor(prime, done));
    let place = 0;
    for (let carry = 0; place < length || carry !== 0; carry >>= 1) {
      carry += digitOf(multiplier, place) * factor;
      setDigit(multiplier, place++, carry & 1);
    }
    length = place;
  }
  store<i32>(multiplier, length - 1);
}

/** Rewrites binary in odd digits within MOST_DIGIT of 0, which leaves long runs of zeros. */
function spreadDigits(multiplier: usize): void {
  const top = topOf(multiplier);
  const width = 32 - clz(MOST_DIGIT) + 1;
  // The bits from `place` up that have been read and are not yet written.
  let window = 0;
  for (let place = 1 - width; place <= top || window !== 0; place++) {
    window += digitOf(multiplier, place + width - 1) << (width - 1);
    const digit = window & 1 ? (window << (32 - width)) >> (32 - width) : 0;
    if (place >= 0) setDigit(multiplier, place, digit);
    if (digit !== 0) store<i32>(multiplier, place);
    window = (window - digit) >> 1;
  }
}

/** In signed digits. */
export function curveMultiplier(level: u32): usize {
  const multiplier = CURVE_MULTIPLIERS + level * MULTIPLIER_BYTES;
  if (topOf(multiplier) === 0) {
    writeBinary(multiplier, 0, curveLevel(level).bound);
    spreadDigits(multiplier);
  }
  return multiplier;
}

/** In binary, and without what the level below has covered. */
export function plusOneMultiplier(level: u32): usize {
  const multiplier = PLUS_ONE_MULTIPLIERS + level * MULTIPLIER_BYTES;
  if (topOf(multiplier) === 0) {
    const done = level === 0 ? 0 : plusOneLevel(level - 1).bound;
    writeBinary(multiplier, done, plusOneLevel(level).bound);
  }
  return multiplier;
}
