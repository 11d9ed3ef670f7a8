// Counting set bits. Vectors are first added bit by bit, as a carry-save adder does, so that only one
// in four needs its bits counted.
import { wordBefore } from './words';

/** The bytes that are counted together. */
const GROUP_BYTES: u32 = 64;

/** The bits at which a run of `size` starts, if it ends in the same byte. @inline */
function runsIn(bits: v128, size: u32): v128 {
  let starts = bits;
  if (size >= 2) starts = v128.and(starts, i64x2.shr_u(bits, 1));
  for (let member: u32 = 2; member < size; member++) {
    starts = v128.and(starts, i64x2.shr_u(bits, member));
  }
  return starts;
}

/** The carry out of a sum of three bits, in each place. @inline */
function carryOf(a: v128, b: v128, c: v128): v128 {
  return v128.or(v128.and(a, b), v128.and(v128.xor(a, b), c));
}

/** @inline */
function sumOf(a: v128, b: v128, c: v128): v128 {
  return v128.xor(v128.xor(a, b), c);
}

/** @inline */
function countAmong(bits: v128, wanted: v128): u32 {
  const kept = v128.and(bits, wanted);
  return u32(popcnt(i64x2.extract_lane(kept, 0)) + popcnt(i64x2.extract_lane(kept, 1)));
}

/** @inline */
function countRunsOf(bytes: usize, length: u32, size: u32, firstBits: v128): u32 {
  const end = bytes + length;
  // The sum in each place is `ones`, plus twice `twos`, plus the fours that are in `total` already.
  let ones = i64x2.splat(0);
  let twos = ones;
  let total: u32 = 0;
  let at = bytes;
  for (; at + GROUP_BYTES <= end; at += GROUP_BYTES) {
    const a = runsIn(v128.load(at), size);
    const b = runsIn(v128.load(at, 16), size);
    const c = runsIn(v128.load(at, 32), size);
    const d = runsIn(v128.load(at, 48), size);
    const firstCarry = carryOf(a, b, ones);
    ones = sumOf(a, b, ones);
    const secondCarry = carryOf(c, d, ones);
    ones = sumOf(c, d, ones);
    total += 4 * countAmong(carryOf(firstCarry, secondCarry, twos), firstBits);
    twos = sumOf(firstCarry, secondCarry, twos);
  }
  for (; at < end; at += 8) {
    total += countAmong(runsIn(i64x2(wordBefore(at, end), 0), size), firstBits);
  }
  return total + 2 * countAmong(twos, firstBits) + countAmong(ones, firstBits);
}

/**
 * Counts the runs of `size` set bits that start at one of a byte's `firstBits` and end in that byte.
 * Primes are runs of one, twins of two, and so on.
 */
export function countRuns(bytes: usize, length: u32, size: u32, firstBits: u32): u32 {
  const wanted = i8x16.splat(i8(firstBits));
  // A constant size folds the inner loop away for the two counts most asked for.
  if (size === 1) return countRunsOf(bytes, length, 1, wanted);
  if (size === 2) return countRunsOf(bytes, length, 2, wanted);
  return countRunsOf(bytes, length, size, wanted);
}
