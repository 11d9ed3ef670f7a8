// Primality from 2^64 up.
import { bitLength } from '@primekit/core';
import { type Ring, withRing } from '@primekit/modular';
import type { Steps } from '@primekit/runtime';
import { strongTestSteps } from './miller-rabin.js';
import { oddPrimesPast } from './small-primes.js';
import { strongLucasSteps } from './strong-lucas.js';
import { trialDepth } from './tuning.js';

/** The least strong pseudoprime to the first 13 prime bases. */
export const EXACT_BELOW: bigint = 3317044064679887385961981n;

/** The least to the first 12. */
const TWELVE_BASES_BELOW = 318665857834031151167461n;

const ODD_BASES = [3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n];

/** Whether trial division, to a depth that suits its size, finds a factor of n ≥ 2^64. */
export function hasSmallFactor(n: bigint): boolean {
  if ((n & 1n) === 0n) return true;
  const depth = trialDepth(bitLength(n));
  const primes = oddPrimesPast(2 * depth);
  // One long division serves as many primes as have a product that floating point holds exactly.
  for (let first = 0, end = 0; primes[first] < depth; first = end) {
    let product = 1;
    while (product * primes[end] <= Number.MAX_SAFE_INTEGER) product *= primes[end++];
    const rest = Number(n % BigInt(product));
    // Below 2^53 no fraction of a quotient is rounded away, and dividing is faster than `%`.
    for (let i = first; i < end; i++) if (Number.isInteger(rest / primes[i])) return true;
  }
  return false;
}

function* test(ring: Ring, n: bigint): Steps<boolean> {
  // Base 2 goes alone, since it is the cheapest and exposes nearly every composite.
  if (!(yield* strongTestSteps(ring, n, [2n]))) return false;
  if (n >= EXACT_BELOW) return yield* strongLucasSteps(ring, n);
  return yield* strongTestSteps(
    ring,
    n,
    n < TWELVE_BASES_BELOW ? ODD_BASES.slice(0, -1) : ODD_BASES,
  );
}

/**
 * Whether an odd n ≥ 2^64 is prime: exactly below EXACT_BELOW, and by Baillie-PSW from there on.
 * Does no trial division.
 */
export function probablePrimeSteps(n: bigint): Steps<boolean> {
  return withRing(n, n, (ring) => test(ring, n));
}
