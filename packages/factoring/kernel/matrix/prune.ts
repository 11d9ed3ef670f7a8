// Shrinks a matrix before it is solved. A row that is alone in some column is in no dependency, and
// dropping it may leave other rows alone.
import { allocateZeroed, freeFrom } from '@primekit/runtime/kernel/arena';
import { Sparse } from './sparse';

const DROPPED: i32 = -1;

/** Drops those rows, and closes up the columns that had no other. Returns how many rows are left. */
export function prune(matrix: Sparse): u32 {
  // For each column its weight, and then its new place.
  const places = allocateZeroed(4 * matrix.columns);
  const entries = matrix.entries;
  for (let entry = entries, end = matrix.rowAt(matrix.rows); entry < end; entry += 4) {
    const place = places + 4 * load<u32>(entry);
    store<u32>(place, load<u32>(place) + 1);
  }
  let columns = 0;
  for (let place = places, end = places + 4 * matrix.columns; place < end; place += 4) {
    store<i32>(place, load<u32>(place) > 1 ? columns++ : DROPPED);
  }
  let rows: u32 = 0;
  let kept: u32 = 0;
  for (let row: u32 = 0, entry = entries; row < matrix.rows; row++) {
    let count = kept;
    let allBits = 0;
    for (const end = matrix.rowAt(row + 1); entry < end; entry += 4) {
      const column = load<i32>(places + 4 * load<u32>(entry));
      store<i32>(entries + 4 * count++, column);
      allBits |= column;
    }
    if (allBits === DROPPED) continue;
    matrix.endRow(rows++, count, matrix.labelAt(row));
    kept = count;
  }
  matrix.rows = rows;
  matrix.columns = columns;
  freeFrom(places);
  return rows;
}
