/** Modular powers, each in the cheapest arithmetic that holds its modulus. */
import { checkInteger, type Integer, type Like, MAX_SAFE } from '@primekit/core';
import { runToEnd } from '@primekit/runtime';
import { checkModulus, invMod } from './inverse.js';
import { fitsKernel, powerSteps } from './ladders.js';
import { mod, modSafe, powModSafe } from './residue.js';
import { LEAST_KERNEL_EXPONENT } from './tuning.js';

/** Sliding windows: one product for each run of exponent bits, from a table of odd powers. */
function windowedPower(base: bigint, exponent: bigint, m: bigint): bigint {
  const bits = exponent.toString(2);
  // Balances the table's 2^(width − 1) products against the bits / (width + 1) that use it.
  const width = Math.min(Math.max(Math.round(0.7 * Math.log2(bits.length) - 1.5), 1), 8);
  const oddPowers = [base];
  const square = width > 1 ? (base * base) % m : 0n;
  for (let i = 1; i < 1 << (width - 1); i++) oddPowers.push((oddPowers[i - 1] * square) % m);

  let result = 1n % m;
  for (let at = 0; at < bits.length; ) {
    const end = bits[at] === '0' ? at + 1 : bits.lastIndexOf('1', at + width - 1) + 1;
    let window = 0;
    for (; at < end; at++) {
      window = 2 * window + (bits[at] === '1' ? 1 : 0);
      result = (result * result) % m;
    }
    if (window > 0) result = (result * oddPowers[window >> 1]) % m;
  }
  return result;
}

/** For 0 ≤ base < m and exponent ≥ 0. */
function powModBig(base: bigint, exponent: bigint, m: bigint): bigint {
  if (m <= MAX_SAFE && exponent <= MAX_SAFE) {
    return BigInt(powModSafe(Number(base), Number(exponent), Number(m)));
  }
  const suitsKernel = exponent >= LEAST_KERNEL_EXPONENT && m % 2n === 1n && fitsKernel(m);
  return suitsKernel ? runToEnd(powerSteps(base, exponent, m)) : windowedPower(base, exponent, m);
}

/**
 * base^exponent modulo `modulus`, in [0, modulus). A negative exponent raises the inverse, and
 * 0^0 is 1. Not constant-time.
 *
 * @example
 * powMod(2, 1e15, 1000000007); // 264444359
 * powMod(3n, -1, 7); // 5n
 * @throws `OUT_OF_RANGE` if the modulus is below 1, or a negative exponent finds no inverse.
 */
export function powMod<B extends Integer, E extends Integer, M extends Integer>(
  base: B,
  exponent: E,
  modulus: M,
): Like<B, E, M>;
export function powMod(base: Integer, exponent: Integer, modulus: Integer): Integer {
  checkInteger(base, 'the base');
  checkInteger(exponent, 'the exponent');
  checkModulus(modulus, 'the modulus');
  if (exponent < 0) return powMod(invMod(base, modulus), -exponent, modulus);
  if (typeof base === 'number' && typeof exponent === 'number' && typeof modulus === 'number') {
    return powModSafe(modSafe(base, modulus), exponent, modulus);
  }
  const m = BigInt(modulus);
  return powModBig(mod(BigInt(base), m), BigInt(exponent), m);
}
