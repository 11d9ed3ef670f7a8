// The baby and giant steps of a curve's stage 2. They are taken on the same curve in Montgomery's
// form, where a point is kept as X : Z and a sum takes six products, given the difference of its
// terms. All the steps are then brought to a common Z, which needs no inversion.
import { minus, plus, product, square, times } from './residues';
import { isBabyStep, STEP_BYTES, STEPS } from './stage-two';

/** A point is the address of its X and Z. */
const POINT_BYTES: usize = STEP_BYTES;

/** j·Q for j = −5, −1, 1, 5, 7, 11, ... up to 107: the numbers prime to 6. */
const WHEEL = memory.data(38 * i32(POINT_BYTES), 16);
const TWICE = memory.data(i32(POINT_BYTES), 16);
const THRICE = memory.data(i32(POINT_BYTES), 16);
const FOURFOLD = memory.data(i32(POINT_BYTES), 16);
const SIXFOLD = memory.data(i32(POINT_BYTES), 16);

/** (A + 2)/4 of the curve By² = x³ + Ax² + x, as X : Z. */
const A24 = memory.data(i32(POINT_BYTES), 16);

/** @inline */
function xOf(point: usize): u64 {
  return load<u64>(point);
}

/** @inline */
function zOf(point: usize): u64 {
  return load<u64>(point, 8);
}

/** @inline */
function setPoint(point: usize, x: u64, z: u64): void {
  store<u64>(point, x);
  store<u64>(point, z, 8);
}

/** @inline */
function copyPoint(to: usize, from: usize): void {
  setPoint(to, xOf(from), zOf(from));
}

/** Where j·Q is, for j > 0. @inline */
function onWheel(j: u32): usize {
  return WHEEL + usize(2 + j / 3) * POINT_BYTES;
}

/** to = 2p */
function double(to: usize, p: usize): void {
  const sum = plus(xOf(p), zOf(p));
  const gap = minus(xOf(p), zOf(p));
  const sumSquared = times(sum, sum);
  const gapSquared = times(gap, gap);
  const fourXz = minus(sumSquared, gapSquared);
  const scaled = times(gapSquared, zOf(A24));
  const z = times(fourXz, plus(scaled, times(fourXz, xOf(A24))));
  setPoint(to, times(sumSquared, scaled), z);
}

/** to = p + q, given p − q. */
function add(to: usize, p: usize, q: usize, difference: usize): void {
  const px = xOf(p);
  const pz = zOf(p);
  const u = product(minus(px, pz), plus(xOf(q), zOf(q)));
  const v = product(plus(px, pz), minus(xOf(q), zOf(q)));
  const x = product(square(plus(u, v)), zOf(difference));
  setPoint(to, x, product(square(minus(u, v)), xOf(difference)));
}

/** Lists j·Q for the j below D/2 that are prime to D, then D·Q. Returns the address of that. */
function takeBabySteps(stride: u32): usize {
  const q = onWheel(1);
  double(TWICE, q);
  add(THRICE, TWICE, q, q);
  add(FOURFOLD, THRICE, q, TWICE);
  add(onWheel(5), THRICE, TWICE, q);
  add(SIXFOLD, FOURFOLD, TWICE, TWICE);
  // A point and its negative have the same X and Z.
  copyPoint(WHEEL, onWheel(5));
  copyPoint(WHEEL + POINT_BYTES, q);
  const half = stride / 2;
  for (let to = onWheel(7); to <= onWheel(half + 2); to += POINT_BYTES) {
    add(to, to - 2 * POINT_BYTES, SIXFOLD, to - 4 * POINT_BYTES);
  }
  let end = STEPS;
  for (let j: u32 = 1; j < half; j += 2) {
    if (!isBabyStep(j, stride)) continue;
    copyPoint(end, onWheel(j));
    end += POINT_BYTES;
  }
  add(end, onWheel(half + 2), onWheel(half - 2), FOURFOLD);
  return end;
}

/** Multiplies the X of each step by the Z of all that come before it, going either way. */
function gatherDenominators(first: usize, stop: usize, direction: isize): void {
  // Starting from a unit other than Montgomery's 1 scales all the steps alike.
  let gathered: u64 = 1;
  for (let step = first; step !== stop; step += direction * POINT_BYTES) {
    store<u64>(step, product(xOf(step), gathered));
    gathered = product(gathered, zOf(step));
  }
}

/** Sets the curve, by the fraction (A + 2)/4, and the point Q. @inline */
export function setStart(above: u64, below: u64, x: u64, z: u64): void {
  setPoint(A24, above, below);
  setPoint(onWheel(1), x, z);
}

/** Fills STEPS from Q, and returns the address of the first giant step. */
export function takeSteps(stride: u32, count: u32): usize {
  const giants = takeBabySteps(stride);
  const end = giants + usize(count) * POINT_BYTES;
  double(giants + POINT_BYTES, giants);
  // Steps of 2D make two chains, which overlap.
  add(giants + 2 * POINT_BYTES, giants + POINT_BYTES, giants, giants);
  add(giants + 3 * POINT_BYTES, giants + 2 * POINT_BYTES, giants, giants + POINT_BYTES);
  for (let to = giants + 4 * POINT_BYTES; to < end; to += POINT_BYTES) {
    add(to, to - 2 * POINT_BYTES, giants + POINT_BYTES, to - 4 * POINT_BYTES);
  }
  gatherDenominators(STEPS, end, 1);
  gatherDenominators(end - POINT_BYTES, STEPS - POINT_BYTES, -1);
  return giants;
}
