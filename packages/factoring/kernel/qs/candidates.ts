// From a position that the sieve has marked to a relation. A prime divides the value just where the
// position lies on one of its roots, which is tested for four primes at once. The value is divided
// by them all modulo 2^64, and as a float to tell whether the quotient fits in that word.
import { wordInverse } from '@primekit/modular/kernel/word';
import { endRow } from './factor-base';
import { addFactor, keepRecord, startRecord } from './harvest';
import {
  CELL_BYTES,
  GROUP_BYTES,
  INVERSE,
  MOST_QUOTIENT,
  PRIME,
  primeAt,
  ROOT_1,
  ROOT_2,
  VECTOR_BYTES,
  WEIGHT,
  weightAt,
} from './layout';
import { roughLog2 } from './logarithm';
import { firstGroupOf, plan } from './plan';
import { lowValue, roughValue, termAt, termCount } from './polynomial';
import { FIRST_ODD_PRIME, MINUS_ONE, TWO } from './records';

/** The rows of the primes that may divide the value: fewer than it has bits. */
const SUSPECTS = memory.data(256 * CELL_BYTES, 8);
let suspectsEnd: usize = 0;

/** @inline */
function rowIndex(row: usize): u32 {
  return u32(row / CELL_BYTES) + FIRST_ODD_PRIME;
}

/** @inline */
function suspect(row: usize): void {
  store<u32>(suspectsEnd, row, SUSPECTS);
  suspectsEnd += CELL_BYTES;
}

/** A mask of those among four primes that have a root at the position. @inline */
function dividing(row: usize, positions: v128): v128 {
  const raised = i32x4.add(positions, v128.load(row, PRIME));
  const inverse = v128.load(row, INVERSE);
  const first = i32x4.mul(i32x4.sub(raised, v128.load(row, ROOT_1)), inverse);
  const second = i32x4.mul(i32x4.sub(raised, v128.load(row, ROOT_2)), inverse);
  return i32x4.le_u(i32x4.min_u(first, second), v128.load(row, MOST_QUOTIENT));
}

/** The same for primes above the interval's length. @inline */
function landing(row: usize, positions: v128): v128 {
  const first = i32x4.eq(v128.load(row, ROOT_1), positions);
  return v128.or(first, i32x4.eq(v128.load(row, ROOT_2), positions));
}

/** Which of sixteen primes divide, as a bit for each. @inline */
function bitsOf(a: v128, b: v128, c: v128, d: v128): u32 {
  return i8x16.bitmask(
    i8x16.narrow_i16x8_s(i16x8.narrow_i32x4_s(a, b), i16x8.narrow_i32x4_s(c, d)),
  );
}

/**
 * The weights of the sieved primes that divide add up to `sievedBits`. So the search ends with the
 * last of them, and knows that one's weight beforehand.
 */
function findSuspects(position: u32, sievedBits: i32): void {
  const at = i32x4.splat(position);
  const sparseRow = plan.sparseRow;
  let bitsLeft = sievedBits;
  suspectsEnd = 0;
  for (let row: usize = 0, end = endRow; row < end; ) {
    const a = row;
    const b = a + VECTOR_BYTES;
    const c = b + VECTOR_BYTES;
    const d = c + VECTOR_BYTES;
    row += GROUP_BYTES;
    let bits =
      a < sparseRow
        ? bitsOf(dividing(a, at), dividing(b, at), dividing(c, at), dividing(d, at))
        : bitsOf(landing(a, at), landing(b, at), landing(c, at), landing(d, at));
    if (bits === 0) continue;
    let weight = 0;
    for (; bits !== 0; bits &= bits - 1) {
      const found = a + ctz(bits) * CELL_BYTES;
      suspect(found);
      weight = select<i32>(weightAt(found), 0, found >= plan.smallRow);
      bitsLeft -= weight;
    }
    if (bitsLeft <= 0) break;
    if (bitsLeft < 2 * weight) row = max(row, firstGroupOf(bitsLeft));
  }
  for (let i: u32 = 0; i < termCount; i++) suspect(termAt(i).row);
}

/** The bits that the primes too small to be sieved take out of the value, without their powers. @inline */
function unsievedBits(position: u32): i32 {
  const positions = i32x4.splat(position);
  let sums = i32x4.splat(0);
  for (let row: usize = 0, end = plan.smallRow; row < end; row += VECTOR_BYTES) {
    sums = i32x4.add(sums, v128.and(dividing(row, positions), v128.load(row, WEIGHT)));
  }
  sums = i32x4.add(sums, i32x4.shuffle(sums, sums, 2, 3, 0, 1));
  return i32x4.extract_lane(sums, 0) + i32x4.extract_lane(sums, 1);
}

/** Lists once each suspect that is sure to divide Q(x). Returns the quotient, or 0 if it is too large. */
function divideOnce(x: i32): i64 {
  let lowDivisor: u64 = 1;
  let roughDivisor: f64 = 1;
  for (let at: usize = 0; at < suspectsEnd; at += CELL_BYTES) {
    const row = load<u32>(at, SUSPECTS);
    if (weightAt(row) === 0) continue;
    lowDivisor *= primeAt(row);
    roughDivisor *= primeAt(row);
    addFactor(rowIndex(row));
  }
  const quotient = i64(lowValue(x) * wordInverse(lowDivisor));
  const roughQuotient = roughValue(x) / roughDivisor;
  // A word that has wrapped is off by 2^64, which is more than twice its size.
  return abs(f64(quotient) - roughQuotient) < abs(f64(quotient)) / 2 ? quotient : 0;
}

/** Lists what else the suspects take out of an odd number, and returns the rest. */
function divideFully(odd: u64): u64 {
  let rest = odd;
  for (let at: usize = 0; at < suspectsEnd; at += CELL_BYTES) {
    const row = load<u32>(at, SUSPECTS);
    for (const p = u64(primeAt(row)); rest % p === 0; rest /= p) addFactor(rowIndex(row));
  }
  return rest;
}

/** Records the relation at a position, if there is one. The sieve found `sievedBits` of its value. */
export function examine(position: u32, sievedBits: i32): void {
  const x = i32(position - plan.length / 2);
  const foundBits = sievedBits + unsievedBits(position) + i32(ctz(lowValue(x)));
  if (roughLog2(abs(roughValue(x))) - foundBits > plan.mostMissingBits) return;
  findSuspects(position, sievedBits);
  startRecord();
  const quotient = divideOnce(x);
  if (quotient === 0) return;
  if (quotient < 0) addFactor(MINUS_ONE);
  let odd = u64(abs(quotient));
  for (; (odd & 1) === 0; odd >>= 1) addFactor(TWO);
  const cofactor = divideFully(odd);
  const isSingle = cofactor <= plan.largePrimeLimit;
  const mayBeDouble = cofactor > plan.leastComposite && cofactor <= plan.cofactorLimit;
  if (!isSingle && !mayBeDouble) return;
  // The relation is for 4A·Q(x).
  addFactor(TWO);
  addFactor(TWO);
  for (let i: u32 = 0; i < termCount; i++) addFactor(rowIndex(termAt(i).row));
  keepRecord(x, cofactor);
}
