// Arithmetic on positive integers of either type, so that a rule is written once. Two numbers give
// a number. One that has passed 2^53 never comes back below it, so one check at the end sees it.
import { type Integer, logarithm, PrimekitError } from '@primekit/core';

/** Some 20 million digits. Far past this, a product takes minutes or ends in a `RangeError`. */
const MOST_BITS = 2 ** 26;

export function times(a: Integer, b: Integer): Integer {
  return typeof a === 'number' && typeof b === 'number' ? a * b : BigInt(a) * BigInt(b);
}

/** For two numbers or two bigints, of which the second divides the first. */
export function over(a: Integer, b: Integer): Integer {
  return (a as number) / (b as number);
}

export function minusOne(a: Integer): Integer {
  return typeof a === 'number' ? a - 1 : a - 1n;
}

export function log2(n: Integer): number {
  return typeof n === 'number' ? Math.log2(n) : logarithm(n) / Math.LN2;
}

/** @throws `TOO_LARGE` for a result of more bits than can be worked with. */
export function checkBits(bits: number): void {
  if (bits <= MOST_BITS) return;
  throw new PrimekitError('TOO_LARGE', `the result would have more than ${MOST_BITS} bits`);
}

/** Not `**` on numbers, which may be off in the last place. */
export function raise(base: Integer, exponent: number): Integer {
  if (typeof base === 'bigint') return base ** BigInt(exponent);
  let power = 1;
  for (let i = 0; i < exponent && power < Infinity; i++) power *= base;
  return power;
}

/** 1 + ratio + … + ratio^last, for a ratio of at least 2. */
export function geometricSum(ratio: Integer, last: number): Integer {
  if (typeof ratio === 'bigint') {
    return last === 1 ? ratio + 1n : (ratio ** BigInt(last + 1) - 1n) / (ratio - 1n);
  }
  // The closed form would pass 2^53 where the sum does not.
  let sum = 1;
  for (let i = 0; i < last && sum < Infinity; i++) sum = sum * ratio + 1;
  return sum;
}
