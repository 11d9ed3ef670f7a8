// Arithmetic modulo one odd N of any size: all that another kernel needs to import.
//
// A residue is the address of x·R mod N, where R = 2^(limbs·limbBits) ≥ 16N. WebAssembly has no
// wide product and no carry flag, so limbs have at most 29 bits and a whole column of products
// fits an i64. The slack also spares sums their carries, and every operation its comparison with N:
//
//   reduced  in (−2N, N), limbs carried   from multiply, square, normalize and the host
//   lazy     in (−4N, 3N), not carried    from add or subtract of two REDUCED residues
//
// Everything but add and subtract accepts both kinds. `out` comes first and may be an operand.
//
// A kernel re-exports all of transfer.ts, and exports
// `beginModulus(bits) { return layOut(bits, allUnrolled); }`. The host drives those through
// `Montgomery` in src/montgomery.ts.
import { allocate, freeAll } from '@primekit/runtime/kernel/arena';
import {
  addLooped,
  multiplyLooped,
  prepareLoops,
  ROWS,
  squareLooped,
  subtractLooped,
} from './looped';
import {
  limbAt,
  limbBits,
  limbMask,
  limbs,
  modulus,
  residueBytes,
  setLimb,
  setShape,
} from './modulus';
import { subtract, useRoutines } from './routines';

export { allUnrolled, fewUnrolled, manyUnrolled } from '../generated/unrolled';
export { residueBytes } from './modulus';
export { add, multiply, square, subtract } from './routines';

const HEADROOM_BITS: i32 = 4;
const WIDEST_LOOPED_BITS: i32 = 28;

/** Room for one residue, which any function here and in transfer.ts may overwrite. */
export let scratch: usize = 0;

/** The widest limbs for which a column of lazy products, 4·limbs·2^(2·width), is below 2^63. */
function useLoops(bits: i32): void {
  let width = WIDEST_LOOPED_BITS + 1;
  let count: i32;
  do {
    width--;
    count = ((bits - 1) / (ROWS * width) + 1) * ROWS;
  } while (count >= 1 << (61 - 2 * width));
  setShape(count, width);
  prepareLoops();
  useRoutines(multiplyLooped, squareLooped, addLooped, subtractLooped);
}

/**
 * Frees the whole arena and makes ready for a modulus of this length. `unrolled` is `allUnrolled`
 * for speed, or `manyUnrolled` or `fewUnrolled` for a smaller download. Returns log2 of R.
 */
export function layOut(bits: i32, unrolled: (bits: i32) => bool): i32 {
  freeAll();
  if (!unrolled(bits + HEADROOM_BITS)) useLoops(bits + HEADROOM_BITS);
  scratch = allocateResidues(1);
  return limbs * limbBits;
}

/** Residues that lie `residueBytes()` apart, with old data in them. */
export function allocateResidues(count: i32): usize {
  return allocate(usize(count) * residueBytes());
}

export function copy(out: usize, a: usize): void {
  for (let i = 0; i < limbs; i++) setLimb(out, i, limbAt(a, i));
}

/** Sets out to a + times·N with its limbs carried, and returns whether that is negative. */
function addMultiple(out: usize, a: usize, times: i64): bool {
  let sum: i64 = 0;
  for (let i = 0; i < limbs; i++) {
    sum = limbAt(a, i) + times * limbAt(modulus, i) + (sum >> limbBits);
    setLimb(out, i, sum & limbMask());
  }
  setLimb(out, limbs - 1, sum);
  return sum < 0;
}

/** The one form in [0, N). It is reduced, so this is also how a sum of three is made. */
export function normalize(out: usize, a: usize): void {
  let isNegative = addMultiple(out, a, -1);
  while (!isNegative) isNegative = addMultiple(out, out, -1);
  while (isNegative) isNegative = addMultiple(out, out, 1);
}

function haveSameLimbs(a: usize, b: usize): bool {
  for (let i = 0; i < limbs; i++) if (limbAt(a, i) !== limbAt(b, i)) return false;
  return true;
}

/** 1 if a ≡ b, else −1 if a ≡ −b, else 0. It normalizes both. */
export function compare(a: usize, b: usize): i32 {
  normalize(a, a);
  normalize(b, b);
  if (haveSameLimbs(a, b)) return 1;
  subtract(scratch, modulus, b);
  addMultiple(scratch, scratch, 0);
  return haveSameLimbs(a, scratch) ? -1 : 0;
}
