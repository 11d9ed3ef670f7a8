// The tuning of rho, p − 1 and ECM.

/** Roughly what a product modulo a number of this length takes, with its share of the sums. */
export const productNanoseconds = (bits: number): number => 3 + bits / 12 + bits ** 2 / 2500;

/** Work between pauses. Less answers an abort sooner, and spends more on gcds. */
export const SLICE_NANOSECONDS = 1e6;
/** A gcd of huge numbers costs some eight products, so a slice must be several times that. */
export const LEAST_SLICE_PRODUCTS = 40;

/** Steps of rho for each gcd. More walks further past a find; fewer spends more on gcds. */
export const RHO_RUN = 512;
/** Constants for rho, or bases for p − 1, to try while each exposes all the primes at once. */
export const MOST_RESTARTS = 24;
/** How often one base or curve is run again to part primes that it exposed at the same step. */
export const MOST_SEPARATIONS = 32;

/** Starting ratios tried for each prime's chain. More shortens chains, and slows planning. */
export const CHAIN_RATIOS = 10;
/** Points that share an inversion in stage 2. More saves inversions, and crowds the cache. */
export const MOST_BATCH_POINTS = 512;
/** What a term of a polynomial's value costs, in products. Less moves stage 2 to them sooner. */
export const TERM_PRODUCTS = 0.06;
/** Turns of the wheel in a grid's giant step. More suits a huge B2, and takes more memory. */
export const MOST_GRID_TURNS = 32;
/** A grid's tables grow with the number, to 25 MB at this length. Longer ones go by pairs. */
export const MOST_GRID_BITS = 4096;
/** The numbers that one block of a plan covers: about a millisecond of planning. */
export const STAGE_ONE_SPAN = 2 ** 14;
export const STAGE_TWO_SPAN = 2 ** 20;
/** The blocks of a stage that a plan keeps, some 25 MB. Later ones are planned for each curve. */
export const KEPT_STAGE_ONE_BLOCKS = 512;
export const KEPT_STAGE_TWO_BLOCKS = 192;
/** Plans up to this B2 are kept between calls, since making one costs several curves. */
export const MOST_SHARED_B2 = 2 ** 21;
export const MOST_SHARED_PLANS = 24;

/** Curves that take less than this in all need no workers. Less starts them for smaller jobs. */
export const LEAST_SHARED_MILLISECONDS = 6;
/** While the workers start, the calling thread runs curves that take less than this. */
export const WORKER_START_MILLISECONDS = 40;
/** Work in a piece. More hides the messages; less wastes less once a factor is found. */
export const PIECE_MILLISECONDS = 15;
/** Pieces for each thread past one that is held up, as by a worker that is still starting. */
export const SPANS_AHEAD = 4;
