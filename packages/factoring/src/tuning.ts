/** A range's first segment. A longer one costs less for each number, but delays the first. */
export const FIRST_SEGMENT_LENGTH = 64;

/** Factorizations built ahead of a range's reader. More of them outlive a young collection. */
export const RANGE_BATCH_LENGTH = 128;

/** Entries that a FactorSieve fills at a time. More share each prime's cursors, but leave the cache. */
export const FACTOR_TABLE_SEGMENT = 262_144;

/**
 * The least work for which bulk printing turns to workers: done alone, to learn its pace; in the input
 * at hand, to repay their messages; and in all, to repay their start.
 */
export const BULK_SHARED_FROM_MS = { alone: 40, atHand: 10, inAll: 250 };

/** A piece of bulk input. Small ones share the work evenly; large ones need fewer messages. */
export const BULK_PIECE_BYTES = { least: 16_384, most: 131_072 };
export const BULK_PIECE_NUMBERS = { least: 2048, most: 32_768 };

/** Words times turns of the wheel in one call of trial division: about half a millisecond. */
export const TRIAL_STEP_WORK: number = 100_000;

/** Fermat's candidates between pauses, a multiple of 32: about a millisecond. */
export const FERMAT_STEP_CANDIDATES: number = 524_288;

/** Up to this length `perfectPower`, which is quicker but has no pauses, takes a few milliseconds. */
export const QUICK_POWER_BITS: number = 8192;

/** A part up to this length is tested whenever it is looked at. A longer one waits for the search. */
export const QUICK_TEST_BITS: number = 2048;

/**
 * How long workers carry on after a time limit, in case another round follows. Longer forgives a
 * slower caller, but holds up a process that has nothing more to do.
 */
export const SUSPENDED_WORKERS_MS: number = 250;

/** Where a method that is used alone gives up: after seconds, on a number of 100 digits. */
export const METHOD_BOUNDS = {
  untestedTrial: 65_536,
  fermatCandidates: 268_435_456,
  rhoIterations: 134_217_728,
  pMinus1B1: 1_000_000,
  ecmDigits: 25,
};
