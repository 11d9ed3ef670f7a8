// Sieves the polynomials of a family, one after another.
import { examine } from './candidates';
import { endRow } from './factor-base';
import { clearRecords, isFull } from './harvest';
import { CELL_BYTES, SIEVE, VECTOR_BYTES } from './layout';
import { batchAt, plan } from './plan';
import { firstMember, nextMember } from './polynomial';
import { findRoots, moveRoots } from './roots';
import { moveAndSieveBatch, sieveUpTo } from './sieve';
import { BLOCK_BYTES, ROOT_BATCH_ROWS } from './tuning';

/** A position starts so far below this that reaching the threshold sets its top bit. */
const MARKED: u32 = 128;
const SCAN_BYTES = 8 * VECTOR_BYTES;

/** @inline */
function eitherOfFour(position: usize): v128 {
  const first = v128.or(v128.load(position, SIEVE), v128.load(position, SIEVE + 16));
  return v128.or(first, v128.or(v128.load(position, SIEVE + 32), v128.load(position, SIEVE + 48)));
}

/** The top bits of 64 positions. @inline */
function marksFrom(position: usize): u64 {
  const low =
    i8x16.bitmask(v128.load(position, SIEVE)) |
    (i8x16.bitmask(v128.load(position, SIEVE + 16)) << 16);
  const high =
    i8x16.bitmask(v128.load(position, SIEVE + 32)) |
    (i8x16.bitmask(v128.load(position, SIEVE + 48)) << 16);
  return u64(u32(low)) | (u64(high) << 32);
}

function examineMarked(start: usize): void {
  for (let marks = marksFrom(start); marks !== 0 && !isFull(); marks &= marks - 1) {
    const position = u32(start) + u32(ctz(marks));
    examine(position, u32(load<u8>(position, SIEVE)) - MARKED + plan.threshold);
  }
}

function scan(): void {
  for (let start: usize = 0, end = plan.length; start < end; start += SCAN_BYTES) {
    const middle = start + SCAN_BYTES / 2;
    if (i8x16.bitmask(v128.or(eitherOfFour(start), eitherOfFour(middle))) === 0) continue;
    examineMarked(start);
    examineMarked(middle);
  }
}

function findAllRoots(): void {
  const batch = ROOT_BATCH_ROWS * CELL_BYTES;
  for (let row: usize = 0; row < endRow; row += batch) {
    findRoots(row, min(row + batch, endRow), plan.length / 2);
  }
}

function sieveInterval(): void {
  const length = plan.length;
  const largeRow = plan.largeRow;
  memory.fill(SIEVE, u8(MARKED - plan.threshold), length);
  moveRoots(largeRow);
  for (let start: u32 = 0; start < length; start += BLOCK_BYTES) {
    sieveUpTo(min(start + BLOCK_BYTES, length), plan.smallRow, plan.mediumRow);
  }
  sieveUpTo(length, plan.mediumRow, largeRow);
  for (let i: u32 = 0; i < plan.batchCount; i++) moveAndSieveBatch(batchAt(i), length);
}

/** Sieves the members from `from` to before `to`. A family's members must be taken in order. */
export function sieveMembers(from: u32, to: u32): void {
  for (let member = from; member < to; member++) {
    if (member > 0) nextMember(member);
    else {
      clearRecords(u32(endRow / CELL_BYTES));
      firstMember();
      findAllRoots();
    }
    sieveInterval();
    scan();
  }
}
