// Products modulo each n of a batch, for 2^32 < n < 2^64. Given the quotient Q nearest to a·b/n,
// the residue a·b − Q·n fits a signed word, so products that wrap give it exactly. Vectors find Q
// in floating point while the integer units finish earlier candidates, and nothing is compared.
//
// Q is longer than a float, so it is found in two parts. With a = a₁·2^32 + a₀, b likewise, and
// W = 2^64/n = W₁ + W₂, where W₁ is short enough for b₁·W₁ to be exact:
//
//   t = b·2^32/n = b₁·W₁ + b₁·W₂ + b₀·W/2^32       q = round(t)
//   x = a₁·(t − q) + a₀·t/2^32                     Q = a₁·q + round(x)
//
// t − q is good to 6·2^−43 and x to 2^−9, so residues stay within n·(1/2 + 2^−9) of 0. A small
// one therefore has just one form.
import {
  CELL,
  MODULUS,
  NEIGHBOUR,
  PARAMETER,
  PATH,
  PRODUCT_REST,
  PRODUCT_ROUNDED,
  RATIO,
  RATIO_HEAD,
  RATIO_TAIL,
  SQUARE_REST,
  SQUARE_ROUNDED,
  TERM,
  WHOLE,
} from './columns';

const TWO_32: f64 = 4294967296;
/** 3·2^51. Adding it rounds a float, and leaves that integer in the low bits. */
const ROUNDER: f64 = 6755399441055744;
/** 2^20, whose low 32 bits count in units of 2^−32. */
const FRACTION_BASE: f64 = 1048576;
/** Loaded, since V8 would build a constant vector anew in each turn of a loop. */
const CONSTANTS: usize = memory.data<f64>([ROUNDER, FRACTION_BASE]);
/** How far the vectors run ahead: enough for their results to be ready. */
const LEAD: usize = 24 * CELL;

/** Sets a candidate's modulus, and what its products need. */
export function setModulus(at: usize, n: u64): void {
  const high = f64(u32(n >> 32)) * TWO_32;
  const low = f64(u32(n));
  const reciprocal = 1 / (high + low);
  const ratio = TWO_32 * TWO_32 * reciprocal;
  // Veltkamp's split keeps 21 bits, so both products with the halves of n are exact.
  const scaled = ratio * (TWO_32 + 1);
  const head = scaled - (scaled - ratio);
  store<u64>(at, n, MODULUS);
  store<f64>(at, ratio, RATIO);
  store<f64>(at, head, RATIO_HEAD);
  store<f64>(at, (TWO_32 * TWO_32 - head * high - head * low) * reciprocal, RATIO_TAIL);
}

/** a₁ of two words. @inline */
function highHalves(words: v128): v128 {
  return f64x2.convert_low_i32x4_s(i32x4.shuffle(words, words, 1, 3, 1, 3));
}

/** a₀/2^32 of two words. @inline */
function lowHalves(words: v128, fractionBase: v128): v128 {
  return f64x2.sub(i32x4.shuffle(words, fractionBase, 0, 5, 2, 7), fractionBase);
}

/** @inline */
function nearestIntegers(floats: v128, rounder: v128): v128 {
  return i64x2.sub(f64x2.add(floats, rounder), rounder);
}

/** @inline */
function sumOfProducts(a: v128, b: v128, c: v128, d: v128): v128 {
  return f64x2.add(f64x2.mul(a, b), f64x2.mul(c, d));
}

/** For two candidates: the quotient of TERM², and if asked, of NEIGHBOUR·TERM. @inline */
function estimate(at: usize, hasProduct: bool, rounder: v128, fractionBase: v128): void {
  const b = v128.load(at, TERM);
  const b1 = highHalves(b);
  const b0 = lowHalves(b, fractionBase);
  const head = f64x2.mul(b1, v128.load(at, RATIO_HEAD));
  const tail = sumOfProducts(b1, v128.load(at, RATIO_TAIL), b0, v128.load(at, RATIO));
  const t = f64x2.add(head, tail);
  const q = f64x2.sub(f64x2.add(t, rounder), rounder);
  const fraction = f64x2.add(f64x2.sub(head, q), tail);
  v128.store(at, nearestIntegers(t, rounder), WHOLE);
  let x = sumOfProducts(b1, fraction, b0, t);
  v128.store(at, x, SQUARE_REST);
  v128.store(at, nearestIntegers(x, rounder), SQUARE_ROUNDED);
  if (!hasProduct) return;
  const a = v128.load(at, NEIGHBOUR);
  x = sumOfProducts(highHalves(a), fraction, lowHalves(a, fractionBase), t);
  v128.store(at, x, PRODUCT_REST);
  v128.store(at, nearestIntegers(x, rounder), PRODUCT_ROUNDED);
}

