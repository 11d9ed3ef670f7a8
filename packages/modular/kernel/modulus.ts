// The modulus N that all multi-limb arithmetic works to, and the shape of its residues.
import { allocateZeroed } from '@primekit/runtime/kernel/arena';
import { wordInverse } from './word';

export const LIMB_BYTES: usize = 4;
/** Zero limbs before and after a padded number, for loops that read past its ends. */
const PADDING_BYTES: usize = 4 * LIMB_BYTES;

/** Limbs in a residue, lowest first. Each is an i32, and the top one carries the sign. */
export let limbs: i32 = 0;
export let limbBits: i32 = 0;
/** The limbs of N, padded. */
export let modulus: usize = 0;
/** 1/N, right in as many low bits as two limbs have. */
export let inverse: i64 = 0;

/** @inline */
export function limbAt(number: usize, index: i32): i64 {
  return i64(load<i32>(number + usize(index) * LIMB_BYTES));
}

/** @inline */
export function setLimb(number: usize, index: i32, value: i64): void {
  store<i32>(number + usize(index) * LIMB_BYTES, i32(value));
}

/** @inline */
export function limbMask(): i64 {
  return (i64(1) << limbBits) - 1;
}

/** Whole vectors. Any limbs past the top one mean nothing. @inline */
export function residueBytes(): usize {
  return usize((limbs + 3) & ~3) * LIMB_BYTES;
}

export function allocatePadded(): usize {
  return allocateZeroed(residueBytes() + 2 * PADDING_BYTES) + PADDING_BYTES;
}

export function setShape(count: i32, bits: i32): void {
  limbs = count;
  limbBits = bits;
  modulus = allocatePadded();
}

/** Call once the limbs of N are in place. */
export function invertModulus(): void {
  inverse = wordInverse(limbAt(modulus, 0) | (limbAt(modulus, 1) << limbBits));
}
