// The host's tuning constants and cost estimates. kernel/tuning.ts has those of the inner loops.

/**
 * A segment and its slack should fit the L2 cache. Higher up there are many more sieving primes to
 * visit in each segment, and fewer, longer segments win.
 */
export function defaultSegmentKiB(stop: bigint): number {
  return stop < 30_000_000_000n ? 256 : 512;
}

/** A bucket keeps 23 bits for a place in a segment. */
export const MOST_SEGMENT_KIB = 8192;

/** Each bucket holds a part-filled block, so a tiny segment is enlarged until there are this few. */
export const MOST_BUCKETS = 16_384;

/** A lazy listing's first block: enough for a few hundred primes, in a few microseconds. */
export const FIRST_BLOCK_WIDTH = 1024;

/** A block may be this many times as wide as all before it, so what is never read stays in proportion. */
export const BLOCK_GROWTH = 3;

/** The same where survivors are tested. There is little set-up to share, and much to waste. */
export const TESTED_BLOCK_GROWTH = 0.5;

/** A lazy listing's first tested block takes about as long as getting it under way does. */
export const FIRST_TESTED_NANOSECONDS = 2e4;

/** Wider tested blocks are sieved a little deeper; narrower ones keep output flowing and threads even. */
export const MOST_TESTED_NANOSECONDS = 2e8;

/** The bits of a tested block take at most 4 MiB. */
export const WIDEST_TESTED: number = 30 * 2 ** 22;

/** Survivors below 2^64 that are tested between pauses: about a millisecond's worth. */
export const TEST_BATCH = 2048;

/**
 * Every block sets up its sieving primes anew, so it is many times √stop wide, within bounds on its
 * memory: 1 MiB to 128 MiB.
 */
export function widestBlock(stop: bigint): number {
  return Math.round(Math.min(Math.max(32 * Math.sqrt(Number(stop)), 30 * 2 ** 20), 30 * 2 ** 27));
}

/**
 * A piece of a count needs no memory for its result. At this width its sieving primes take under 1%
 * of its time, and its rough multipliers about as little.
 */
export function countPieceWidth(stop: bigint): number {
  const root = Math.sqrt(Number(stop));
  return Math.max(5e8, Math.min(3000 * root, 5e9), 500 * root);
}

/**
 * A kill loses the pieces in hand, so those of a count that is being saved take about a second.
 * From 10^17 up they take longer, to keep their set-up near a tenth.
 */
export function savedPieceWidth(stop: bigint): number {
  return Math.min(countPieceWidth(stop), Math.max(8 * Math.sqrt(Number(stop)), 2e9));
}

/**
 * Bytes decoded at a time. Their primes, or their text, should stay in the L2 cache. Shorter slices
 * leave more garbage, which makes V8's nursery grow during a long listing.
 */
export const SLICE_BYTES = 32_768;

/** Work shorter than this is over before a worker could start. */
export const POOL_NANOSECONDS = 4e7;

/** The least depth of a partial sieve, just past what the presieve does for nothing. */
export const SHALLOWEST_PARTIAL = 256;

/** The greatest. Past 2^64, the kernel needs seven times a sieving prime to fit 32 bits. */
export const DEEPEST_PARTIAL: number = 2 ** 29;

/** What it costs to test at all. Quicker sieves never load the testing kernel. */
export const LEAST_TESTING_NANOSECONDS = 3e4;

/** The cost, for each number and member, of matching a pattern. */
export const MATCH_NANOSECONDS = 0.01;

/**
 * Roughly what sieving takes: a cost for each number, and one for each sieving prime.
 * @param originBits The size of a start past 2^64, which each prime must divide; else 0.
 */
export function sieveNanoseconds(width: number, depth: number, originBits: number): number {
  const perNumber = 0.075 * (depth / 1e5) ** 0.24;
  const perPrime = 5 + originBits / 8;
  return perNumber * width + (perPrime * depth) / Math.log(depth);
}

/** Roughly what it takes to test a survivor: in a batch below 2^64, and alone if it is wider. */
export function testNanoseconds(
  bits: number,
  isWide: boolean,
): { composite: number; prime: number } {
  if (!isWide) return { composite: 20 + 2 * bits, prime: 20 + 4.8 * bits };
  const composite = 3000 + 0.12 * bits ** 2 + 0.0005 * bits ** 3;
  return { composite, prime: 3.3 * composite };
}
