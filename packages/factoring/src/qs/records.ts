// Relations packed in 32-bit words, as kernel/qs/records.ts lays them out.
import type { KernelExports } from '@primekit/runtime';
import { factorSafe } from '../word.js';

export const FACTOR_COUNT = 0;
/** The cofactor's two halves, until `splitCofactors` puts its two large primes there. */
export const FIRST_LARGE = 1;
export const SECOND_LARGE = 2;
export const ROOT = 3;
export const ROOT_WORDS = 6;
export const FACTORS: number = ROOT + ROOT_WORDS;

/** Stands for the first large prime of a record that is no relation after all. */
const REJECTED = 0;

/** An address or a count that a kernel exports. */
export type Global = { readonly value: number };

/** A view that is void once the kernel allocates again. */
export function wordsAt(instance: KernelExports, { value }: Global, length: number): Uint32Array {
  return new Uint32Array(instance.memory.buffer, value, length);
}

/** The number with these little-endian words. */
export function fromWords(words: Uint32Array): bigint {
  return words.reduceRight((high, word) => (high << 32n) | BigInt(word), 0n);
}

/**
 * Splits the cofactors past the limit, in the records from word `start` on. Any other is 1 or a
 * prime, since it has no factor in the factor base.
 */
export function splitCofactors(records: Uint32Array, start: number, largePrimeLimit: number): void {
  for (let at = start; at < records.length; at += FACTORS + records[at + FACTOR_COUNT]) {
    const cofactor = records[at + FIRST_LARGE] + 2 ** 32 * records[at + SECOND_LARGE];
    if (cofactor <= largePrimeLimit) continue;
    const [[least]] = factorSafe(cofactor);
    const isUseful = Math.max(least, cofactor / least) <= largePrimeLimit;
    records[at + FIRST_LARGE] = isUseful ? cofactor / least : REJECTED;
    records[at + SECOND_LARGE] = least;
  }
}
