// The built-in functions. Their rules are in rules.ts.
import { checkInteger, type Integer, type Like, mustBe } from '@primekit/core';
import type { Factorable, LikeFactorable } from '@primekit/divisors';
import { Kind } from '../kernel/kind.js';
import { evaluate, integerFunction, signFunction } from './built-in.js';
import {
  checkPositive,
  type IntegerFunction,
  type SignFunction,
  type Traits,
  toPositiveFactored,
  withDefinition,
} from './define.js';
import { checkBits, log2 } from './exact.js';
import {
  CARMICHAEL,
  DIVISOR_COUNT,
  divisorSumRule,
  foldCarmichael,
  LIOUVILLE,
  MOEBIUS,
  RADICAL,
  TOTIENT,
} from './rules.js';

/**
 * Euler's φ: how many of 1 to n are coprime to n.
 *
 * @example
 * totient(12); // 4
 * totient([[2n, 100]]); // 2n ** 99n
 * @throws `OUT_OF_RANGE` below 1; `BAD_DATA` for a malformed factorization; `UNSAFE_INTEGER` for a
 * number result past 2^53 − 1, and `TOO_LARGE` for a bigint one past 2^26 bits.
 */
export const totient: IntegerFunction = /* @__PURE__ */ integerFunction(Kind.Totient, 1, TOTIENT);

/**
 * Carmichael's λ: the least m such that a^m ≡ 1 (mod n) for every a coprime to n.
 *
 * @example
 * carmichael(561); // 80
 * @throws As `totient` does.
 */
export const carmichael: IntegerFunction = /* @__PURE__ */ integerFunction(
  Kind.Carmichael,
  1,
  CARMICHAEL,
  foldCarmichael,
);

/**
 * Möbius's μ: 0 if a square divides n, and else −1 to the number of its primes.
 *
 * @example
 * moebius(30n); // -1
 * @throws `OUT_OF_RANGE` below 1; `BAD_DATA` for a malformed factorization.
 */
export const moebius: SignFunction = /* @__PURE__ */ signFunction(Kind.Moebius, MOEBIUS);

/**
 * Liouville's λ: −1 to the number of n's primes, with repeats.
 *
 * @example
 * liouville(12); // -1
 * @throws As `moebius` does.
 */
export const liouville: SignFunction = /* @__PURE__ */ signFunction(Kind.Liouville, LIOUVILLE);

/**
 * The product of the distinct primes of n.
 *
 * @example
 * radical(360); // 30
 * @throws As `totient` does.
 */
export const radical: IntegerFunction = /* @__PURE__ */ integerFunction(Kind.Radical, 0, RADICAL);

/**
 * τ: how many positive divisors n has.
 *
 * @example
 * divisorCount(12); // 6
 * @throws As `totient` does.
 */
export const divisorCount: IntegerFunction = /* @__PURE__ */ integerFunction(
  Kind.DivisorCount,
  0,
  DIVISOR_COUNT,
);

type DivisorSum = IntegerFunction &
  (<N extends Factorable, Power extends Integer = number>(
    n: N,
    power?: Power,
  ) => Like<LikeFactorable<N>, Power>);

function sumOfDivisors(n: Factorable, power: Integer = 1): Integer {
  checkInteger(power, 'power');
  if (power < 0) throw mustBe('OUT_OF_RANGE', 'power', 'at least 0', power);
  const degree = Number(power);
  if (typeof n === 'bigint') {
    // Factoring may take long, so a result that is too large is refused before it.
    checkPositive(n);
    if (n > 1n) checkBits(degree * log2(n));
  }
  const factored = toPositiveFactored(n);
  if (typeof power === 'number') return evaluate(divisorSumRule(degree), degree, factored);
  const powers = factored.powers.map(([p, e]): [bigint, number] => [BigInt(p), e]);
  return evaluate(divisorSumRule(degree), degree, { ...factored, powers, asBigInt: true });
}

/** σ(n)/n first reaches 7 beyond 10^24. */
const DIVISOR_SUM_TRAITS: Traits = { kind: Kind.DivisorSum, excess: 7 };

/**
 * σ: the sum of the positive divisors of n, each raised to `power`, which is 1 if left out.
 *
 * @example
 * divisorSum(12); // 28
 * divisorSum(12, 2); // 210
 * @throws As `totient` does, and `OUT_OF_RANGE` for a negative power.
 */
export const divisorSum: DivisorSum = /* @__PURE__ */ withDefinition(sumOfDivisors, {
  values: 'integers',
  rule: /* @__PURE__ */ divisorSumRule(1),
  traits: DIVISOR_SUM_TRAITS,
} as const) as DivisorSum;
