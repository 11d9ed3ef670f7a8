// The tuning constants of factoring in bulk.

/** The widest window. Wider ones share each prime's division better, but leave the cache. */
export const WINDOW: u32 = 4096;

/** A prime much larger than the window seldom hits it, yet costs a division all the same. */
export const DEPTH_PER_NUMBER: u32 = 32;

/** Sieving a number costs about an eighth of factoring one, and a window has a fixed cost too. */
export const SPARSEST_SIEVED: u64 = 8;
export const SHORTEST_SIEVED: u32 = 16;

/** A word above 2^32 may need a search, so this many of them make a call of some milliseconds. */
export const MOST_SEARCHES: u32 = 128;
