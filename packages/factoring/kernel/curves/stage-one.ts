// The first stages: a residue raised to a run of primes, and the gcd that ends a run. chains.ts
// multiplies a point by them.
import { fillOddPowers, raise } from '@primekit/modular/kernel/ladders';
import { copy, subtract } from '@primekit/modular/kernel/montgomery';
import { isUnit } from './gcd';
import { register, zOf } from './points';
import { one, t0 } from './residues';

const WINDOW_BITS: i32 = 3;
const exponentWords: usize = memory.data(8, 8);

/** Whether a point is the identity modulo no prime of N. */
export function isPointAlive(point: usize): bool {
  return isUnit(zOf(point));
}

function raiseToWord(x: usize, exponent: u64): void {
  const oddPowers = register(0);
  copy(oddPowers, x);
  fillOddPowers(oddPowers, 1 << (WINDOW_BITS - 1));
  copy(x, one);
  store<u64>(exponentWords, exponent);
  raise(x, oddPowers, WINDOW_BITS, exponentWords, 64 - i32(clz(exponent)), 0);
}

export function raiseTo(x: usize, exponent: f64): void {
  raiseToWord(x, u64(exponent));
}

/** Raises x to each u32 between two addresses, as many at a time as fit a word. */
export function raiseToEach(x: usize, start: usize, end: usize): void {
  let exponent: u64 = 1;
  for (let at = start; at < end; at += 4) {
    const prime = u64(load<u32>(at));
    if (clz(exponent) + clz(prime) < 64) {
      raiseToWord(x, exponent);
      exponent = 1;
    }
    exponent *= prime;
  }
  raiseToWord(x, exponent);
}

/** Whether x is 1 modulo no prime of N. */
export function isPowerAlive(x: usize): bool {
  subtract(t0, x, one);
  return isUnit(t0);
}