/** Whether n is so near 2^64 that a residue may just pass ±2^63. @inline */
function mayOverflow(n: u64): bool {
  return u32(n >> 56) === 0xff;
}

/** Mends a residue that has overflowed: far from 0, its true sign is that of x's fraction. @inline */
function mended(residue: i64, x: f64, n: u64): i64 {
  if (u32(u64(residue) >> 56) - 0x7f > 1 || residue < 0 === x < nearest<f64>(x)) return residue;
  return residue < 0 ? residue - n : residue + n;
}

/** @inline */
function finishSquare(at: usize): void {
  const n = load<u64>(at, MODULUS);
  const b = load<i64>(at, TERM);
  let square = b * b - ((b >> 32) * load<i64>(at, WHOLE) + load<i64>(at, SQUARE_ROUNDED)) * n;
  if (mayOverflow(n)) square = mended(square, load<f64>(at, SQUARE_REST), n);
  store<i64>(at, square, TERM);
}

/** @inline */
function finishLucas(at: usize, bit: u64): void {
  const n = load<u64>(at, MODULUS);
  const q = load<i64>(at, WHOLE);
  const b = load<i64>(at, TERM);
  const a = load<i64>(at, NEIGHBOUR);
  let even = b * b - ((b >> 32) * q + load<i64>(at, SQUARE_ROUNDED)) * n - 2;
  let odd = a * b - ((a >> 32) * q + load<i64>(at, PRODUCT_ROUNDED)) * n - load<i64>(at, PARAMETER);
  if (mayOverflow(n)) {
    even = mended(even, load<f64>(at, SQUARE_REST), n);
    odd = mended(odd, load<f64>(at, PRODUCT_REST), n);
  }
  const picked = select<i64>(odd, even, (load<u64>(at, PATH) & bit) !== 0);
  store<i64>(at, picked, TERM);
  store<i64>(at, picked ^ odd ^ even, NEIGHBOUR);
}

/** Squares each TERM. */
export function squareAll(end: usize): void {
  const rounder = v128.load64_splat(CONSTANTS, 0);
  const fractionBase = v128.load64_splat(CONSTANTS, 8);
  for (let ahead: usize = 0; ahead < end + LEAD; ahead += 2 * CELL) {
    if (ahead < end) estimate(ahead, false, rounder, fractionBase);
    if (ahead < LEAD) continue;
    finishSquare(ahead - LEAD);
    finishSquare(ahead - LEAD + CELL);
  }
}

/** A step of each Lucas ladder. The given bit of PATH picks the next TERM. */
export function climbAll(end: usize, bit: u64): void {
  const rounder = v128.load64_splat(CONSTANTS, 0);
  const fractionBase = v128.load64_splat(CONSTANTS, 8);
  for (let ahead: usize = 0; ahead < end + LEAD; ahead += 2 * CELL) {
    if (ahead < end) estimate(ahead, true, rounder, fractionBase);
    if (ahead < LEAD) continue;
    finishLucas(ahead - LEAD, bit);
    finishLucas(ahead - LEAD + CELL, bit);
  }
}

/** Multiplies each TERM by 2^k, where k is up to five bits of n, from bit `low` on. */
export function doubleAll(end: usize, low: u64, width: u64): void {
  for (let at: usize = 0; at < end; at += CELL) {
    const n = load<u64>(at, MODULUS);
    const k = (n >> low) & ((1 << width) - 1);
    const b = load<i64>(at, TERM);
    // The quotient is short enough for one float. Adding to W's exponent makes 2^k/n.
    const x = f64(b) * reinterpret<f64>(load<u64>(at, RATIO) + ((k - 64) << 52));
    let doubled = (b << k) - (reinterpret<i64>(x + ROUNDER) - reinterpret<i64>(ROUNDER)) * n;
    if (mayOverflow(n)) doubled = mended(doubled, x, n);
    store<i64>(at, doubled, TERM);
  }
}
