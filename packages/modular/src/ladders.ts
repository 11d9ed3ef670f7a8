// Climbing the ladders of ring.ts, with pauses: in the kernel up to the size where BigInt's
// subquadratic products overtake it.
import type { Steps } from '@primekit/runtime';
import { BigIntRing } from './bigint-ring.js';
import { modularKernel } from './kernel.js';
import { KernelRing } from './kernel-ring.js';
import type { Ladder, Ring } from './ring.js';
import { MOST_KERNEL_BITS } from './tuning.js';

export function fitsKernel(modulus: bigint): boolean {
  return modulus >> BigInt(MOST_KERNEL_BITS) === 0n;
}

/** Lends the work a ring for an odd modulus ≥ 1 and an exponent ≥ 0. */
export function withRing<T>(
  modulus: bigint,
  exponent: bigint,
  work: (ring: Ring) => Steps<T>,
): Steps<T> {
  return fitsKernel(modulus)
    ? modularKernel.borrow((kernel) => work(new KernelRing(kernel, modulus, exponent)))
    : work(new BigIntRing(modulus, exponent));
}

/** Climbs a new ladder through the exponent's bits from the top down to `bottom`. */
export function* climbTo(ring: Ring, { run, climb }: Ladder, bottom: number): Steps<void> {
  let top = ring.exponentBits;
  for (; top - run > bottom; top -= run) {
    climb(top, top - run);
    yield;
  }
  climb(top, bottom);
}

function* firstTermAtEnd(ring: Ring, ladder: Ladder): Steps<bigint> {
  yield* climbTo(ring, ladder, 0);
  return ring.read(ladder.terms[0]);
}

/** base^exponent, from 0 to the modulus − 1, for an exponent ≥ 0 and an odd modulus ≥ 1. */
export function powerSteps(base: bigint, exponent: bigint, modulus: bigint): Steps<bigint> {
  return withRing(modulus, exponent, (ring) => firstTermAtEnd(ring, ring.powers([base])));
}

/** V(index) of `Ring.lucas`, from 0 to the odd modulus − 1. */
export function lucasSteps(p: bigint, index: bigint, modulus: bigint): Steps<bigint> {
  return withRing(modulus, index, (ring) => firstTermAtEnd(ring, ring.lucas(p)));
}
