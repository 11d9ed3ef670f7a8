// The pivoting of block Lanczos. Over GF(2) the square VᵀAV is often singular, so each step keeps
// a largest set of V's vectors on which it is not, and puts the others off until the next step.
import { SQUARE_BYTES, WIDTH } from './blocks';
import { at, hasBit, setBit, xorInto } from './sparse';

/** The square being reduced, and beside it the one that starts as the identity. */
const LEFT = memory.data(2 * 16 * 128, 16);
export const INVERSE = LEFT + SQUARE_BYTES;
/** A bit for each vector that the last step kept. */
export const CHOSEN = memory.data(16, 16);
const ORDER = memory.data(128);

/** @inline */
function ordered(place: u32): u32 {
  return load<u8>(ORDER + place);
}

/** Leaves one side's column with a one on the diagonal alone, if a row not yet used has a one there. */
function pivot(side: usize, place: u32): bool {
  const column = ordered(place);
  let found = place;
  while (found < WIDTH && !hasBit(at(side, ordered(found)), column)) found++;
  if (found === WIDTH) return false;
  const source = ordered(found);
  const left = v128.load(at(LEFT, source));
  const inverse = v128.load(at(INVERSE, source));
  // A mask, since a branch would be mispredicted half the time. The source cancels itself too.
  for (let row: u32 = 0; row < WIDTH; row++) {
    const mask = i32x4.splat(-i32(hasBit(at(side, row), column)));
    xorInto(at(LEFT, row), v128.and(left, mask));
    xorInto(at(INVERSE, row), v128.and(inverse, mask));
  }
  v128.store(at(LEFT, source), v128.load(at(LEFT, column)));
  v128.store(at(INVERSE, source), v128.load(at(INVERSE, column)));
  v128.store(at(LEFT, column), left);
  v128.store(at(INVERSE, column), inverse);
  return true;
}

/**
 * Sets CHOSEN, and INVERSE to the inverse of the square on those vectors and zero elsewhere.
 * Returns how many they are, or 0 if one would be put off twice, which ends the recurrence.
 */
export function invertLargestPart(square: usize): u32 {
  memory.copy(LEFT, square, SQUARE_BYTES);
  memory.fill(INVERSE, 0, SQUARE_BYTES);
  let overdue: u32 = 0;
  let last = WIDTH;
  for (let vector: u32 = 0; vector < WIDTH; vector++) {
    setBit(at(INVERSE, vector), vector);
    store<u8>(ORDER + (hasBit(CHOSEN, vector) ? --last : overdue++), vector);
  }
  const zero = i64x2.splat(0);
  v128.store(CHOSEN, zero);
  let count: u32 = 0;
  for (let place: u32 = 0; place < WIDTH; place++) {
    if (pivot(LEFT, place)) {
      setBit(CHOSEN, ordered(place));
      count++;
    } else {
      if (place < overdue || !pivot(INVERSE, place)) return 0;
      v128.store(at(LEFT, ordered(place)), zero);
      v128.store(at(INVERSE, ordered(place)), zero);
    }
  }
  return count;
}
