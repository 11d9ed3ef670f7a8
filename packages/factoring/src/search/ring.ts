// What rho, p − 1 and ECM share: the kernel set to n, and the way back from a gcd of n itself.
import { Montgomery, type MontgomeryExports, perfectPower } from '@primekit/modular';
import { bytesAt, Kernel, type Steps } from '@primekit/runtime';
import { kernelHex } from '../../generated/curves-kernel.js';
import { LEAST_SLICE_PRODUCTS, productNanoseconds, SLICE_NANOSECONDS } from './tuning.js';

export type Address = number;
type Flag = 0 | 1;

/** The exports of kernel/curves, where each is documented. */
interface CurvesKernel extends MontgomeryExports {
  radixBits(): number;
  prepare(radix: Address): void;
  setInteger(out: Address, value: number): void;
  copy(out: Address, residue: Address): void;
  isUnit(residue: Address): Flag;
  lastGcd(): Address;
  walk(x: Address, c: Address, steps: number): void;
  walkApart(x: Address, c: Address, anchor: Address, steps: number): Flag;
  allocatePoints(count: number): Address;
  copyPoint(out: Address, point: Address): void;
  scalePoint(point: Address, k: number): void;
  chooseCurve(point: Address, sigma: number): Flag;
  chooseSingularCurve(point: Address): void;
  writeBestChain(code: Address, prime: number, tries: number): number;
  followChains(point: Address, start: Address, end: Address): void;
  isPointAlive(point: Address): Flag;
  raiseTo(x: Address, exponent: number): void;
  raiseToEach(x: Address, start: Address, end: Address): void;
  isPowerAlive(x: Address): Flag;
  prepareStageTwo(batchSize: number): void;
  beginBabySteps(point: Address): void;
  beginGiantSteps(point: Address, giantStep: number, first: number): void;
  tabulate(table: Address, from: number, to: number, wheel: number): number;
  arePairsApart(babies: Address, giants: Address, start: Address, end: Address): Flag;
  preparePolynomials(primeCount: number, degree: number, twinCount: number): void;
  setPrime(index: number, prime: number, scale: number): void;
  cofactorAt(index: number): Address;
  addRoots(done: number, table: Address, firstPlace: number, secondPlace: number): void;
  keepPolynomials(row: number): void;
  areGiantsApart(giants: Address, from: number, to: number): Flag;
}

const curvesKernel = /* @__PURE__ */ new Kernel<CurvesKernel>(kernelHex);

/** A run of steps, any of which may expose a prime of n. */
export interface Track {
  /** Takes the steps from `from` up to `to`, and returns 1 if the gcd is still 1. */
  advance(from: number, to: number): Flag;
  /** Takes back the last advance. */
  undo(): void;
}

/** A gcd above 1. If it is n, no step before `step` exposed any prime. */
interface Hit {
  readonly divisor: bigint;
  readonly step: number;
}

export class Ring extends Montgomery<CurvesKernel> {
  /** How many products to do between pauses. */
  readonly sliceProducts: number;
  #buffer: Address = 0;
  #bufferBytes = 0;

  constructor(kernel: CurvesKernel, n: bigint) {
    super(kernel, n);
    kernel.prepare(this.residue(1n << BigInt(kernel.radixBits())));
    const products = Math.round(SLICE_NANOSECONDS / productNanoseconds(this.bits));
    this.sliceProducts = Math.max(products, LEAST_SLICE_PRODUCTS);
  }

  /** The gcd with n that the kernel last took. */
  gcd(): bigint {
    return this.read(this.kernel.lastGcd()) || this.modulus;
  }

  /** Copies a table into the kernel, in place of the last one. */
  load(bytes: Uint8Array): Address {
    if (bytes.length > this.#bufferBytes) {
      this.#bufferBytes = 2 * bytes.length;
      this.#buffer = this.kernel.allocate(this.#bufferBytes);
    }
    bytesAt(this.kernel, this.#buffer, bytes.length).set(bytes);
    return this.#buffer;
  }

  /** Follows a track with one gcd for every `run` steps, until one is above 1. */
  *follow(track: Track, steps: number, run: number): Steps<Hit | undefined> {
    for (let from = 0; from < steps; from += run) {
      const to = Math.min(from + run, steps);
      if (!track.advance(from, to)) return yield* this.#bisect(track, from, to);
      yield;
    }
    return undefined;
  }

  /** Backs up into a run that exposed every prime, in case they came at different steps. */
  *#bisect(track: Track, start: number, end: number): Steps<Hit> {
    let [from, to, divisor] = [start, end, this.gcd()];
    track.undo();
    while (divisor === this.modulus && to - from > 1) {
      const middle = Math.floor((from + to) / 2);
      if (track.advance(from, middle)) from = middle;
      else {
        [to, divisor] = [middle, this.gcd()];
        track.undo();
      }
      yield;
    }
    return { divisor, step: from };
  }
}

export function inRing<T>(n: bigint, work: (ring: Ring) => Steps<T>): Steps<T> {
  return curvesKernel.borrow((kernel) => work(new Ring(kernel, n)));
}

/** The one way to split a prime's power where every gcd is all of it, as a curve's Z is for p². */
export function rootOf(n: bigint): bigint | undefined {
  const [root, exponent] = perfectPower(n) ?? [n, 1];
  return exponent > 1 ? root : undefined;
}
