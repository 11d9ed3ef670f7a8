// The strong Lucas test, with P = 1 and Q = (1 − D)/4. With n + 1 = d·2^s and d odd, a prime has
// U(d) ≡ 0, or V(d·2^r) ≡ 0 for some r < s.
//
// W(k) = V(2k)/Q^k is the Lucas sequence with parameters 1/Q − 2 and 1. It needs no powers of Q,
// so a bit costs two products. With d = 2m + 1:
//   U(d) ≡ 0 ⇔ W(m + 1) ≡ W(m)      V(d) ≡ 0 ⇔ W(m + 1) ≡ −W(m)      V(2k) ≡ 0 ⇔ W(k) ≡ 0
import { type Integer, toBigInt } from '@primekit/core';
import {
  climbTo,
  inverseSafe,
  isqrt,
  jacobiSafe,
  type Ring,
  trailingZeros,
  withRing,
} from '@primekit/modular';
import { runToEnd, type Steps } from '@primekit/runtime';

/** A square has no D. Few other numbers get this far, so few pay for a square root. */
const SQUARE_SUSPECTED_AT = 21;

/** Selfridge's D: the first of 5, −7, 9, −11... with (D / n) = −1. None if n shows itself composite. */
function discriminant(n: bigint): number | undefined {
  for (let size = 5; ; size += 2) {
    // Every D is 1 modulo 4, so (D / n) is (n / |D|).
    const symbol = jacobiSafe(Number(n % BigInt(size)), size);
    if (symbol === -1) return size % 4 === 1 ? size : -size;
    if (symbol === 0 && size < n) return undefined;
    if (size === SQUARE_SUSPECTED_AT && isqrt(n) ** 2n === n) return undefined;
  }
}

/** 1/q modulo n, as (1 − k·n)/q for the k that makes this whole: no long Euclid is needed. */
function reciprocal(q: number, n: bigint): bigint | undefined {
  const k = inverseSafe(Number(n % BigInt(q)), Math.abs(q));
  return k === undefined ? undefined : (1n - BigInt(k) * n) / BigInt(q);
}

/**
 * Whether an odd n ≥ 3 is a strong Lucas probable prime. n is the ring's modulus and its exponent
 * too. Its bits are those of m, a zero and s ones, which lead the upper term through d, 2d, 4d...
 */
export function* strongLucasSteps(ring: Ring, n: bigint): Steps<boolean> {
  const selfridge = discriminant(n);
  const overQ = selfridge === undefined ? undefined : reciprocal((1 - selfridge) / 4, n);
  if (overQ === undefined) return false;
  const s = trailingZeros(n + 1n);
  const ladder = ring.lucas(overQ - 2n);
  const [lower, upper] = ladder.terms;
  yield* climbTo(ring, ladder, s + 1);
  if (ring.compare(lower, upper) !== 0) return true;
  const zero = ring.residue(0n);
  for (let bit = s; bit > 1; bit--) {
    ladder.climb(bit + 1, bit);
    if (ring.compare(upper, zero) !== 0) return true;
    yield;
  }
  return false;
}

/**
 * The bare strong Lucas test, with Selfridge's parameters: the second half of Baillie-PSW. `false`
 * is certain.
 *
 * @example
 * strongLucas(5459); // true, though 5459 = 53 · 103
 * @throws `NOT_AN_INTEGER` or `UNSAFE_INTEGER` unless n is an exact integer.
 */
export function strongLucas(n: Integer): boolean {
  const value = toBigInt(n, 'n');
  if (value < 3n || value % 2n === 0n) return value === 2n;
  return runToEnd(withRing(value, value, (ring) => strongLucasSteps(ring, value)));
}
