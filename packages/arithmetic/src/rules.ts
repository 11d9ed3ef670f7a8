// The built-in functions as rules on prime powers, in the form that `arithmeticFunction` takes.
import type { Integer } from '@primekit/core';
import type { Factorization } from '@primekit/factoring';
import { lcm } from '@primekit/modular';
import { extend, type PrimePowerRule } from './define.js';
import { geometricSum, minusOne, raise, times } from './exact.js';

export type IntegerRule = PrimePowerRule<Integer>;

function multiplicative(atPrimePower: IntegerRule['atPrimePower']): IntegerRule {
  return { identity: 1, atPrimePower, combine: times };
}

function ofSigns(atExponent: (exponent: number) => number): PrimePowerRule<number> {
  return {
    identity: 1,
    atPrimePower: (_prime, exponent) => atExponent(exponent),
    // Adding 0 turns -0 into 0.
    combine: (a, b) => a * b + 0,
  };
}

export function totientAt(prime: Integer, exponent: number): Integer {
  return exponent === 1 ? minusOne(prime) : times(minusOne(prime), raise(prime, exponent - 1));
}

export const TOTIENT: IntegerRule = /* @__PURE__ */ multiplicative(totientAt);

export const CARMICHAEL: IntegerRule = {
  identity: 1,
  // The units modulo a prime power are cyclic, but for the powers of 2 from 8 up.
  atPrimePower: (prime, exponent) =>
    totientAt(prime, prime < 3 && exponent >= 3 ? exponent - 1 : exponent),
  combine: lcm,
};

/**
 * A quicker `fold` for `CARMICHAEL`. A gcd of two huge powers takes quadratic time, and none is
 * needed: the value so far is made of smaller primes, so only p − 1 can share a factor with it.
 */
export function foldCarmichael(rule: IntegerRule, powers: Factorization): Integer {
  return powers.reduce((value, [prime, exponent]) => {
    if (typeof prime === 'number' || prime < 3 || exponent === 1) {
      return extend(rule, value, prime, exponent);
    }
    return times(extend(rule, value, prime, 1), raise(prime, exponent - 1));
  }, rule.identity);
}

export const MOEBIUS: PrimePowerRule<number> = /* @__PURE__ */ ofSigns((exponent) =>
  exponent === 1 ? -1 : 0,
);

export const LIOUVILLE: PrimePowerRule<number> = /* @__PURE__ */ ofSigns((exponent) =>
  exponent % 2 === 0 ? 1 : -1,
);

export const RADICAL: IntegerRule = /* @__PURE__ */ multiplicative((prime) => prime);

export const DIVISOR_COUNT: IntegerRule = /* @__PURE__ */ multiplicative((prime, exponent) =>
  typeof prime === 'bigint' ? BigInt(exponent) + 1n : exponent + 1,
);

export function divisorSumRule(power: number): IntegerRule {
  if (power === 0) return DIVISOR_COUNT;
  return multiplicative((prime, exponent) => geometricSum(raise(prime, power), exponent));
}
