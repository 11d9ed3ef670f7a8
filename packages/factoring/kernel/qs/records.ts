// Relations as they pass from the sieve to the store, end to end in 32-bit words. Both kernels have
// such a buffer, and src/qs/records.ts reads the same layout.

/** The most primes in a factor base. They then stay below 2^23 / 3, as residues.ts needs. */
export const MOST_PRIMES = 90_016;

/** Enough for 2Ax + B, with its sign, at the sieve's limit. */
export const ROOT_BYTES: u32 = 24;

/** The root's magnitude follows it, and then the factors: indices into −1, 2, and the odd primes. */
@unmanaged
export class Header {
  factorCount: u32;
  /** What the factor base left: the two halves of a cofactor, and later its two primes. */
  first: u32;
  second: u32;
}

export const ROOT: u32 = offsetof<Header>();
export const FACTORS: u32 = ROOT + ROOT_BYTES;

export const MINUS_ONE: u32 = 0;
export const TWO: u32 = 1;
export const FIRST_ODD_PRIME: u32 = 2;

/** Several times what a family gives. */
export const CAPACITY_BYTES: u32 = 2_097_152;
/** More than a record takes, since a value has fewer factors than bits. */
const SLACK_BYTES: u32 = 2048;
export const RECORDS = memory.data(CAPACITY_BYTES + SLACK_BYTES, 8);
