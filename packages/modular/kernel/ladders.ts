// Powers and Lucas sequences. Each call takes the bits of an exponent from `top` − 1 down to
// `bottom`, so that the host can pause in between.
import { subtractLooped } from './looped';
import { add, multiply, residueBytes, scratch, square } from './montgomery';
import { bitAt } from './natural';

/** Continues x = 2^exponent, where a sum does the work of a product. */
export function raiseTwo(x: usize, exponent: usize, top: i32, bottom: i32): void {
  for (let i = top - 1; i >= bottom; i--) {
    square(x, x);
    if (bitAt(exponent, i)) add(x, x, x);
  }
}

/** Fills a table that starts with b with b^3, b^5 and so on, to `count` residues in all. */
export function fillOddPowers(table: usize, count: i32): void {
  square(scratch, table);
  for (let i = 1; i < count; i++) {
    const entry = table + usize(i) * residueBytes();
    multiply(entry, entry - residueBytes(), scratch);
  }
}

/**
 * Continues x = b^exponent for `count` neighbouring residues x, by sliding windows of up to `width`
 * bits. `tables` holds the 2^(width − 1) odd powers of each b in turn. The residues take each step
 * one after another, so that the processor can overlap their products.
 */
export function raiseAll(
  first: usize,
  count: i32,
  tables: usize,
  width: i32,
  exponent: usize,
  top: i32,
  bottom: i32,
): void {
  const bytes = residueBytes();
  const end = first + usize(count) * bytes;
  while (top > bottom) {
    let low = bitAt(exponent, top - 1) ? max(top - width, bottom) : top - 1;
    while (low < top - 1 && !bitAt(exponent, low)) low++;
    let window = 0;
    while (top > low) {
      window = 2 * window + bitAt(exponent, --top);
      for (let x = first; x < end; x += bytes) square(x, x);
    }
    if (!window) continue;
    const entry = tables + usize(window >> 1) * bytes;
    for (let x = first; x < end; x += bytes) multiply(x, x, entry + ((x - first) << (width - 1)));
  }
}

/** `raiseAll` for one residue. */
export function raise(
  x: usize,
  table: usize,
  width: i32,
  exponent: usize,
  top: i32,
  bottom: i32,
): void {
  raiseAll(x, 1, table, width, exponent, top, bottom);
}

/** Continues (v, next) = (V(k), V(k + 1)) for the sequence with parameters p and 1. */
export function climbLucas(
  v: usize,
  next: usize,
  p: usize,
  two: usize,
  index: usize,
  top: i32,
  bottom: i32,
): void {
  for (let i = top - 1; i >= bottom; i--) {
    // V(2k) = V(k)² − 2 and V(2k + 1) = V(k)·V(k + 1) − p. Choosing addresses avoids a branch.
    const doubled = select<usize>(next, v, bitAt(index, i));
    const mixed = v ^ next ^ doubled;
    // A vector must wait for limbs that were just stored, so the product fills the square's wait.
    square(scratch, doubled);
    multiply(mixed, v, next);
    subtractLooped(doubled, scratch, two);
    subtractLooped(mixed, mixed, p);
  }
}
