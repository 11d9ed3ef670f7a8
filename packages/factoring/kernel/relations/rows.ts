// The matrix: a row for each cycle, of the primes that it has to an odd power. A row's label is the
// relation that closes its cycle.
import { Sparse } from '../matrix/sparse';
import { columnCount, IS_ODD, pairUp } from './columns';
import { Relation, walkCycle } from './graph';
import { UNPACKED, unpack } from './packing';
import { cycleCount, factorTotal, lastClosing } from './store';

let unlisted: Relation | null = null;
/** Where the next entry goes. */
let cursor: usize = 0;

/** A matrix with no rows yet, and room for all. */
export function createMatrix(): Sparse {
  const matrix = Sparse.create(cycleCount, columnCount, factorTotal);
  matrix.rows = 0;
  unlisted = lastClosing;
  return matrix;
}

function listFactors(relation: Relation): void {
  const start = cursor;
  const end = unpack(relation);
  for (let at: usize = 0; at < end; at += 4) {
    const column = load<u32>(at, UNPACKED);
    pairUp(column);
    store<u32>(start + at, column);
  }
  cursor = start + end;
}

/** Adds up to `most` rows, from the last cycle back. Returns whether any are left. */
export function addRows(matrix: Sparse, most: u32): bool {
  for (let added: u32 = 0; added < most && unlisted; added++) {
    const closing = changetype<Relation>(unlisted);
    const start = matrix.rowAt(matrix.rows);
    cursor = start;
    walkCycle(closing, listFactors);
    // Of each prime that is odd, the first copy stays.
    let kept = start;
    for (let entry = start, end = cursor; entry < end; entry += 4) {
      const column = load<u32>(entry);
      store<u32>(kept, column);
      kept += 4 * u32(load<u8>(column, IS_ODD));
      store<u8>(column, 0, IS_ODD);
    }
    matrix.endRow(matrix.rows++, u32(kept - matrix.entries) / 4, changetype<usize>(closing));
    unlisted = closing.earlierClosing;
  }
  return unlisted !== null;
}
