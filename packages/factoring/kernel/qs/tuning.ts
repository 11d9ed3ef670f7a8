// The kernel's tuning constants. src/qs/parameters.ts has those that follow the size of n.

/** Multipliers are below this. Larger ones seldom win, and each costs a step for every prime. */
export const MULTIPLIER_LIMIT: u32 = 100;

/** Multipliers are judged by the primes below this. More would judge better, at a fixed cost. */
export const MULTIPLIER_PRIME_LIMIT: u32 = 400;

/** Small primes are sieved in blocks that fit the L1 cache. */
export const BLOCK_BYTES: u32 = 32_768;

/** An interval up to this long misses the L1 cache too seldom to pay for blocks. */
export const LONGEST_UNBLOCKED: u32 = 49_152;

/** Above this, a prime hits a block too seldom to pay for entering its loop once a block. */
export const LARGEST_SMALL: u32 = 6000;

/** A prime that hits the interval less often than this, for each root, has its hits listed. */
export const LEAST_MEDIUM_HITS: u32 = 4;

/** The most hits in a list. Longer ones end fewer loops, and crowd the L1 cache. */
export const BATCH_HITS: u32 = 2048;

/** A family's first roots are found for this many primes at a time, within the L1 cache. */
export const ROOT_BATCH_ROWS: u32 = 256;

/** Allows for rounded weights and repeated primes. More finds more relations, and divides in vain more. */
export const MISSING_BITS_ALLOWANCE: f64 = 4;

/** A family stops at about two relations for each prime. Only a tiny number's would give more. */
export const MOST_RECORD_BYTES_PER_PRIME: u32 = 160;
