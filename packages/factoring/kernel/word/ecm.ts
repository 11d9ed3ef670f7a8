// Lenstra's elliptic curve method for one word. Stage 1 multiplies a point by every small prime
// power, which sends it to the neutral point (0, 1) modulo p if the curve's order there is smooth.
import { EDWARDS_BYTES, EdwardsPoint, multiply } from './edwards';
import { curveMultiplier } from './multiplier';
import { gcdWithModulus, minus, modulus, plus, setModulus, times } from './residues';
import { compareSteps } from './stage-two';
import { setStart, takeSteps } from './steps';
import { curveLevel } from './tuning';

/**
 * Points (a/b, c/d) of infinite order, as a, b, c and d, on curves with torsion Z/12 or Z/2 × Z/8.
 * Their orders modulo p are multiples of 12 or 16, and so the likelier to be smooth. Those whose
 * orders hold the most twos, threes and fives on average come first.
 */
const GOOD_POINTS = memory.data<u16>([
  10744, 10865, 2975, 15457, 6989, 3379, 723, 118, 1, 7, 5, 23, 18275, 13699, 45625, 4298, 17, 19,
  17, 33, 33, 545, 153, 190, 623, 103, 979, 589, 117, 133, 1, 337, 51, 19, 4913, 377, 2873, 2752,
  39325, 41059, 202, 23965, 2136, 8065, 841, 791, 125, 91, 2223, 1165, 3887, 4055, 11, 349, 13, 137,
  1025, 158, 697, 25, 2475, 2579, 95, 389, 34447, 34247, 18725, 43367, 2401, 10081, 1817, 4267, 396,
  565, 21266, 21205, 319, 403, 551, 901, 3, 1, 45, 19, 943, 979, 1271, 2329, 765, 509, 75, 653, 119,
  841, 931, 1031, 5, 247, 425, 433, 25, 89, 5, 4, 520, 569, 4802, 577, 1331, 1843, 115, 79, 1984,
  1985, 243, 2165, 2023, 5197, 7429, 6971, 1320, 27241, 15548, 15791, 9639, 5245, 17629, 20765,
]);
const GOOD_CURVES: u32 = 32;

const POINT = memory.data(EDWARDS_BYTES, 16);

/** Only ratios matter, so plain integers serve as residues. */
function startOf(curve: u32): EdwardsPoint<u64> {
  const row = GOOD_POINTS + 8 * (curve % GOOD_CURVES);
  // Less than one word in a thousand gets past the list, to curves that are only ordinary.
  const a = u32(load<u16>(row)) + curve / GOOD_CURVES;
  const b = u32(load<u16>(row, 2));
  const c = u32(load<u16>(row, 4));
  const d = u32(load<u16>(row, 6));
  const point = changetype<EdwardsPoint<u64>>(POINT);
  point.x = u64(a * d) % modulus;
  point.y = u64(b * c) % modulus;
  point.z = u64(b * d) % modulus;
  point.t = u64(a * c) % modulus;
  return point;
}

/** The divisor of n that one curve reveals, which may be 1 or n. */
export function tryCurve(n: u64, curve: u32, level: u32): u64 {
  setModulus(n);
  const p = startOf(curve);
  // In Montgomery's form, (A + 2)/4 is x²y²/(1 − x²)(1 − y²), and the x of a point (1 + y)/(1 − y).
  const xy = times(p.x, p.y);
  const zz = times(p.z, p.z);
  const below = times(minus(zz, times(p.x, p.x)), minus(zz, times(p.y, p.y)));
  multiply(p, curveMultiplier(level));
  const divisor = gcdWithModulus(p.x);
  if (divisor !== 1) return divisor;
  setStart(times(xy, xy), below, plus(p.z, p.y), minus(p.z, p.y));
  const bounds = curveLevel(level);
  return compareSteps(takeSteps(bounds.stride, bounds.giants), bounds.giants);
}
