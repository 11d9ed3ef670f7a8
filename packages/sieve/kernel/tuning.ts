// The kernel's tuning constants. src/tuning.ts has those that the host decides.

/**
 * Primes up to here are removed by repeating patterns. A pattern costs the same whatever its primes,
 * while crossing off gets cheaper as they grow; more patterns also crowd the L2 cache.
 */
export const LARGEST_PRESIEVED: u32 = 199;

/** Primes share a pattern while their product, which is its period in bytes, stays below this. */
export const LONGEST_PERIOD: u32 = 40_000;

/** A sieve of fewer bytes does without the patterns, which take 0.3 ms to draw on first use. */
export const LEAST_PRESIEVED_BYTES: u64 = 4096;

/** A short sieve gets a short segment, down to this: a prime that is presieved must not count as large. */
export const LEAST_SEGMENT_BYTES: u32 = 256;

/** Small primes are crossed off in slices that fit the L1 cache. */
export const SLICE_BYTES: u32 = 32_768;

/** Above this, a turn that starts in a slice runs so far past it that it leaves the L1 cache. */
export const LARGEST_SMALL: u32 = 24_000;

/**
 * Primes up to this many times the segment's bytes are medium. Whole turns cost less per multiple
 * than buckets do, until the slack that they run into outgrows the caches.
 */
export const MEDIUM_SEGMENTS: u32 = 4;

/** A rough multiplier costs three times what one in a turn does. Above this, they are that much rarer. */
export const LEAST_ROUGH: f64 = 1000;

/**
 * A longer list of rough multipliers serves smaller primes too, but must be sieved and kept. It ends
 * at this many times √stop, between the two bounds. The upper one must stay below 2^27.
 */
export const MULTIPLIERS_PER_ROOT: f64 = 25;
export const LEAST_MULTIPLIER_LIMIT: f64 = 5e6;
export const MOST_MULTIPLIER_LIMIT: f64 = 1e8;

/** A narrow sieve repays only a list that ends at this many times its bytes. */
export const MULTIPLIERS_PER_BYTE: f64 = 0.5;

/** Longer blocks are chained less often; shorter ones waste less at the end of each bucket. */
export const BLOCK_BYTES: usize = 8192;

/** The segment of the inner sieve that finds the sieving primes. */
export const SOURCE_SEGMENT_BYTES: u32 = 131_072;

/** Sieving primes are decoded from this many bytes at a time, which keeps them in the L1 cache. */
export const SOURCE_BATCH_BYTES: u32 = 1024;

/** One call takes in at most this many batches, so that the host can pause every millisecond. */
export const BATCHES_PER_CALL: u32 = 128;

/** Past 2^64 a prime costs a division for each limb, and one call does about this many. */
export const DIVISIONS_PER_CALL: u32 = 200_000;
