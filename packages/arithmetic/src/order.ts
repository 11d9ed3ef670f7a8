// Orders in the group of units modulo n. An order divides the size of the group, so it is found by
// factoring that size and asking, for each prime of it, how much of that prime is needed.
import {
  anyBigInt,
  checkInteger,
  type Integer,
  type Like,
  MAX_SAFE,
  toResult,
} from '@primekit/core';
import { type Factorization, factorize } from '@primekit/factoring';
import { gcd, lcm, perfectPower, powMod } from '@primekit/modular';
import { isPrime } from '@primekit/primality';
import { checkPositive } from './define.js';
import { minusOne, over, raise, times } from './exact.js';
import { totientAt } from './rules.js';

/** The units modulo a prime power, or twice one. All its integers are of one type. */
interface Units {
  readonly modulus: Integer;
  readonly size: Integer;
  readonly sizeFactors: Factorization;
}

/** As a number if it is safe, for then nothing below needs a bigint, which is many times slower. */
function toModulus(n: unknown): Integer {
  checkPositive(n);
  return typeof n === 'bigint' && n <= MAX_SAFE ? Number(n) : n;
}

function remainder(a: Integer, modulus: Integer): Integer {
  if (typeof modulus === 'bigint') return BigInt(a) % modulus;
  return typeof a === 'number' ? a % modulus : Number(a % BigInt(modulus));
}

function unitsModulo(prime: Integer, exponent: number): Units {
  const sizeFactors: Factorization = factorize(minusOne(prime));
  if (exponent > 1) sizeFactors.push([prime, exponent - 1]);
  return { modulus: raise(prime, exponent), size: totientAt(prime, exponent), sizeFactors };
}

function orderIn({ modulus, size, sizeFactors }: Units, unit: Integer): Integer {
  let order = size;
  for (const [prime, exponent] of sizeFactors) {
    order = over(order, raise(prime, exponent));
    for (let x = powMod(unit, order, modulus); x > 1; x = powMod(x, prime, modulus)) {
      order = times(order, prime);
    }
  }
  return order;
}

/** The units modulo n if they are cyclic: n is 1, 2, 4, p^k or 2p^k. Telling takes no factoring. */
function cyclicUnits(n: Integer): Units | undefined {
  if (n <= 2) return { modulus: n, size: 1, sizeFactors: [] };
  if (n === 4) return unitsModulo(2, 2);
  const twos = gcd(n, 4);
  if (twos > 2) return undefined;
  const odd = over(n, twos);
  const [base, exponent] = perfectPower(odd) ?? [odd, 1];
  if (!isPrime(base)) return undefined;
  const { size, sizeFactors } = unitsModulo(base, exponent);
  return { modulus: n, size, sizeFactors };
}

function generates({ modulus, size, sizeFactors }: Units, unit: Integer): boolean {
  return sizeFactors.every(([prime]) => powMod(unit, over(size, prime), modulus) > 1);
}

/**
 * The least k ≥ 1 with a^k ≡ 1 (mod n), or `undefined` if a and n share a factor. It factors n, and
 * p − 1 for each prime p of n.
 *
 * @example
 * multiplicativeOrder(10, 49); // 42
 * @throws `OUT_OF_RANGE` for n below 1; `NOT_AN_INTEGER`, `UNSAFE_INTEGER`
 */
export function multiplicativeOrder<A extends Integer, N extends Integer>(
  a: A,
  n: N,
): Like<A, N> | undefined {
  checkInteger(a, 'a');
  const modulus = toModulus(n);
  const unit = remainder(a, modulus);
  if (gcd(unit, modulus) > 1) return undefined;
  let order: Integer = 1;
  for (const [prime, exponent] of factorize(modulus)) {
    order = lcm(order, orderIn(unitsModulo(prime, exponent), unit));
  }
  return toResult<Like<A, N>>(order, anyBigInt(a, n));
}

/**
 * Whether the powers of a run through every residue that is coprime to n.
 *
 * @example
 * isPrimitiveRoot(3, 7); // true
 * @throws As `multiplicativeOrder` does.
 */
export function isPrimitiveRoot(a: Integer, n: Integer): boolean {
  checkInteger(a, 'a');
  const modulus = toModulus(n);
  const unit = remainder(a, modulus);
  if (gcd(unit, modulus) > 1) return false;
  const units = cyclicUnits(modulus);
  return units !== undefined && generates(units, unit);
}

/**
 * The least primitive root modulo n, or `undefined` if there is none. Modulo 1 it is 0.
 *
 * @example
 * primitiveRoot(41); // 6
 * primitiveRoot(8); // undefined
 * @throws As `multiplicativeOrder` does.
 */
export function primitiveRoot<N extends Integer>(n: N): Like<N> | undefined {
  const modulus = toModulus(n);
  const units = cyclicUnits(modulus);
  if (!units) return undefined;
  let root = 0;
  while (gcd(root, modulus) > 1 || !generates(units, root)) root++;
  return toResult<Like<N>>(root, anyBigInt(n));
}
