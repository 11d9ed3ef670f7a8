// Gaussian elimination, a row at a time, so that it can stop at the first dependencies. Pivots are
// taken from the last columns, the large primes, which are sparse and so cause little fill.
// A row is two bit arrays in core's layout: its columns, then its history, the rows it is the sum of.
import { allocateZeroed } from '@primekit/runtime/kernel/arena';
import { Sparse, setBit, xorInto } from './sparse';

let columnBytes: usize = 0;
let rowBytes: usize = 0;
let denseRows: usize = 0;
/** For each column, the address of the row whose last one is there, or 0. */
let pivots: usize = 0;

/** Whole vectors. @inline */
function bytesFor(bits: u32): usize {
  return ((bits + 127) >> 7) << 4;
}

export function startElimination(matrix: Sparse): void {
  columnBytes = bytesFor(matrix.columns);
  rowBytes = columnBytes + bytesFor(matrix.rows);
  denseRows = allocateZeroed(rowBytes * matrix.rows);
  pivots = allocateZeroed(4 * matrix.columns);
}

/** @inline */
function addBytes(target: usize, source: usize, bytes: usize): void {
  for (let i: usize = 0; i < bytes; i += 16) xorInto(target + i, v128.load(source + i));
}

/** Reduces the next row. If that leaves nothing, returns the address of its history; else 0. */
export function eliminateRow(matrix: Sparse, index: u32): usize {
  const row = denseRows + rowBytes * index;
  const history = row + columnBytes;
  for (let entry = matrix.rowAt(index); entry < matrix.rowAt(index + 1); entry += 4) {
    setBit(row, load<u32>(entry));
  }
  setBit(history, index);
  // The row is zero from byte `end` on, and no history has a bit past `index`.
  for (let end = columnBytes; end > 0; ) {
    const word = load<u64>(row + end - 8);
    if (word === 0) {
      end -= 8;
      continue;
    }
    const slot = pivots + 4 * (8 * end - 1 - usize(clz(word)));
    const pivot = load<usize>(slot);
    if (pivot === 0) {
      store<usize>(slot, row);
      return 0;
    }
    addBytes(row, pivot, end);
    addBytes(history, pivot + columnBytes, (index >> 3) + 1);
  }
  return history;
}
