// What a built-in function has beyond its rule: results that follow the argument, a limit on their
// size, and a case in the kernel.
import { type Integer, toResult } from '@primekit/core';
import type { Factorable, Factored, LikeFactorable } from '@primekit/divisors';
import type { Kind } from '../kernel/kind.js';
import {
  fold,
  type IntegerFunction,
  type PrimePowerRule,
  type SignFunction,
  toPositiveFactored,
  withDefinition,
} from './define.js';
import { checkBits, log2 } from './exact.js';
import type { IntegerRule } from './rules.js';

/** `fold`, or a quicker way to the same value. */
type ValueAt = (rule: IntegerRule, powers: Factored['powers']) => Integer;

/** @param degree The value at n is about n to this power. */
export function evaluate<T extends Integer>(
  rule: IntegerRule,
  degree: number,
  factored: Factored,
  valueAt: ValueAt = fold,
): T {
  const { powers, asBigInt } = factored;
  if (asBigInt) checkBits(powers.reduce((bits, [p, e]) => bits + degree * e * log2(p), 0));
  return toResult(valueAt(rule, powers), asBigInt);
}

export function integerFunction(
  kind: Kind,
  degree: number,
  rule: IntegerRule,
  valueAt?: ValueAt,
): IntegerFunction {
  const fn = <N extends Factorable>(n: N): LikeFactorable<N> =>
    evaluate(rule, degree, toPositiveFactored(n), valueAt);
  return withDefinition(fn, { values: 'integers', rule, traits: { kind, excess: 1 } } as const);
}

export function signFunction(kind: Kind, rule: PrimePowerRule<number>): SignFunction {
  const fn = (n: Factorable): number => fold(rule, toPositiveFactored(n).powers);
  return withDefinition(fn, { values: 'signs', rule, traits: { kind, excess: 1 } } as const);
}
