import { clamp } from '@primekit/core';
import { iroot, isqrt } from '@primekit/modular';
import { yFactor, Z_FACTOR } from './tuning.js';

/**
 * The cuts of Gourdon's formula, π(x) = A − B + C + D + Φ₀ + Σ. Any values within the stated bounds
 * give the same count; they only move work between the terms.
 */
export interface Parameters {
  /** Below 2^64. */
  readonly x: bigint;
  /** The largest prime factor of a leaf: x^(1/3) < y ≤ z. */
  readonly y: number;
  /** The largest ordinary leaf: z < x^(1/2), and z < 2^31. */
  readonly z: number;
  /** How many primes φ's table removes at once: 7, or π(x^(1/4)) if that is less. */
  readonly k: number;
  /** Leaves of primes above this belong to A: max(x^(1/4), x/y²), held to min(y, √(x/y)). */
  readonly xStar: number;
}

/** From here up y is above 5, so that B's primes and quotients all lie on the wheel. */
export const LEAST_X = 125n;

/** The primes that φ's table can remove. */
export const TABLE_PRIMES: readonly number[] = [2, 3, 5, 7, 11, 13, 17];

/** The valid parameters for x ≥ `LEAST_X` that are nearest to a wanted y and z. */
export function parametersFor(x: bigint, wantedY: number, wantedZ: number): Parameters {
  const belowRoot = Number(isqrt(x - 1n));
  const y = clamp(Math.floor(wantedY), Number(iroot(x, 3)) + 1, belowRoot);
  const z = clamp(Math.floor(wantedZ), y, belowRoot);
  const fourthRoot = isqrt(Number(isqrt(x)));
  const k = TABLE_PRIMES.filter((prime) => prime <= fourthRoot).length;
  // With y between its bounds, neither of these passes y or √(x/y).
  const xStar = Math.max(fourthRoot, Number(x / BigInt(y) ** 2n));
  return { x, y, z, k, xStar };
}

/** The quickest parameters for x ≥ `LEAST_X`. */
export function chooseParameters(x: bigint): Parameters {
  const size = Number(x);
  const y = yFactor(size) * Math.cbrt(size);
  return parametersFor(x, y, Z_FACTOR * y);
}
