// Montgomery arithmetic for any multiple of four limbs. Products pile up in 64-bit columns with no
// carries, four rows at a time, so the inner loop is little but two-lane multiplications that do
// not wait for one another.
import { allocateZeroed } from '@primekit/runtime/kernel/arena';
import {
  allocatePadded,
  inverse,
  LIMB_BYTES,
  limbAt,
  limbBits,
  limbMask,
  limbs,
  modulus,
  setLimb,
} from './modulus';

export const ROWS: i32 = 4;
const COLUMN_BYTES: usize = 8;

/** Twice as many as there are limbs. All zero between calls. */
let columns: usize = 0;
/** A padded copy of one factor. */
let factor: usize = 0;

export function prepareLoops(): void {
  columns = allocateZeroed(2 * usize(limbs) * COLUMN_BYTES);
  factor = allocatePadded();
}

/** @inline */
function columnAt(index: i32): usize {
  return columns + usize(index) * COLUMN_BYTES;
}

/** @inline */
function blockAt(number: usize, index: i32): usize {
  return number + usize(index) * LIMB_BYTES;
}

/** a·b + c·d in lanes 0 and 1. @inline */
function lowProducts(a: v128, b: v128, c: v128, d: v128): v128 {
  return i64x2.add(i64x2.extmul_low_i32x4_s(a, b), i64x2.extmul_low_i32x4_s(c, d));
}

/** a·b + c·d in lanes 2 and 3. @inline */
function highProducts(a: v128, b: v128, c: v128, d: v128): v128 {
  return i64x2.add(i64x2.extmul_high_i32x4_s(a, b), i64x2.extmul_high_i32x4_s(c, d));
}

/** Adds the four-limb x times the padded y, of `length` limbs, from a column on. @inline */
function addRows(first: i32, x0: v128, x1: v128, x2: v128, x3: v128, y: usize, length: i32): void {
  let column = columnAt(first);
  // Offsets in an instruction cannot be negative, so this trails by three limbs.
  let at = y - 3 * LIMB_BYTES;
  const end = blockAt(y, length);
  do {
    const y0 = v128.load(at, 12);
    const y1 = v128.load(at, 8);
    const y2 = v128.load(at, 4);
    const y3 = v128.load(at, 0);
    const low = i64x2.add(lowProducts(x0, y0, x1, y1), lowProducts(x2, y2, x3, y3));
    const high = i64x2.add(highProducts(x0, y0, x1, y1), highProducts(x2, y2, x3, y3));
    v128.store(column, i64x2.add(v128.load(column, 0), low), 0);
    v128.store(column, i64x2.add(v128.load(column, 16), high), 16);
    column += 4 * COLUMN_BYTES;
    at += 4 * LIMB_BYTES;
  } while (at < end);
}

/** @inline */
function spread(limb: i64): v128 {
  return i32x4.splat(i32(limb));
}

/** `addRows`, with x in memory. @inline */
function addProduct(first: i32, x: usize, y: usize, length: i32): void {
  const x0 = v128.load32_splat(x, 0);
  const x1 = v128.load32_splat(x, 4);
  addRows(first, x0, x1, v128.load32_splat(x, 8), v128.load32_splat(x, 12), y, length);
}

/** Subtracts the multiple of N that clears the low columns, and moves the high ones to `out`. */
function reduce(out: usize): void {
  const mask = limbMask();
  let carry: i64 = 0;
  for (let i = 0; i < limbs; i += ROWS) {
    const column = columnAt(i);
    const n0 = limbAt(modulus, 0);
    const n1 = limbAt(modulus, 1);
    const n2 = limbAt(modulus, 2);
    // Each choice of a multiple waits for the last, so they are made two limbs at a time.
    const t0 = i64.load(column, 0) + carry;
    const t1 = i64.load(column, 8);
    const lowPair = (t0 + (t1 << limbBits)) * inverse;
    const m0 = lowPair & mask;
    const m1 = (lowPair >> limbBits) & mask;
    carry = (t1 - m0 * n1 - m1 * n0 + ((t0 - m0 * n0) >> limbBits)) >> limbBits;
    const t2 = i64.load(column, 16) - m0 * n2 - m1 * n1 + carry;
    const t3 = i64.load(column, 24) - m0 * limbAt(modulus, 3) - m1 * n2;
    const highPair = (t2 + (t3 << limbBits)) * inverse;
    const m2 = highPair & mask;
    const m3 = (highPair >> limbBits) & mask;
    carry = (t3 - m2 * n1 - m3 * n0 + ((t2 - m2 * n0) >> limbBits)) >> limbBits;
    // These four columns are done with, so the rows start just past them.
    const upper = blockAt(modulus, ROWS);
    addRows(i + ROWS, spread(-m0), spread(-m1), spread(-m2), spread(-m3), upper, limbs - ROWS);
  }
  let sum: i64 = 0;
  for (let i = 0; i < limbs; i++) {
    sum = i64.load(columnAt(limbs + i)) + carry;
    setLimb(out, i, sum & mask);
    carry = sum >> limbBits;
  }
  setLimb(out, limbs - 1, sum);
  for (let at = columns, end = columnAt(2 * limbs); at < end; at += 4 * COLUMN_BYTES) {
    v128.store(at, i64x2.splat(0), 0);
    v128.store(at, i64x2.splat(0), 16);
  }
}

export function multiplyLooped(out: usize, a: usize, b: usize): void {
  for (let i = 0; i < limbs; i += ROWS) v128.store(blockAt(factor, i), v128.load(blockAt(b, i)));
  for (let i = 0; i < limbs; i += ROWS) addProduct(i, blockAt(a, i), factor, limbs);
  reduce(out);
}

/** Each block of four limbs meets itself once, and the doubled limbs above it. */
export function squareLooped(out: usize, a: usize): void {
  for (let i = 0; i < limbs; i += ROWS) {
    v128.store(blockAt(factor, i), i32x4.shl(v128.load(blockAt(a, i)), 1));
  }
  for (let i = 0; i < limbs; i += ROWS) {
    const block = blockAt(factor, i);
    v128.store(blockAt(factor, i - ROWS), i32x4.splat(0));
    v128.store(block, v128.load(blockAt(a, i)));
    addProduct(2 * i, blockAt(a, i), block, limbs - i);
  }
  reduce(out);
}

export function addLooped(out: usize, a: usize, b: usize): void {
  for (let i = 0; i < limbs; i += ROWS) {
    v128.store(blockAt(out, i), i32x4.add(v128.load(blockAt(a, i)), v128.load(blockAt(b, i))));
  }
}

export function subtractLooped(out: usize, a: usize, b: usize): void {
  for (let i = 0; i < limbs; i += ROWS) {
    v128.store(blockAt(out, i), i32x4.sub(v128.load(blockAt(a, i)), v128.load(blockAt(b, i))));
  }
}
