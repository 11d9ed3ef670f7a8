// The candidates of a batch, as columns of 8-byte cells, so that a vector takes two neighbours.
// A candidate is known by `at`, the offset of its cell in every column.

/** The most values in a batch. Their columns fit the first-level cache. */
export const BATCH_LENGTH: u32 = 256;
export const CELL: usize = 8;
/** A spare cache line keeps the cells of one candidate out of each other's cache sets. */
const COLUMN_BYTES: i32 = i32(CELL) * BATCH_LENGTH + 64;

export const MODULUS: usize = memory.data(COLUMN_BYTES, 64);
/** The candidate's place among the batch's values. */
export const INDEX: usize = memory.data(COLUMN_BYTES, 64);
/** s of the running test. */
export const TWOS: usize = memory.data(COLUMN_BYTES, 64);
/** All ones once the running test has found the sign of a prime. */
export const PASSES: usize = memory.data(COLUMN_BYTES, 64);
/** The residue that the next step squares. */
export const TERM: usize = memory.data(COLUMN_BYTES, 64);

// For the Lucas ladder: its other residue, its P, and the bits that steer it.
export const NEIGHBOUR: usize = memory.data(COLUMN_BYTES, 64);
export const PARAMETER: usize = memory.data(COLUMN_BYTES, 64);
export const PATH: usize = memory.data(COLUMN_BYTES, 64);

// For quotients.ts: W, W₁ and W₂; q; and for a square and a product, x and its nearest integer.
export const RATIO: usize = memory.data(COLUMN_BYTES, 64);
export const RATIO_HEAD: usize = memory.data(COLUMN_BYTES, 64);
export const RATIO_TAIL: usize = memory.data(COLUMN_BYTES, 64);
export const WHOLE: usize = memory.data(COLUMN_BYTES, 64);
export const SQUARE_REST: usize = memory.data(COLUMN_BYTES, 64);
export const SQUARE_ROUNDED: usize = memory.data(COLUMN_BYTES, 64);
export const PRODUCT_REST: usize = memory.data(COLUMN_BYTES, 64);
export const PRODUCT_ROUNDED: usize = memory.data(COLUMN_BYTES, 64);
