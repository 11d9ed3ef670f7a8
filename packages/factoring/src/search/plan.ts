// What a search does for given bounds, whatever the number. A plan is made a block at a time as it
// is first needed, and keeps only so many blocks, so its memory is bounded whatever the bounds.
import { mustBe } from '@primekit/core';
import { primeChunks } from '@primekit/sieve';
import type { Chains } from './chains.js';
import { chooseGrid, type Grid } from './grid.js';
import { chooseStride, type PairBlock, pairUp, type Stride } from './pairs.js';
import {
  KEPT_STAGE_ONE_BLOCKS,
  KEPT_STAGE_TWO_BLOCKS,
  MOST_GRID_BITS,
  MOST_SHARED_B2,
  MOST_SHARED_PLANS,
  STAGE_ONE_SPAN,
  STAGE_TWO_SPAN,
} from './tuning.js';

export const MOST_B1 = 1e9;
export const MOST_B2 = 1e12;

/** For each unit of b1: the prime powers up to it come to 1.44 bits, of some 9 products each. */
const STAGE_ONE_PRODUCTS = 13;

/** A search finds p if a group's order has prime powers up to b1, and one more prime up to b2. */
export interface Bounds {
  readonly b1: number;
  /** There is no second stage unless this is above b1. */
  readonly b2: number;
}

/** The b2 at which the second stage takes a half to two thirds as long as the first. */
export function defaultB2(b1: number): number {
  return Math.round(b1 * Math.min(Math.max(12 * b1 ** 0.25, 1.3 * b1 ** 0.5), 500));
}

/** @throws `TOO_LARGE` past the limits. */
function checkBounds({ b1, b2 }: Bounds): void {
  if (b1 > MOST_B1) throw mustBe('TOO_LARGE', 'b1', 'at most 10^9', b1);
  if (b2 > MOST_B2) throw mustBe('TOO_LARGE', 'b2', 'at most 10^12', b2);
}

/** A stretch of stage 1. */
export interface PrimeBlock {
  /** Each prime as often as its powers fit b1. */
  readonly primes: Uint32Array;
  /** Left here by the first curve. */
  chains?: Chains;
}

function primeBlockOf(start: number, stop: number, b1: number): PrimeBlock {
  const primes: number[] = [];
  for (const chunk of primeChunks(start, stop)) {
    for (const prime of chunk) {
      for (let power = prime; power <= b1; power *= prime) primes.push(prime);
    }
  }
  return { primes: new Uint32Array(primes) };
}

export class Plan {
  readonly stride: Stride;
  readonly primeBlockCount: number;
  readonly pairBlockCount: number;
  /** No block has more giant steps. */
  readonly mostGiants: number;
  readonly #grid: Grid;
  readonly #bounds: Bounds;
  readonly #primeBlocks: PrimeBlock[] = [];
  readonly #pairBlocks: PairBlock[] = [];

  constructor({ b1, b2 }: Bounds) {
    this.#bounds = { b1, b2 };
    const width = Math.max(0, b2 - b1);
    this.stride = chooseStride(b1, b1 + width);
    this.primeBlockCount = Math.ceil(b1 / STAGE_ONE_SPAN);
    this.pairBlockCount = Math.ceil(width / STAGE_TWO_SPAN);
    this.mostGiants = Math.ceil(Math.min(width, STAGE_TWO_SPAN) / this.stride.giantStep) + 2;
    this.#grid = chooseGrid(b1, b1 + width);
  }

  /** The grid, where it is quicker than pairs for a number of this length. */
  gridFor(bits: number): Grid | undefined {
    const grid = this.#grid;
    return bits <= MOST_GRID_BITS && grid.products < this.stride.products ? grid : undefined;
  }

  /** An estimate for one curve. */
  productsFor(bits: number): number {
    return STAGE_ONE_PRODUCTS * this.#bounds.b1 + (this.gridFor(bits) ?? this.stride).products;
  }

  primeBlock(index: number): PrimeBlock {
    const { b1 } = this.#bounds;
    const before = index * STAGE_ONE_SPAN;
    const block =
      this.#primeBlocks[index] ??
      primeBlockOf(before + 1, Math.min(before + STAGE_ONE_SPAN, b1), b1);
    if (index < KEPT_STAGE_ONE_BLOCKS) this.#primeBlocks[index] = block;
    return block;
  }

  pairBlock(index: number): PairBlock {
    const { b1, b2 } = this.#bounds;
    const before = b1 + index * STAGE_TWO_SPAN;
    const block =
      this.#pairBlocks[index] ??
      pairUp(before + 1, Math.min(before + STAGE_TWO_SPAN, b2), this.stride);
    if (index < KEPT_STAGE_TWO_BLOCKS) this.#pairBlocks[index] = block;
    return block;
  }
}

const sharedPlans: (Bounds & { readonly plan: Plan })[] = [];

/** @throws as `checkBounds`. */
export function planFor({ b1, b2 }: Bounds): Plan {
  const known = sharedPlans.find((shared) => shared.b1 === b1 && shared.b2 === b2);
  if (known) return known.plan;
  checkBounds({ b1, b2 });
  const plan = new Plan({ b1, b2 });
  if (Math.max(b1, b2) <= MOST_SHARED_B2) sharedPlans.push({ b1, b2, plan });
  if (sharedPlans.length > MOST_SHARED_PLANS) sharedPlans.shift();
  return plan;
}
