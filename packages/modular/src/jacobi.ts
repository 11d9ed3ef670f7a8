/**
 * The Jacobi symbol by quadratic reciprocity: take out the twos, swap, reduce. It moves to floating
 * point as soon as the denominator fits, so a small numerator costs one long division.
 */
import { abs, checkInteger, type Integer, MAX_SAFE, mustBe } from '@primekit/core';
import { trailingZeros } from './residue.js';

/**
 * Whether (2^twos · odd / n) is minus (n / odd), given both modulo 8. Two is a non-residue
 * of n ≡ ±3 (mod 8), and a swap changes the sign when both are 3 (mod 4).
 */
function flips(twos: number, odd: number, n: number): boolean {
  const fromTwos = twos % 2 === 1 && (n === 3 || n === 5);
  return fromTwos !== ((odd & n & 2) !== 0);
}

/** (a / n) for safe integers, with a ≥ 0 and n odd and positive. */
export function jacobiSafe(a: number, n: number, initialSign = 1): number {
  let sign = initialSign;
  let top = a;
  let bottom = n;
  while (top > 0) {
    let twos = 0;
    for (; (top & 1) === 0; twos++) top /= 2;
    if (flips(twos, top & 7, bottom & 7)) sign = -sign;
    const rest = bottom - Math.floor(bottom / top) * top;
    bottom = top;
    top = rest;
  }
  return bottom === 1 ? sign : 0;
}

const lowBits = (n: bigint): number => Number(n & 7n);

function jacobiBig(a: bigint, n: bigint, initialSign: number): number {
  let sign = initialSign;
  let top = a % n;
  let bottom = n;
  while (bottom > MAX_SAFE) {
    if (top === 0n) return 0;
    const twos = trailingZeros(top);
    const odd = twos === 0 ? top : top >> BigInt(twos);
    if (flips(twos, lowBits(odd), lowBits(bottom))) sign = -sign;
    top = bottom % odd;
    bottom = odd;
  }
  return jacobiSafe(Number(top), Number(bottom), sign);
}

/**
 * The Jacobi symbol (a / n): 1, −1, or 0 if a and n share a factor. For a prime n it says whether
 * a is a square modulo n.
 *
 * @example
 * jacobi(1001, 9907); // -1
 * @throws `OUT_OF_RANGE` unless n is odd and positive.
 */
export function jacobi(a: Integer, n: Integer): number {
  checkInteger(a, 'a');
  checkInteger(n, 'n');
  const low = typeof n === 'number' ? n & 7 : lowBits(n);
  if (n < 1 || low % 2 === 0) throw mustBe('OUT_OF_RANGE', 'n', 'odd and positive', n);
  const sign = a < 0 && low % 4 === 3 ? -1 : 1;
  if (typeof a === 'number' && typeof n === 'number') return jacobiSafe(Math.abs(a), n, sign);
  return jacobiBig(abs(BigInt(a)), BigInt(n), sign);
}
