// Adds log₂ p to each position at which p divides the polynomial. No branch here depends on a root:
// how often a loop runs follows from p alone, and changes slowly from one prime to the next.
//
// Small primes go a block at a time, within the L1 cache. Medium ones cross the whole interval.
// Large ones hit it at most once a root, so their hits are first packed into a list, four at a time.
import {
  CELL_BYTES,
  CURSOR_1,
  CURSOR_2,
  PRIME,
  primeAt,
  ROOT_1,
  ROOT_2,
  SIEVE,
  SPILL_BYTES,
  VECTOR_BYTES,
  weightAt,
} from './layout';
import { changedTerm, turnedNegative } from './polynomial';
import { difference } from './residues';
import { fallOf, shiftsOf } from './roots';
import { BLOCK_BYTES, LARGE_BATCH_ROWS } from './tuning';

const HITS = memory.data(2 * LARGE_BATCH_ROWS * CELL_BYTES + VECTOR_BYTES, 64);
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

/** Misses are spread over the spill, so that none waits for the one before. @inline */
function spillOf(row: usize, length: u32): u32 {
  return length + (u32(row) & (SPILL_BYTES - 1));
}

function sieveBlock(from: usize, to: usize, end: u32, length: u32): void {
  for (let row = from; row < to; row += CELL_BYTES) {
    const p = primeAt(row);
    const weight = weightAt(row);
    let first = load<u32>(row, CURSOR_1);
    let second = load<u32>(row, CURSOR_2);
    for (let covered = p; covered <= BLOCK_BYTES; covered += p) {
      hit(first, weight);
      hit(second, weight);
      first += p;
      second += p;
    }
    const spill = spillOf(row, length);
    hit(select(first, spill, first < end), weight);
    hit(select(second, spill + 1, second < end), weight);
    store<u32>(row, select(first + p, first, first < end), CURSOR_1);
    store<u32>(row, select(second + p, second, second < end), CURSOR_2);
  }
}

/** For primes below a block's length, and an interval of whole blocks. */
export function sieveSmall(from: usize, to: usize, length: u32): void {
  memory.copy(CURSOR_1 + from, ROOT_1 + from, to - from);
  memory.copy(CURSOR_2 + from, ROOT_2 + from, to - from);
  for (let end = BLOCK_BYTES; end <= length; end += BLOCK_BYTES) sieveBlock(from, to, end, length);
}

export function sieveMedium(from: usize, to: usize, length: u32): void {
  for (let row = from; row < to; row += CELL_BYTES) {
    const p = primeAt(row);
    const weight = weightAt(row);
    let first = load<u32>(row, ROOT_1);
    let second = load<u32>(row, ROOT_2);
    for (let covered = p; covered <= length; covered += p) {
      hit(first, weight);
      hit(second, weight);
      first += p;
      second += p;
    }
    const spill = spillOf(row, length);
    hit(select(first, spill, first < length), weight);
    hit(select(second, spill + 1, second < length), weight);
  }
}

/** Lists the roots that lie within the interval, and returns the list's new end. @inline */
function listHits(end: usize, roots: v128, lengths: v128): usize {
  const lanes = i32x4.bitmask(i32x4.lt_s(roots, lengths));
  v128.store(end, i8x16.swizzle(roots, v128.load(lanes * VECTOR_BYTES, PACKINGS)), HITS);
  return end + popcnt(lanes) * CELL_BYTES;
}

/** The primes of a batch are near enough to share the weight of its middle one. @inline */
function hitListed(end: usize, from: usize, to: usize, length: u32): void {
  const weight = weightAt(((from + to) / 2) & ~(CELL_BYTES - 1));
  // Misses fill the list up to a whole vector.
  v128.store(end, i32x4.splat(length), HITS);
  for (let at: usize = 0; at < end; at += VECTOR_BYTES) {
    hit(load<u32>(at, HITS), weight);
    hit(load<u32>(at, HITS + 4), weight);
    hit(load<u32>(at, HITS + 8), weight);
    hit(load<u32>(at, HITS + 12), weight);
  }
}

/** For a batch of primes above the interval's length, whose roots it also moves. */
export function moveAndSieveLarge(from: usize, to: usize, length: u32): void {
  const lengths = i32x4.splat(length);
  const shifts = shiftsOf(changedTerm);
  const isRising = turnedNegative;
  let end: usize = 0;
  for (let row = from; row < to; row += VECTOR_BYTES) {
    const p = v128.load(row, PRIME);
    const fall = fallOf(row, p, shifts, isRising);
    const first = difference(v128.load(row, ROOT_1), fall, p);
    const second = difference(v128.load(row, ROOT_2), fall, p);
    v128.store(row, first, ROOT_1);
    v128.store(row, second, ROOT_2);
    end = listHits(listHits(end, first, lengths), second, lengths);
  }
  hitListed(end, from, to, length);
}
