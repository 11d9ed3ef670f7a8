// The second stage. If (i·D ± j)·Q is the identity modulo p, the giant step i·D·Q and the baby
// step j·Q have the same x there. With both tables divided through by Z, a pair costs one product.
import { allocateResidues, copy, multiply, subtract } from '@primekit/modular/kernel/montgomery';
import { multiplyTwo, subtractTwo } from '@primekit/modular/kernel/twins';
import { allocate } from '@primekit/runtime/kernel/arena';
import { invert, isUnit } from './gcd';
import { addPoints, allocatePoints, climb, copyPoint, doublePoint, register, zOf } from './points';
import { one, residueAt, t0, t1, t2, t3 } from './residues';

// A sequence of points, each of which is `stride` above the one `lag` before it. Its next 2·lag
// terms go round the registers from `head` on, with room for one more.
let stride: usize = 0;
let lag: u32 = 0;
let head: u32 = 0;

// For each point of a batch: its place in the table, its Z, and the product of the Zs before it.
let places: usize = 0;
let denominators: usize = 0;
let prefixes: usize = 0;

export function prepareStageTwo(batchSize: i32): void {
  stride = allocatePoints(1);
  places = allocate(4 * batchSize);
  denominators = allocateResidues(batchSize);
  prefixes = allocateResidues(batchSize + 1);
}

/** @inline */
function termAt(index: u32): usize {
  const size: u32 = 2 * lag + 1;
  return register(head + index < size ? head + index : head + index - size);
}

/** The result lasts until the next call. */
function nextTerm(): usize {
  const term = termAt(0);
  addPoints(termAt(2 * lag), termAt(lag), stride, term);
  head = head < 2 * lag ? head + 1 : 0;
  return term;
}

/** Q, 5Q, 7Q, 11Q, ...: the multiples that are prime to 6. */
export function beginBabySteps(point: usize): void {
  lag = 2;
  head = 0;
  const twice = register(4);
  doublePoint(twice, point);
  addPoints(stride, twice, point, point);
  addPoints(register(1), stride, twice, point);
  doublePoint(stride, stride);
  copyPoint(register(0), point);
  addPoints(register(2), stride, point, register(1));
  addPoints(register(3), stride, register(1), point);
}

/** first·D·Q, (first + 1)·D·Q, ... */
export function beginGiantSteps(point: usize, giantStep: u32, first: f64): void {
  lag = 1;
  head = 0;
  climb(point, giantStep);
  copyPoint(stride, register(0));
  climb(stride, u64(first));
}

/** @inline */
function bothHave(prime: u32, a: u32, b: u32): bool {
  return a % prime === 0 && b % prime === 0;
}

/** For a term of the sequence, which has no 3. No giant step has a prime above 11. @inline */
function isCoprime(odd: u32, wheel: u32): bool {
  return !(bothHave(5, wheel, odd) || bothHave(7, wheel, odd) || bothHave(11, wheel, odd));
}

/** Montgomery's trick: one inversion for a batch. Returns as `tabulate` does. */
function divideBatch(table: usize, count: u32): i32 {
  if (!invert(t0, residueAt(prefixes, count))) {
    let first: u32 = 0;
    while (isUnit(residueAt(denominators, first))) first++;
    return load<i32>(places + 4 * usize(first));
  }
  // t0 is the inverse of the product of the Zs up to the i-th.
  for (let i = i32(count) - 1; i >= 0; i--) {
    const x = residueAt(table, load<u32>(places + 4 * usize(i)));
    multiplyTwo(t1, t0, residueAt(prefixes, i), t0, t0, residueAt(denominators, i));
    multiply(x, x, t1);
  }
  return -1;
}

/**
 * Writes the x of the sequence's next terms to a batch of places in a table, but for places k
 * where 2k + 1 shares a prime with `wheel`. Returns −1, or the first place whose Z is no unit.
 */
export function tabulate(table: usize, from: u32, to: u32, wheel: u32): i32 {
  let count: u32 = 0;
  copy(prefixes, one);
  for (let place = from; place < to; place++) {
    if (bothHave(3, wheel, 2 * place + 1)) continue;
    const term = nextTerm();
    if (isCoprime(2 * place + 1, wheel)) {
      store<u32>(places + 4 * usize(count), place);
      copy(residueAt(table, place), term);
      copy(residueAt(denominators, count), zOf(term));
      multiply(residueAt(prefixes, count + 1), residueAt(prefixes, count), zOf(term));
      count++;
    }
  }
  return divideBatch(table, count);
}

/** A pair is two u16s: a place among the babies, and one among the giants. @inline */
function babyOf(pair: usize, babies: usize): usize {
  return residueAt(babies, load<u16>(pair, 0));
}

/** @inline */
function giantOf(pair: usize, giants: usize): usize {
  return residueAt(giants, load<u16>(pair, 2));
}

/** Whether the steps of every pair between two addresses differ modulo every prime of N. */
export function arePairsApart(babies: usize, giants: usize, start: usize, end: usize): bool {
  // Two products grow side by side, so that neither waits for its own last step.
  copy(t0, one);
  copy(t1, one);
  let at = start;
  for (; at + 4 < end; at += 8) {
    const giant = giantOf(at, giants);
    const nextGiant = giantOf(at + 4, giants);
    subtractTwo(t2, giant, babyOf(at, babies), t3, nextGiant, babyOf(at + 4, babies));
    multiplyTwo(t0, t0, t2, t1, t1, t3);
  }
  if (at < end) {
    subtract(t2, giantOf(at, giants), babyOf(at, babies));
    multiply(t0, t0, t2);
  }
  multiply(t0, t0, t1);
  return isUnit(t0);
}
