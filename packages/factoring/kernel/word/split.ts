// Splits one composite word: as a square, or by p + 1 and then curves.
import { tryCurve } from './ecm';
import { tryPlusOne } from './plus-one';
import { CURVE_LEVELS, curveLevel, MOST_CURVES, serves, TRIAL_BOUND } from './tuning';

/** The root of a square, or else 1. Rounding n to a double moves its root by far less than 1/2. */
function squareRoot(n: u64): u64 {
  const root = u64(nearest<f64>(sqrt<f64>(f64(n))));
  return root * root === n ? root : 1;
}

/** A proper divisor, from a group whose order modulo it is smooth, or 1 if the curves run out. */
function smoothOrderDivisor(n: u64): u64 {
  let top = CURVE_LEVELS - 1;
  while (!serves(curveLevel(top), n)) top--;
  let divisor = tryPlusOne(n);
  let level = top;
  for (let curve: u32 = 0; divisor === 1 || divisor === n; curve++) {
    if (curve === MOST_CURVES) return 1;
    // Finding every factor at once suggests that they are small for these bounds.
    level = divisor === n ? max(level, 1) - 1 : min(level + 1, top);
    divisor = tryCurve(n, curve, level);
  }
  return divisor;
}

/** Slow but certain: it is what makes `split64` end on every input. */
function leastDivisor(n: u64): u64 {
  let divisor = u64(TRIAL_BOUND | 1);
  while (n % divisor !== 0) divisor += 2;
  return divisor;
}

/** A proper divisor, not always prime, of a composite with no prime factor below TRIAL_BOUND. */
export function split64(n: u64): u64 {
  let divisor = squareRoot(n);
  if (divisor === 1) divisor = smoothOrderDivisor(n);
  return divisor === 1 ? leastDivisor(n) : divisor;
}
