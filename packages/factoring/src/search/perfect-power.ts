// Perfect powers, which no other search can split. `perfectPower` has no pauses, so a long number
// is taken one prime exponent at a time.
import { bitLength } from '@primekit/core';
import { iroot, looksLikePower, perfectPower } from '@primekit/modular';
import { isPrime } from '@primekit/primality';
import type { Steps } from '@primekit/runtime';
import type { Power } from '../powers.js';
import { QUICK_POWER_BITS } from '../tuning.js';

/** Above what trial division reaches, so that n! + 1 does not look like a power modulo them. */
const LEAST_FILTER_PRIME = 1e8;

/** n as a power of a smaller number, if it is one. No prime up to `roughness` divides n. */
export function* perfectPowerSteps(n: bigint, roughness: number): Steps<Power | undefined> {
  const bits = bitLength(n);
  if (bits <= QUICK_POWER_BITS) return perfectPower(n);
  const mostExponent = bits / Math.log2(Math.max(roughness, 2));
  for (let k = 2; k <= mostExponent; k++) {
    if (!isPrime(k)) continue;
    yield { stage: 'perfect powers', fraction: k / mostExponent };
    if (!looksLikePower(n, k, LEAST_FILTER_PRIME, isPrime)) continue;
    const root = iroot(n, k);
    if (root ** BigInt(k) === n) return [root, k];
  }
  return undefined;
}
