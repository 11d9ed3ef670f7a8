// The polynomials Q(x) = Ax² + Bx + C of discriminant D, for which (2Ax + B)² = 4A·Q(x) + D.
//
// A is a product of primes q of the factor base, and B a sum of terms ±γ·A/q, one for each. A family
// shares A and runs through the signs in Gray code, changing one at a time. The last term stays
// positive, since −B would give the same values.
//
// A value is never held in full. It is known modulo 2^64 and as a float, which between them fix it
// once it has been divided down to one word.
import { remainder } from '@primekit/modular/kernel/natural';
import { wordInverse } from '@primekit/modular/kernel/word';
import { CELL_BYTES, MOST_TERMS, primeAt, SQUARE_ROOT, WEIGHT, weightAt } from './layout';
import { ROOT_BYTES } from './records';
import { power } from './square-roots';
import { addMultiple, copyWide, isNegative, scale, setWide } from './wide';

@unmanaged
class Term {
  /** The row of q. */
  row: usize;
  gamma: u32;
  /** The weight that q gets back when it no longer divides A. */
  weight: u32;
}

const TERMS = memory.data(MOST_TERMS * offsetof<Term>(), 8);
/** A/q for each term. */
const QUOTIENTS = memory.data(MOST_TERMS * ROOT_BYTES, 8);
const A = memory.data(ROOT_BYTES, 8);
const B = memory.data(ROOT_BYTES, 8);

export let termCount: u32 = 0;
/** The term whose sign changed last; for the first member, the one that never changes. */
export let changedTerm: u32 = 0;
export let turnedNegative: bool = false;

/** D modulo 2, which is also B modulo 2. */
let parity: u64 = 0;
let lowQuarterD: u64 = 0;
let inverseOfA: u64 = 0;
let roughD: f64 = 0;
let roughA: f64 = 0;
let bOverA: f64 = 0;

/** @inline */
export function termAt(index: u32): Term {
  return changetype<Term>(TERMS + index * offsetof<Term>());
}

/** @inline */
function quotientAt(index: u32): usize {
  return QUOTIENTS + index * ROOT_BYTES;
}

/** Call this for each new factor base. `lowQuarter` is ⌊D/4⌋ modulo 2^64. */
export function setDiscriminant(lowBit: u32, lowQuarter: u64, rough: f64): void {
  parity = lowBit;
  lowQuarterD = lowQuarter;
  roughD = rough;
  termCount = 0;
}

/** Starts a family with A = 1. Its terms follow. */
export function startFamily(): void {
  for (let i: u32 = 0; i < termCount; i++) store<u32>(termAt(i).row, termAt(i).weight, WEIGHT);
  termCount = 0;
  setWide(A, 1);
  setWide(B, 0);
  roughA = 1;
  bOverA = 0;
}

/** Multiplies A by the odd prime of this index. */
export function addTerm(index: u32): void {
  const row = index * CELL_BYTES;
  const q = primeAt(row);
  for (let i: u32 = 0; i < termCount; i++) scale(quotientAt(i), q);
  copyWide(quotientAt(termCount), A);
  scale(A, q);
  roughA *= q;
  const term = termAt(termCount++);
  term.row = row;
  term.gamma = 0;
  term.weight = weightAt(row);
  store<u32>(row, 0, WEIGHT);
}

/** B += k · A/q */
function addToB(term: u32, k: i32): void {
  addMultiple(B, quotientAt(term), k);
  bOverA += f64(k) / primeAt(termAt(term).row);
}

/** Makes each term a square root of D modulo its own q. It is 0 modulo the others. */
export function firstMember(): void {
  for (let i: u32 = 0; i < termCount; i++) {
    const term = termAt(i);
    const q = primeAt(term.row);
    const inverse = power(remainder(quotientAt(i), ROOT_BYTES / 4, q), q - 2, q);
    term.gamma = u32((inverse * load<u32>(term.row, SQUARE_ROOT)) % q);
    // B² must also be D modulo 4.
    if (i === termCount - 1 && ((load<u64>(B) + term.gamma) & 1) !== parity) term.gamma += q;
    addToB(i, term.gamma);
  }
  inverseOfA = wordInverse(load<u64>(A));
  changedTerm = termCount - 1;
}

/** Goes on to a member from the one before it. */
export function nextMember(member: u32): void {
  changedTerm = ctz(member);
  turnedNegative = ((member >> changedTerm) & 2) === 0;
  addToB(changedTerm, (turnedNegative ? -2 : 2) * termAt(changedTerm).gamma);
}

/** Writes |2Ax + B|. */
export function writeRoot(target: usize, x: i32): void {
  copyWide(target, B);
  addMultiple(target, A, 2 * x);
  if (isNegative(target)) scale(target, -1);
}

/** Q(x) modulo 2^64. @inline */
export function lowValue(x: i64): u64 {
  const halfRoot = load<u64>(A) * x + ((load<u64>(B) >> 1) | (load<u64>(B, 8) << 63));
  return (halfRoot * (halfRoot + parity) - lowQuarterD) * inverseOfA;
}

/** Q(x) as a float. @inline */
export function roughValue(x: i32): f64 {
  const root = roughA * (f64(2 * x) + bOverA);
  return (root * root - roughD) / (4 * roughA);
}
