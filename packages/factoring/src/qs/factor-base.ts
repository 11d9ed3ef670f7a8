// Sets a kernel up for a number: its multiplier, its factor base, and the bounds of its sieve.
import { bitLength } from '@primekit/core';
import { writeWords } from '@primekit/modular';
import type { Steps } from '@primekit/runtime';
import { primeChunks } from '@primekit/sieve';
import { Families } from './families.js';
import type { Parameters } from './parameters.js';
import { wordsAt } from './records.js';
import type { SieveKernel } from './sieve-kernel.js';

export interface Setup {
  readonly n: bigint;
  readonly parameters: Parameters;
}

export interface FactorBase {
  /** A small multiple of n that is 0 or 1 modulo 4. */
  readonly discriminant: bigint;
  readonly oddPrimes: Uint32Array;
  readonly families: Families;
  readonly largePrimeLimit: number;
}

/** Primes are offered from ranges this wide: under a millisecond's work, and fewer than 4096. */
const WIDEST_OFFER = 16_384;

/** What each instance was last set up for, so that the pieces of a job do it only once. */
const loaded = /* @__PURE__ */ new WeakMap<SieveKernel, { setup: Setup; base: FactorBase }>();

function offerPrimes(instance: SieveKernel, start: number, width: number): number {
  let count = 0;
  for (const chunk of primeChunks(start, start + width - 1)) {
    wordsAt(instance, instance.OFFERED, count + chunk.length).set(chunk, count);
    count += chunk.length;
  }
  return count;
}

function planSieve(
  instance: SieveKernel,
  parameters: Parameters,
  discriminant: bigint,
): FactorBase {
  const { primeCount, length, leastSieved, slackBits, largeMultiple, pairBits } = parameters;
  const oddPrimes = wordsAt(instance, instance.PRIME, primeCount).slice();
  const squareRoots = wordsAt(instance, instance.SQUARE_ROOT, primeCount);
  const largePrimeLimit = Math.floor(largeMultiple * oddPrimes[primeCount - 1]);
  const cofactorLimit = Math.max(largePrimeLimit, 2 ** pairBits);
  const largestValue = (length / 2) * Math.sqrt(Number(discriminant) / 8);
  const threshold = Math.round(Math.log2(largestValue / cofactorLimit) - slackBits);
  instance.setDiscriminant(Number(discriminant & 1n), discriminant >> 2n, Number(discriminant));
  instance.setPlan(length, Math.max(1, threshold), leastSieved, largePrimeLimit, cofactorLimit);
  const families = new Families(Number(discriminant), oddPrimes, squareRoots, parameters);
  return { discriminant, oddPrimes, families, largePrimeLimit };
}

/** Returns the factor base, or else a prime factor of n that it met on the way. */
export function* loadSteps(instance: SieveKernel, setup: Setup): Steps<FactorBase | number> {
  const last = loaded.get(instance);
  if (last?.setup === setup) return last.base;
  loaded.delete(instance);
  const { n, parameters } = setup;
  const { primeCount } = parameters;
  const wordCount = Math.ceil(bitLength(n) / 32);
  writeWords(instance, instance.NUMBER.value, wordCount, n);
  const width = Math.min(WIDEST_OFFER, 20 * primeCount);
  let offered = offerPrimes(instance, 3, width);
  const multiplier = instance.startFactorBase(wordCount, offered);
  for (let start = 3 + width; ; start += width) {
    const held = instance.extendFactorBase(offered, primeCount);
    if (held < 0) return -held;
    if (held === primeCount) break;
    yield;
    offered = offerPrimes(instance, start, width);
  }
  const base = planSieve(instance, parameters, BigInt(multiplier) * n);
  loaded.set(instance, { setup, base });
  return base;
}
