// The chains of a block of primes, kept for later curves. kernel/curves/chains.ts has the idea.
import { bytesAt } from '@primekit/runtime';
import type { Ring } from './ring.js';
import { CHAIN_RATIOS } from './tuning.js';

/** A generous bound, for any prime up to the largest b1. */
const MOST_CHAIN_BYTES = 150;

export interface Chains {
  readonly code: Uint8Array;
  /** Where each prime's chain starts, and then where the last one ends. */
  readonly starts: Uint32Array;
}

/** The chains do not depend on the ring, whose kernel only does the work. */
export function chainsFor({ kernel }: Ring, primes: Uint32Array): Chains {
  const at = kernel.allocate(primes.length * MOST_CHAIN_BYTES);
  const starts = new Uint32Array(primes.length + 1);
  for (let i = 0; i < primes.length; i++) {
    starts[i + 1] = starts[i] + kernel.writeBestChain(at + starts[i], primes[i], CHAIN_RATIOS);
  }
  const code = bytesAt(kernel, at, starts[primes.length]).slice();
  kernel.freeFrom(at);
  return { code, starts };
}
