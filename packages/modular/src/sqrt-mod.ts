/**
 * Square roots modulo a prime p. One power serves unless p ≡ 1 (mod 8). Then Müller's Lucas
 * sequence takes two products for each bit of p, however many twos divide p − 1. The root is
 * squared before it is returned, so a composite modulus cannot give a false one.
 */
import {
  anyBigInt,
  bitLength,
  type Integer,
  type Like,
  min,
  mustBe,
  toBigInt,
  toResult,
} from '@primekit/core';
import { runToEnd } from '@primekit/runtime';
import { inverseOf } from './inverse.js';
import { jacobi } from './jacobi.js';
import { lucasSteps } from './ladders.js';
import { powMod } from './pow-mod.js';
import { mod } from './residue.js';
import { rootOf } from './roots.js';

/** If a·t² − 4 is no square, V_((p − 1) / 4) from V_1 = a·t² − 2 is a root of a·t². */
function muellerRoot(a: bigint, p: bigint): bigint | undefined {
  // Modulo a square no symbol is −1. Modulo a prime every other t serves, so the bound is far off.
  if (rootOf(p, 2) ** 2n === p) return undefined;
  const lastTry = BigInt(64 + bitLength(p) ** 2);
  for (let t = 1n; t <= lastTry; t++) {
    const scaled = (a * t * t) % p;
    if (jacobi(scaled - 4n, p) !== -1) continue;
    const inverse = inverseOf(t, p);
    if (inverse === undefined) return undefined;
    const v = runToEnd(lucasSteps(scaled - 2n, p >> 2n, p));
    return (v * inverse) % p;
  }
  return undefined;
}

/** A root of the non-zero square a, provided that p is an odd prime. */
function candidateRoot(a: bigint, p: bigint): bigint | undefined {
  if (p % 4n === 3n) return powMod(a, (p + 1n) >> 2n, p);
  if (p % 8n === 1n) return muellerRoot(a, p);
  // Atkin: 2 is no square, so i = (2a)^((p − 1) / 4) is a root of −1, and (i − 1)² = −2i.
  const v = powMod(2n * a, p >> 3n, p);
  const i = (2n * a * v * v) % p;
  return mod(a * v * (i - 1n), p);
}

/**
 * The smaller square root of a modulo a prime, or `undefined` if a has none.
 *
 * The modulus is not tested beforehand. With a composite one the call still ends: it throws, or
 * gives a true root (perhaps not the least), or `undefined` where there is truly none.
 *
 * @example
 * sqrtMod(10, 13); // 6
 * sqrtMod(5, 13); // undefined
 * @throws `OUT_OF_RANGE` if the modulus is below 2 or turns out not to be prime.
 */
export function sqrtMod<A extends Integer, P extends Integer>(
  a: A,
  prime: P,
): Like<A, P> | undefined {
  const value = toBigInt(a, 'a');
  const p = toBigInt(prime, 'the modulus', 2);
  const square = mod(value, p);
  const asBigInt = anyBigInt(a, prime);
  if (square === 0n || p === 2n) return toResult<Like<A, P>>(square, asBigInt);
  const symbol = p % 2n === 0n ? 0 : jacobi(square, p);
  if (symbol === -1) return undefined;
  const root = symbol === 1 ? candidateRoot(square, p) : undefined;
  if (root === undefined || (root * root) % p !== square) {
    throw mustBe('OUT_OF_RANGE', 'the modulus', 'prime', prime);
  }
  return toResult<Like<A, P>>(min(root, p - root), asBigInt);
}
