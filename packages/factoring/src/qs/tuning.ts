// The quadratic sieve's constants. parameters.ts has those that follow the size of n.

/** The positions sieved between pauses: about a millisecond's work. */
export const POSITIONS_PER_STEP = 2 ** 21;

/**
 * The positions in a piece for a worker, unless one family has more: from 5 to 130 milliseconds'
 * work. A worker idles between pieces, but a long one overshoots the end, or is lost to an abort.
 */
export const PIECE_POSITIONS = { least: 16_777_216, most: 268_435_456 };

/** Pieces shrink toward the end, so that each thread still has this many ahead of it. */
export const PIECES_LEFT_PER_THREAD = 3;

/** A smaller number is done before a worker could start. */
export const LEAST_POOLED_BITS = 165;

/** How many primes each term of B chooses from. More allow more families, of less even size. */
export const MOST_TERM_CHOICES = 16;

/** The dependencies made sure of, at first and after each failure. Each halves the odds of one. */
export const SPARE_RELATIONS = 3;

/** A store's kernel serves the next number too, unless it has grown past this. */
export const MOST_SPARE_BYTES = 16_777_216;

/** The rows that are built or multiplied between pauses: about a millisecond's work. */
export const ROWS_PER_STEP = 2048;

/** Elimination is cubic and block Lanczos quadratic, but with more to set up. */
export const MOST_DENSE_ROWS = 1500;

/** Random starts for block Lanczos. One fails rarely; all fail if there is no dependency. */
export const LANCZOS_ATTEMPTS = 4;
