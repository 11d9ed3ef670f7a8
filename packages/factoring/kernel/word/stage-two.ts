// Stage 2 catches an element Q whose order modulo p is one more prime, kD ± j. Then the giant step
// kD·Q and the baby step j·Q have the same x modulo p. At these bounds most pairs hold a prime, and
// trying them all is cheaper than choosing. Three baby steps a, b and c are tried with two products:
//
//   (x − a)(x − b)(x − c) = (x² + ab + bc + ca)(x − a − b − c) + (a + b)(b + c)(c + a)
import { gcdWithModulus, isRoomy, minus, modulus, plus, product, times } from './residues';

const MOST_BABIES = 24;
const MOST_GIANTS = 128;

/** A step is its x, and a word for the use of whoever takes it. */
export const STEP_BYTES: usize = 16;
/** The baby steps, and straight after them the giant steps. */
export const STEPS = memory.data((MOST_BABIES + MOST_GIANTS) * i32(STEP_BYTES), 16);

const VALUES = memory.data((8 * MOST_GIANTS * MOST_BABIES) / 3, 16);
/** The values are multiplied in four chains that take turns, so that none is waited for. */
const CHAINS_BYTES: usize = 4 * 8;

/** Laid over the three baby steps that it stands for. */
@unmanaged
class Cubic<Residue> {
  pairSum: Residue;
  sum: Residue;
  rest: Residue;
}

const CUBIC_BYTES: usize = 3 * STEP_BYTES;

/** Whether an odd j is prime to the stride. @inline */
export function isBabyStep(j: u32, stride: u32): bool {
  return j % 3 !== 0 && (j % 5 !== 0 || stride % 5 !== 0) && (j % 7 !== 0 || stride % 7 !== 0);
}

function makeCubics(end: usize): void {
  for (let at = STEPS; at < end; at += CUBIC_BYTES) {
    const a = load<u64>(at);
    const b = load<u64>(at, STEP_BYTES);
    const c = load<u64>(at, 2 * STEP_BYTES);
    const aPlusB = plus(a, b);
    const cubic = changetype<Cubic<u64>>(at);
    const others = times(plus(b, c), plus(c, a));
    cubic.pairSum = minus(others, times(c, c));
    cubic.sum = plus(aPlusB, c);
    cubic.rest = times(aPlusB, others);
  }
}

/** Lists the value of every cubic at every giant step, and returns the end of the list. */
function evaluate<Residue>(giants: usize, giantsEnd: usize): usize {
  let end = VALUES;
  for (let giant = giants; giant < giantsEnd; giant += STEP_BYTES) {
    const x = load<Residue>(giant);
    const xSquared = load<Residue>(giant, 8);
    for (let at = STEPS; at < giants; at += CUBIC_BYTES, end += 8) {
      const cubic = changetype<Cubic<Residue>>(at);
      const varying = product(plus(xSquared, cubic.pairSum), minus(x, cubic.sum));
      store<Residue>(end, plus(varying, cubic.rest));
    }
  }
  return end;
}

/** Multiplies each value by all that come before it in its chain. */
function accumulate<Residue>(end: usize): usize {
  for (let at = VALUES + CHAINS_BYTES; at < end; at += 8) {
    store<Residue>(at, product(load<Residue>(at), load<Residue>(at - CHAINS_BYTES)));
  }
  return end;
}

/** What the values before this address have in common with the modulus. */
function divisorBefore(end: usize): u64 {
  let all: u64 = 1;
  for (let at = max(end - CHAINS_BYTES, VALUES); at < end; at += 8) {
    all = times(isRoomy ? abs(load<i64>(at)) : load<u64>(at), all);
  }
  return gcdWithModulus(all);
}

/**
 * The divisor of the modulus, perhaps 1 or all of it, that the differences of x reveal between the
 * baby steps, which come in threes, and the giant steps after them. It uses them up.
 */
export function compareSteps(giants: usize, count: u32): u64 {
  const giantsEnd = giants + usize(count) * STEP_BYTES;
  makeCubics(giants);
  for (let at = giants; at < giantsEnd; at += STEP_BYTES) {
    store<u64>(at, times(load<u64>(at), load<u64>(at)), 8);
  }
  let high = isRoomy
    ? accumulate<i64>(evaluate<i64>(giants, giantsEnd))
    : accumulate<u64>(evaluate<u64>(giants, giantsEnd));
  let divisor = divisorBefore(high);
  // If every factor has shown before `high`, and none before `low`, some may have between them.
  for (let low = VALUES; divisor === modulus && high - low > 8; ) {
    const middle = ((low + high) / 16) * 8;
    const found = divisorBefore(middle);
    if (found === 1) low = middle;
    else {
      high = middle;
      divisor = found;
    }
  }
  return divisor;
}
