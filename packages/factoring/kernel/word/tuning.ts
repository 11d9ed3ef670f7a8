// The tuning constants of one-word factoring.

/**
 * Primes below this are tried by division. Each costs about a cycle on a cofactor above 2^32, and
 * spares a search of a microsecond or so when it divides.
 */
export const TRIAL_BOUND: u32 = 8192;

/** About one curve in five splits the hardest words, so that this many all but never fail. */
export const MOST_CURVES: u32 = 512;

/** One less than a power of 2. Larger digits need fewer additions, but a longer list of multiples. */
export const MOST_DIGIT: i32 = 7;

/** The bounds of a search. Higher levels cost more, and find larger factors. */
@unmanaged
export class Level {
  /** Stage 1 covers the prime powers up to here. At most 700. */
  bound: u16;
  /** The length of a giant step of stage 2: 42, 90 or 210. */
  stride: u16;
  /** How many of them it takes: from 4 to 128. */
  giants: u16;
  /** The level serves numbers of at least this many bits. */
  leastBits: u16;
}

/** p + 1 climbs through every level that serves a number. */
export const PLUS_ONE_LEVELS: u32 = 3;
// biome-ignore format: a row for each Level
const PLUS_ONE = memory.data<u16>([
  61, 90, 12, 0,
  199, 210, 30, 38,
  599, 210, 90, 57,
]);

/** Curves work at the highest, which suits two equal factors. */
export const CURVE_LEVELS: u32 = 6;
// biome-ignore format: a row for each Level
const CURVES = memory.data<u16>([
  19, 42, 6, 0,
  31, 90, 10, 32,
  61, 90, 18, 38,
  79, 210, 20, 48,
  139, 210, 30, 52,
  199, 210, 46, 60,
]);

/** @inline */
export function serves(level: Level, n: u64): bool {
  return 64 - clz<u64>(n) >= level.leastBits;
}

/** @inline */
export function plusOneLevel(level: u32): Level {
  return changetype<Level>(PLUS_ONE + level * offsetof<Level>());
}

/** @inline */
export function curveLevel(level: u32): Level {
  return changetype<Level>(CURVES + level * offsetof<Level>());
}
