/**
 * A segment holds this many numbers for each sieving prime. Every prime costs a division in every
 * segment, which a longer one shares better; a shorter one stays in a nearer cache.
 */
export const NUMBERS_PER_PRIME = 16;

/** The longest segment, at 16 bytes a number. Past it, cache misses cost more than the divisions. */
export const LONGEST_SEGMENT = 1_000_000;

/**
 * The kernel needs every prime up to the root of a window's end. In a window narrower than this,
 * factoring each number is quicker than listing them.
 */
export function leastSievedWidth(stop: number): number {
  return 64 + 1.5 * stop ** (1 / 4);
}
