// A sieve's cost follows an interval's width, and the formula's only its height. So an interval is
// counted by one sieve or as π(stop) − π(start − 1), whichever is estimated to take less time.
import { type Interval, MAX_UINT64, mustBe } from '@primekit/core';
import { type Crew, retold, type Steps } from '@primekit/runtime';
import { countBySieve, sieveCountNanoseconds } from '@primekit/sieve';
import { countByFormula } from './formula.js';
import { formulaNanoseconds } from './tuning.js';

export const METHODS = ['auto', 'sieve', 'formula'] as const;

export type CountMethod = (typeof METHODS)[number];

/** A count that is added to the total, or taken from it. */
interface Summand {
  readonly sign: 1n | -1n;
  readonly nanoseconds: number;
  count(crew: Crew): Steps<bigint>;
}

function sieved(interval: Interval): Summand {
  const nanoseconds = sieveCountNanoseconds(interval);
  return { sign: 1n, nanoseconds, count: (crew) => countBySieve(interval, crew) };
}

function evaluated(x: bigint, sign: Summand['sign']): Summand {
  return { sign, nanoseconds: formulaNanoseconds(x), count: (crew) => countByFormula(x, crew) };
}

/** The formula for as much of an interval as it reaches, and a sieve for the rest. */
function formulaPlan({ start, stop }: Interval): Summand[] {
  const plan =
    stop <= MAX_UINT64
      ? [evaluated(stop, 1n)]
      : [evaluated(MAX_UINT64, 1n), sieved({ start: MAX_UINT64 + 1n, stop })];
  return start > 2n ? [...plan, evaluated(start - 1n, -1n)] : plan;
}

function costOf(plan: readonly Summand[]): number {
  return plan.reduce((sum, { nanoseconds }) => sum + nanoseconds, 0);
}

function planFor(interval: Interval, method: CountMethod): Summand[] {
  const { start, stop } = interval;
  if (method === 'formula') {
    if (stop <= MAX_UINT64) return formulaPlan(interval);
    throw mustBe('TOO_LARGE', 'stop', 'below 2^64 for the formula', stop);
  }
  if (stop - start > MAX_UINT64) {
    throw mustBe('TOO_LARGE', 'the width of a count', 'at most 2^64', stop - start + 1n);
  }
  const bySieve = [sieved(interval)];
  if (method === 'sieve' || start > MAX_UINT64) return bySieve;
  const byFormula = formulaPlan(interval);
  return costOf(byFormula) < costOf(bySieve) ? byFormula : bySieve;
}

/** How many primes an interval holds. Its start is at least 0. */
export function* countInterval(interval: Interval, method: CountMethod, crew: Crew): Steps<bigint> {
  if (interval.start > interval.stop || interval.stop < 2n) return 0n;
  const plan = planFor(interval, method);
  if (plan.length === 1) return yield* plan[0].count(crew);
  const whole = costOf(plan);
  let done = 0;
  let total = 0n;
  for (const { sign, nanoseconds, count } of plan) {
    const counting = retold(count(crew), (fraction) => ({
      stage: 'counting',
      fraction: (done + fraction * nanoseconds) / whole,
    }));
    total += sign * (yield* counting);
    done += nanoseconds;
  }
  return total;
}
