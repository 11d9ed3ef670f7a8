// The roots of a family's polynomials modulo each prime: x = (±√D − B) / 2A. The first polynomial
// takes one inverse for each prime, and each later one only an addition. Four primes go at once.
import {
  CELL_BYTES,
  COLUMN_BYTES,
  CURSOR_1,
  CURSOR_2,
  PRIME,
  primeAt,
  ROOT_1,
  ROOT_2,
  SHIFTS,
  SQUARE_ROOT,
  VECTOR_BYTES,
} from './layout';
import { changedTerm, termAt, termCount, turnedNegative } from './polynomial';
import { difference, lifted, product, reciprocals } from './residues';

// Each step below is a pass over many rows, since one row's chain of products would be bound by
// latency. The passes keep their work in columns that are idle until sieving starts.
const RECIPROCAL = CURSOR_1;
const RUNNING = CURSOR_2;
const INVERTED = ROOT_1;
const SUM = ROOT_2;

/** @inline */
export function shiftsOf(term: u32): usize {
  return SHIFTS + term * COLUMN_BYTES;
}

/** @inline */
function times(row: usize, a: v128, b: v128): v128 {
  return product(a, b, v128.load(row, PRIME), v128.load(row, RECIPROCAL));
}

/** Leaves 2A as RUNNING, and for each term's shift the product of 2 and the primes before its own. */
function multiplyUp(from: usize, to: usize): void {
  for (let row = from; row < to; row += VECTOR_BYTES) {
    v128.store(row, reciprocals(v128.load(row, PRIME)), RECIPROCAL);
    v128.store(row, i32x4.splat(2), RUNNING);
    v128.store(row, i32x4.splat(1), INVERTED);
    v128.store(row, i32x4.splat(0), SUM);
  }
  for (let term: u32 = 0; term < termCount; term++) {
    const q = i32x4.splat(primeAt(termAt(term).row));
    for (let row = from; row < to; row += VECTOR_BYTES) {
      const running = v128.load(row, RUNNING);
      v128.store(shiftsOf(term) + row, running);
      v128.store(row, times(row, running, q), RUNNING);
    }
  }
}

/** Raises RUNNING to the power p − 2, as INVERTED. A prime of A gets 0, and is not sieved. */
function invert(from: usize, to: usize): void {
  const largest = primeAt(to - CELL_BYTES);
  for (let bit = 0; largest >> bit !== 0; bit++) {
    for (let row = from; row < to; row += VECTOR_BYTES) {
      const exponent = i32x4.sub(v128.load(row, PRIME), i32x4.splat(2));
      const isSet = i32x4.shr_s(i32x4.shl(exponent, 31 - bit), 31);
      const square = v128.load(row, RUNNING);
      const result = v128.load(row, INVERTED);
      v128.store(row, v128.bitselect(times(row, result, square), result, isSet), INVERTED);
      v128.store(row, times(row, square, square), RUNNING);
    }
  }
}

/** Peels the primes off 1/2A again, which gives each shift γ/q. Their SUM is B/A. */
function divideDown(from: usize, to: usize): void {
  memory.copy(RUNNING + from, INVERTED + from, to - from);
  for (let term = i32(termCount) - 1; term >= 0; term--) {
    const q = i32x4.splat(primeAt(termAt(term).row));
    const gamma = i32x4.splat(termAt(term).gamma);
    for (let row = from; row < to; row += VECTOR_BYTES) {
      const p = v128.load(row, PRIME);
      const running = v128.load(row, RUNNING);
      const inverseOfQ = times(row, running, v128.load(shiftsOf(term) + row));
      const shift = lifted(times(row, inverseOfQ, gamma), p);
      v128.store(shiftsOf(term) + row, shift);
      v128.store(row, difference(v128.load(row, SUM), i32x4.sub(p, shift), p), SUM);
      v128.store(row, times(row, running, q), RUNNING);
    }
  }
}

/** Finds the shifts and first roots for these rows. Position `middle` stands for x = 0. */
export function findRoots(from: usize, to: usize, middle: u32): void {
  multiplyUp(from, to);
  invert(from, to);
  divideDown(from, to);
  // The last term keeps its sign, so its column is free to move the first member by nothing.
  memory.fill(shiftsOf(termCount - 1) + from, 0, to - from);
  for (let row = from; row < to; row += VECTOR_BYTES) {
    const p = v128.load(row, PRIME);
    const minusHalf = i32x4.shr_u(p, 1);
    const vertex = times(row, i32x4.sub(v128.load(row, SUM), i32x4.splat(2 * middle)), minusHalf);
    const centre = lifted(vertex, p);
    const radius = lifted(times(row, v128.load(row, INVERTED), v128.load(row, SQUARE_ROOT)), p);
    v128.store(row, difference(centre, radius, p), ROOT_1);
    v128.store(row, difference(centre, i32x4.sub(p, radius), p), ROOT_2);
  }
}

/** Four roots of the current polynomial, from those of the last. @inline */
export function moveRoot(root: v128, shift: v128, p: v128, isRising: bool): v128 {
  return difference(root, isRising ? i32x4.sub(p, shift) : shift, p);
}

/** Moves the roots of the rows before `to` on to the current polynomial, and the cursors with them. */
export function moveRoots(to: usize): void {
  const shifts = shiftsOf(changedTerm);
  const isRising = turnedNegative;
  for (let row: usize = 0; row < to; row += VECTOR_BYTES) {
    const p = v128.load(row, PRIME);
    const shift = v128.load(shifts + row);
    const first = moveRoot(v128.load(row, ROOT_1), shift, p, isRising);
    const second = moveRoot(v128.load(row, ROOT_2), shift, p, isRising);
    v128.store(row, first, ROOT_1);
    v128.store(row, second, ROOT_2);
    v128.store(row, first, CURSOR_1);
    v128.store(row, second, CURSOR_2);
  }
}
