// Stage 1 of ECM, on Edwards curves x² + y² = 1 + dx²y². Their formulas never use d, so any point
// defines its own curve. A doubling takes seven products in two independent rounds, and signed
// digits leave one addition for every five doublings: less work than Montgomery's ladder.
import { digitOf, topOf } from './multiplier';
import { isRoomy, minus, plus, product, square, tightened } from './residues';
import { MOST_DIGIT } from './tuning';

/** The point (x/z, y/z), with t = xy/z. */
@unmanaged
export class EdwardsPoint<Residue> {
  x: Residue;
  y: Residue;
  z: Residue;
  t: Residue;
}

export const EDWARDS_BYTES: i32 = 32;

/** The multiples of the point being multiplied, by each odd digit from −MOST_DIGIT up. */
const MULTIPLES = memory.data((MOST_DIGIT + 1) * EDWARDS_BYTES, 16);

/** @inline */
function multiple<Residue>(digit: i32): EdwardsPoint<Residue> {
  return changetype<EdwardsPoint<Residue>>(MULTIPLES + ((MOST_DIGIT + digit) >> 1) * EDWARDS_BYTES);
}

/** to = 2^count·p, for count ≥ 1. It does not read the t of p. */
function double<Residue>(to: EdwardsPoint<Residue>, p: EdwardsPoint<Residue>, count: i32): void {
  let x = p.x;
  let y = p.y;
  let z = p.z;
  for (let left = count; ; left--) {
    const zz = square(z);
    const xy = product(x, y);
    const xx = square(x);
    const yy = square(y);
    const e = plus(xy, xy);
    const g = plus(xx, yy);
    const h = minus(xx, yy);
    const f = minus(minus(g, zz), zz);
    z = product(f, g);
    x = product(e, f);
    y = product(g, h);
    if (left > 1) continue;
    to.x = x;
    to.y = y;
    to.z = z;
    to.t = product(e, h);
    return;
  }
}

/** to = p + q for p ≠ q, by the formula of Hisil, Wong, Carter and Dawson. */
function add<Residue>(
  to: EdwardsPoint<Residue>,
  p: EdwardsPoint<Residue>,
  q: EdwardsPoint<Residue>,
  needsT: bool,
): void {
  const xx = product(p.x, q.x);
  const yy = product(p.y, q.y);
  const f = plus(product(minus(p.x, p.y), plus(q.x, q.y)), minus(yy, xx));
  const g = plus(xx, yy);
  const zt = product(p.z, q.t);
  const tz = product(p.t, q.z);
  const e = plus(tz, zt);
  const h = minus(tz, zt);
  to.z = product(f, g);
  to.x = product(e, f);
  to.y = product(g, h);
  if (needsT) to.t = product(e, h);
}

/** @inline */
function copy<Residue>(to: EdwardsPoint<Residue>, p: EdwardsPoint<Residue>): void {
  memory.copy(changetype<usize>(to), changetype<usize>(p), EDWARDS_BYTES);
}

/** Leaves p doubled. */
function listMultiples<Residue>(p: EdwardsPoint<Residue>): void {
  copy(multiple<Residue>(1), p);
  double(p, p, 1);
  for (let digit = 1; digit <= MOST_DIGIT; digit += 2) {
    const positive = multiple<Residue>(digit);
    if (digit > 1) add(positive, multiple<Residue>(digit - 2), p, true);
    const negative = multiple<Residue>(-digit);
    negative.x = minus<Residue>(0, positive.x);
    negative.y = positive.y;
    negative.z = positive.z;
    negative.t = minus<Residue>(0, positive.t);
  }
}

function multiplyAs<Residue>(p: EdwardsPoint<Residue>, multiplier: usize): void {
  listMultiples(p);
  let place = topOf(multiplier);
  let sum = multiple<Residue>(digitOf(multiplier, place));
  // `sum` is the multiple by the digits from `place` up.
  while (true) {
    const from = place--;
    while (place > 0 && digitOf(multiplier, place) === 0) place--;
    double(p, sum, from - place);
    if (place === 0) break;
    add(p, p, multiple<Residue>(digitOf(multiplier, place)), false);
    sum = p;
  }
  p.x = tightened(p.x);
  p.y = tightened(p.y);
  p.z = tightened(p.z);
}

/** Multiplies a point by an even number in signed digits. Its t is lost. */
export function multiply(p: EdwardsPoint<u64>, multiplier: usize): void {
  if (isRoomy) multiplyAs(changetype<EdwardsPoint<i64>>(p), multiplier);
  else multiplyAs(p, multiplier);
}
