/** Numbers below this are looked up. A larger table would slow the first call, which sieves it. */
export const TABLE_LENGTH = 65_536;

/** From this size up the async forms use workers. Below it, starting one costs more than the job. */
export const LEAST_POOLED_BITS = 1536;

/**
 * A search sieves by the primes below this. Each costs a remainder, and saves a share of the tests,
 * whose total cost grows faster than the cube of the size. The cap bounds memory and pauses.
 */
export function searchDepth(bits: number): number {
  return Math.min(Math.max(bits ** 3 / 4096, 256), 4_194_304);
}

/** Odd numbers in a search window, per bit. One window in 300 holds no prime and needs another. */
export const WINDOW_PER_BIT = 2;

/** Remainders between pauses, times the size in bits: about a millisecond. */
export const REMAINDER_BITS_PER_STEP = 4_194_304;

/**
 * One number above 2^64 is divided by the primes below this. A prime p saves a strong test one time
 * in p, and costs a pass over the number. The cap keeps all the passes within one pause.
 */
export function trialDepth(bits: number): number {
  return Math.max(Math.min(bits ** 2 / 256, 2 ** 29 / bits), 64);
}

/** Bases that `millerRabin` tries at once. They share a set-up, but a failure spares none of them. */
export const BASES_PER_GROUP = 10;
