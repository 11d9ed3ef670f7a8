// All divisors in order, with no sort. Those that a further prime p allows are the old ones merged
// with p times the new ones, so the list feeds itself. It at least doubles with each prime, which
// makes the whole linear in the result.
import type { Integer } from '@primekit/core';
import type { Factorization } from '@primekit/factoring';
import { times } from './selection.js';

function withPrimePower(old: Integer[], prime: Integer, exponent: number): Integer[] {
  let power = prime;
  for (let i = 1; i < exponent; i++) power = times(power, prime);
  const merged = [old[0]];
  let kept = 1;
  // Those that have the whole power are not raised. They are the old ones times it, in order.
  let whole = 0;
  let nextWhole = power;
  for (let raised = 0; ; raised++) {
    // An old divisor may lie beyond every multiple so far.
    if (raised === merged.length) merged.push(old[kept++]);
    if (merged[raised] === nextWhole) {
      if (++whole === old.length) return merged;
      nextWhole = times(old[whole], power);
    } else {
      const multiple = times(merged[raised], prime);
      while (kept < old.length && old[kept] < multiple) merged.push(old[kept++]);
      merged.push(multiple);
    }
  }
}

/** `one` is in the type of the primes. If that is `number`, their product must be safe. */
export function mergeDivisors(powers: Factorization, one: Integer): Integer[] {
  let list = [one];
  for (const [prime, exponent] of powers) list = withPrimePower(list, prime, exponent);
  return list;
}
