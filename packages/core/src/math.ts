// What `Math` lacks, most of it for bigints.
import type { Integer } from './integer.js';

export function abs(n: bigint): bigint {
  return n < 0n ? -n : n;
}

export function min<T extends Integer>(a: T, b: T): T {
  return a < b ? a : b;
}

export function max<T extends Integer>(a: T, b: T): T {
  return a > b ? a : b;
}

export function clamp<T extends Integer>(value: T, least: T, most: T): T {
  return max(least, min(value, most));
}

/** The number of binary digits of n ≥ 0; none for 0. */
export function bitLength(n: bigint): number {
  const hex = n.toString(16);
  return 4 * (hex.length - 1) + 32 - Math.clz32(Number.parseInt(hex[0], 16));
}

/** The natural logarithm of n ≥ 1, also where n is too large for a floating-point number. */
export function logarithm(n: bigint): number {
  const rounded = Number(n);
  if (Number.isFinite(rounded)) return Math.log(rounded);
  const dropped = bitLength(n) - 64;
  return Math.log(Number(n >> BigInt(dropped))) + dropped * Math.LN2;
}
