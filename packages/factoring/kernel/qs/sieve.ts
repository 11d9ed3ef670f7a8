// Adds log₂ p to each position at which p divides the polynomial. No branch here depends on a root:
// how often a loop runs follows from p alone, and changes slowly from one prime to the next.
//
// Small primes go a block at a time, within the L1 cache. Medium ones cross the whole interval.
// Large ones hit it too seldom to pay for a loop each, so their hits are listed, four at a time.
import {
  CELL_BYTES,
  CURSOR_1,
  CURSOR_2,
  PRIME,
  primeAt,
  ROOT_1,
  ROOT_2,
  SIEVE,
  VECTOR_BYTES,
  weightAt,
} from './layout';
import { Batch } from './plan';
import { changedTerm, turnedNegative } from './polynomial';
import { moveRoot, shiftsOf } from './roots';
import { BATCH_HITS } from './tuning';

/** A batch may run over by the hits of its last four primes. */
const HITS = memory.data((BATCH_HITS + 64) * CELL_BYTES, 64);
/** For each set of lanes, the swizzle that moves them to the front. */
const PACKINGS = memory.data(16 * VECTOR_BYTES, 64);

export function preparePackings(): void {
  for (let lanes: u32 = 0; lanes < 16; lanes++) {
    let to = PACKINGS + lanes * VECTOR_BYTES;
    for (let rest = lanes; rest !== 0; rest &= rest - 1, to += CELL_BYTES) {
      store<u32>(to, 0x03020100 + 0x04040404 * ctz(rest));
    }
  }
}

/** @inline */
function hit(position: u32, weight: u32): void {
  store<u8>(position, load<u8>(position, SIEVE) + weight, SIEVE);
}

/**
 * Takes each cursor on until it has made ⌈end / p⌉ hits in all. The last may lie up to p past the
 * end: in the next block, where it belongs, or in the slack.
 */
export function sieveUpTo(end: u32, from: usize, to: usize): void {
  for (let row = from; row < to; row += CELL_BYTES) {
    const p = primeAt(row);
    const weight = weightAt(row);
    const limit = load<u32>(row, ROOT_1) + end;
    let first = load<u32>(row, CURSOR_1);
    let second = load<u32>(row, CURSOR_2);
    while (first < limit) {
      hit(first, weight);
      hit(second, weight);
      first += p;
      second += p;
    }
    store<u32>(row, first, CURSOR_1);
    store<u32>(row, second, CURSOR_2);
  }
}

/** Lists the positions that lie within the interval, and returns the list's new end. @inline */
function listHits(end: usize, positions: v128, lengths: v128): usize {
  const lanes = i32x4.bitmask(i32x4.lt_s(positions, lengths));
  v128.store(end, i8x16.swizzle(positions, v128.load(lanes * VECTOR_BYTES, PACKINGS)), HITS);
  return end + popcnt(lanes) * CELL_BYTES;
}

/** Moves a batch's roots and lists their hits. Returns the list's end. @inline */
function listBatch(batch: Batch, length: u32, isRising: bool, sureHits: u32): usize {
  const lengths = i32x4.splat(length);
  const shifts = shiftsOf(changedTerm);
  let end: usize = 0;
  for (let row = batch.from, to = batch.to; row < to; row += VECTOR_BYTES) {
    const p = v128.load(row, PRIME);
    const shift = v128.load(shifts + row);
    let first = moveRoot(v128.load(row, ROOT_1), shift, p, isRising);
    let second = moveRoot(v128.load(row, ROOT_2), shift, p, isRising);
    v128.store(row, first, ROOT_1);
    v128.store(row, second, ROOT_2);
    for (let left = sureHits; left !== 0; left--, end += 2 * VECTOR_BYTES) {
      v128.store(end, first, HITS);
      v128.store(end, second, HITS + VECTOR_BYTES);
      first = i32x4.add(first, p);
      second = i32x4.add(second, p);
    }
    end = listHits(listHits(end, first, lengths), second, lengths);
  }
  return end;
}

export function moveAndSieveBatch(batch: Batch, length: u32): void {
  // Constant arguments give the primes above the length, which are most, loops of their own.
  let end: usize;
  if (batch.sureHits > 0) end = listBatch(batch, length, turnedNegative, batch.sureHits);
  else if (turnedNegative) end = listBatch(batch, length, true, 0);
  else end = listBatch(batch, length, false, 0);
  // Misses fill the list up to a whole vector.
  v128.store(end, i32x4.splat(length), HITS);
  const weight = batch.weight;
  for (let at: usize = 0; at < end; at += VECTOR_BYTES) {
    hit(load<u32>(at, HITS), weight);
    hit(load<u32>(at, HITS + 4), weight);
    hit(load<u32>(at, HITS + 8), weight);
    hit(load<u32>(at, HITS + 12), weight);
  }
}
