import { checkInteger, type Integer } from '@primekit/core';
import { runToEnd, type Steps } from '@primekit/runtime';
import { EXACT_BELOW, hasSmallFactor, probablePrimeSteps } from './large.js';
import { isSmallPrime } from './small-primes.js';
import { TABLE_LENGTH } from './tuning.js';
import { isPrimeWord, isWord, wordKernel } from './word-kernel.js';

/** What is known of a number. `'neither'` is for those below 2. */
export type Primality = 'prime' | 'probable-prime' | 'composite' | 'neither';

/**
 * Whether n is prime. Exact below 3317044064679887385961981. From there up it is the Baillie-PSW
 * test, which no composite is known to pass.
 *
 * @example
 * isPrime(101); // true
 * isPrime(2n ** 64n + 1n); // false
 * @throws `NOT_AN_INTEGER` or `UNSAFE_INTEGER` unless n is an exact integer.
 */
export function isPrime(n: Integer): boolean {
  if (typeof n === 'bigint') {
    if (isWord(n)) return isPrimeWord(n);
    return n > 0n && !hasSmallFactor(n) && runToEnd(probablePrimeSteps(n));
  }
  checkInteger(n, 'n');
  return n < TABLE_LENGTH ? isSmallPrime(n) : (n & 1) === 1 && wordKernel.shared.isPrime53(n) !== 0;
}

function verdict(n: Integer, passes: boolean): Primality {
  if (passes) return n < EXACT_BELOW ? 'prime' : 'probable-prime';
  return n < 2 ? 'neither' : 'composite';
}

/**
 * `isPrime`, saying whether the answer is certain. `'composite'` always is.
 *
 * @example
 * primality(2n ** 64n + 13n); // 'prime'
 * primality(2n ** 127n - 1n); // 'probable-prime'
 * @throws `NOT_AN_INTEGER` or `UNSAFE_INTEGER` unless n is an exact integer.
 */
export function primality(n: Integer): Primality {
  return verdict(n, isPrime(n));
}

/** `primality`, with pauses. */
export function* primalitySteps(n: bigint): Steps<Primality> {
  if (n < 0n || isWord(n)) return primality(n);
  return verdict(n, !hasSmallFactor(n) && (yield* probablePrimeSteps(n)));
}
