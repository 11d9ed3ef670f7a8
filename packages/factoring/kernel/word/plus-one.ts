// Williams's p + 1 method. The Lucas sequence V(k) = α^k + α^−k runs in a group of order p + 1 or
// p − 1, as its seed decides. That is as good as a curve at a quarter of the products in stage 1, but
// there are only those two groups. Montgomery's seed 2/7 picks the one whose order is a multiple
// of 6; trying the other as well does not pay. The bounds rise level by level, each going on from
// the last, since most words have a factor that the lowest finds.
import { montgomeryOne } from '@primekit/modular/kernel/word';
import { digitOf, plusOneMultiplier, topOf } from './multiplier';
import {
  gcdWithModulus,
  isRoomy,
  minus,
  modulus,
  plus,
  product,
  setModulus,
  square,
  tightened,
  times,
} from './residues';
import { compareSteps, isBabyStep, STEP_BYTES, STEPS } from './stage-two';
import { PLUS_ONE_LEVELS, plusOneLevel, serves } from './tuning';

/** a/7 modulo n: the multiple of 7 among a, a + n, ..., a + 6n, divided without overflow. */
function seventhOf(a: u64): u64 {
  let count: u64 = 0;
  while (((a % 7) + count * (modulus % 7)) % 7 !== 0) count++;
  return a / 7 + count * (modulus / 7) + ((a % 7) + count * (modulus % 7)) / 7;
}

/** V(j + k), from V(j), V(k) and V(j − k). */
function next(a: u64, b: u64, difference: u64): u64 {
  return minus(times(a, b), difference);
}

/** V(multiplier), where V(1) is the seed, on Montgomery's ladder. */
function climb<Residue>(seed: Residue, two: Residue, multiplier: usize): u64 {
  let odd = seed;
  let even = two;
  // With k the multiplier's bits above `place`, these are V(k) and V(k + 1) by their parity.
  for (let place = topOf(multiplier); place >= 0; place--) {
    const doublesOdd = digitOf(multiplier, place) !== digitOf(multiplier, place + 1);
    const doubling = select<Residue>(odd, even, doublesOdd);
    odd = minus(product(even, odd), seed);
    even = minus(square(doubling), two);
  }
  return tightened(digitOf(multiplier, 0) === 1 ? odd : even);
}

/** Fills STEPS as for a curve, with V in the place of x, and returns the first giant step. */
function takeSteps(v: u64, two: u64, stride: u32, count: u32): usize {
  const twice = next(v, v, two);
  let giants = STEPS;
  let previous = v;
  let current = v;
  for (let j: u32 = 1; j < stride / 2; j += 2) {
    if (isBabyStep(j, stride)) {
      store<u64>(giants, current);
      giants += STEP_BYTES;
    }
    const following = next(current, twice, previous);
    previous = current;
    current = following;
  }
  const giant = next(current, current, two);
  previous = two;
  current = giant;
  for (let k: usize = 0; k < usize(count); k++) {
    store<u64>(giants + k * STEP_BYTES, current);
    const following = next(current, giant, previous);
    previous = current;
    current = following;
  }
  return giants;
}

/** The divisor of n, which is prime to 7, that the levels for its length reveal. It may be 1 or n. */
export function tryPlusOne(n: u64): u64 {
  setModulus(n);
  const one = montgomeryOne(n);
  const two = plus(one, one);
  let v = seventhOf(two);
  let divisor: u64 = 1;
  for (let level: u32 = 0; level < PLUS_ONE_LEVELS && divisor === 1; level++) {
    const bounds = plusOneLevel(level);
    if (!serves(bounds, n)) break;
    const multiplier = plusOneMultiplier(level);
    v = isRoomy ? climb<i64>(v, two, multiplier) : climb<u64>(v, two, multiplier);
    divisor = gcdWithModulus(minus(v, two));
    if (divisor !== 1) break;
    divisor = compareSteps(takeSteps(v, two, bounds.stride, bounds.giants), bounds.giants);
  }
  return divisor;
}
