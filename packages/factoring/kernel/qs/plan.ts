// How the current number is sieved.
import { endRow } from './factor-base';
import { CELL_BYTES, GROUP_BYTES, primeAt, VECTOR_BYTES, WEIGHT, weightAt } from './layout';
import { roughLog2 } from './logarithm';
import {
  BATCH_HITS,
  LARGEST_SMALL,
  LEAST_MEDIUM_HITS,
  LONGEST_UNBLOCKED,
  MISSING_BITS_ALLOWANCE,
} from './tuning';

@unmanaged
class Plan {
  /** The positions in the interval, whose middle is x = 0. */
  length: u32;
  /** The bits that sieving must find in a value for its position to be examined. */
  threshold: u32;
  /** Where the primes of each size start. Those before the small ones are not sieved. */
  smallRow: usize;
  mediumRow: usize;
  largeRow: usize;
  /** From here on, primes exceed the length. */
  sparseRow: usize;
  batchCount: u32;
  /** The bits of a value that may be unaccounted for, if it is to be divided. */
  mostMissingBits: f64;
  largePrimeLimit: u64;
  /** A cofactor between these two may be a pair of large primes. */
  leastComposite: u64;
  cofactorLimit: u64;
}

/** Large primes of one weight, each of whose roots hits the interval so often, or once more. */
@unmanaged
export class Batch {
  from: usize;
  to: usize;
  weight: u32;
  sureHits: u32;
}

export const plan = changetype<Plan>(memory.data(offsetof<Plan>(), 8));

/** Enough for the most primes, at a thousand a batch, and for every change of weight or hits. */
const MOST_BATCHES = 256;
const BATCHES = memory.data(MOST_BATCHES * offsetof<Batch>(), 8);

/** Above any two weights together. */
const WEIGHT_LIMIT: u32 = 48;
const FIRST_GROUPS = memory.data(WEIGHT_LIMIT * CELL_BYTES, 8);

/** @inline */
export function batchAt(index: u32): Batch {
  return changetype<Batch>(BATCHES + index * offsetof<Batch>());
}

/** No prime before this group has such a weight. @inline */
export function firstGroupOf(weight: u32): usize {
  return load<usize>(weight * CELL_BYTES, FIRST_GROUPS);
}

/** The first row, in steps of `step` bytes, whose prime is at least `least`. */
function rowFrom(least: u32, step: usize): usize {
  let row: usize = 0;
  while (row < endRow && primeAt(row) < least) row += step;
  return row;
}

/** Four primes go by the last of them. The others may lose an unlikely hit by that. */
function planBatches(): void {
  let batch = batchAt(0);
  plan.batchCount = 0;
  for (let row = plan.largeRow; row < endRow; row += VECTOR_BYTES) {
    const last = row + VECTOR_BYTES - CELL_BYTES;
    const weight = weightAt(last);
    const sureHits = plan.length / primeAt(last);
    const isFull = ((row - batch.from) / CELL_BYTES) * 2 * (sureHits + 1) >= BATCH_HITS;
    if (plan.batchCount === 0 || isFull || weight !== batch.weight || sureHits !== batch.sureHits) {
      batch = batchAt(plan.batchCount++);
      batch.from = row;
      batch.weight = weight;
      batch.sureHits = sureHits;
    }
    batch.to = row + VECTOR_BYTES;
    v128.store(row, i32x4.splat(weight), WEIGHT);
  }
}

function findFirstGroups(): void {
  let row: usize = 0;
  for (let weight: u32 = 0; weight < WEIGHT_LIMIT; weight++) {
    while (row < endRow && weightAt(row + GROUP_BYTES - CELL_BYTES) < weight) row += GROUP_BYTES;
    store<usize>(weight * CELL_BYTES, row, FIRST_GROUPS);
  }
}

/** Call this once the factor base is complete. src/qs/parameters.ts explains the arguments. */
export function setPlan(
  length: u32,
  threshold: u32,
  leastSieved: u32,
  largePrimeLimit: f64,
  cofactorLimit: f64,
): void {
  const largest = u64(primeAt(endRow - CELL_BYTES));
  plan.length = length;
  plan.threshold = threshold;
  plan.smallRow = rowFrom(leastSieved, VECTOR_BYTES);
  plan.largeRow = max(plan.smallRow, rowFrom(length / LEAST_MEDIUM_HITS, VECTOR_BYTES));
  plan.mediumRow =
    length > LONGEST_UNBLOCKED
      ? min(plan.largeRow, rowFrom(LARGEST_SMALL, CELL_BYTES))
      : plan.smallRow;
  plan.sparseRow = rowFrom(length, GROUP_BYTES);
  plan.mostMissingBits = roughLog2(cofactorLimit) + MISSING_BITS_ALLOWANCE;
  plan.largePrimeLimit = u64(largePrimeLimit);
  plan.leastComposite = largest * largest;
  plan.cofactorLimit = u64(cofactorLimit);
  planBatches();
  findFirstGroups();
}
