// A sparse matrix over GF(2), and its products with blocks. A block is 128 vectors side by side,
// one v128 for each coordinate, so that one XOR serves them all.
import { allocate, allocateStruct } from '@primekit/runtime/kernel/arena';

/** The address of a block's coordinate. @inline */
export function at(block: usize, index: u32): usize {
  return block + (usize(index) << 4);
}

/** @inline */
export function xorInto(address: usize, value: v128): void {
  v128.store(address, v128.xor(v128.load(address), value));
}

/** @inline */
export function hasBit(bits: usize, index: u32): bool {
  return ((u32(load<u8>(bits + (index >> 3))) >> (index & 7)) & 1) !== 0;
}

/** @inline */
export function setBit(bits: usize, index: u32): void {
  const address = bits + (index >> 3);
  store<u8>(address, u32(load<u8>(address)) | (1 << (index & 7)));
}

/** Row r has its ones in the columns `entries[starts[r]]` up to `entries[starts[r + 1]]`, all u32. */
@unmanaged
export class Sparse {
  rows: u32;
  columns: u32;
  starts: usize;
  entries: usize;
  /** A word for each row, which stays with it when other rows are dropped. */
  labels: usize;

  static create(rows: u32, columns: u32, entries: u32): Sparse {
    const matrix = allocateStruct<Sparse>();
    matrix.rows = rows;
    matrix.columns = columns;
    matrix.starts = allocate(4 * (rows + 1));
    matrix.entries = allocate(4 * entries);
    matrix.labels = allocate(4 * rows);
    store<u32>(matrix.starts, 0);
    return matrix;
  }

  /** The address of a row's first entry. @inline */
  rowAt(row: u32): usize {
    return this.entries + 4 * load<u32>(this.starts + 4 * row);
  }

  /** @inline */
  labelAt(row: u32): usize {
    return load<usize>(this.labels + 4 * row);
  }

  /** Ends a row where the matrix has `count` entries. */
  endRow(row: u32, count: u32, label: usize): void {
    store<u32>(this.starts + 4 * (row + 1), count);
    store<usize>(this.labels + 4 * row, label);
  }

  /** A copy with the columns before `first` emptied. */
  fromColumn(first: u32): Sparse {
    const copy = Sparse.create(this.rows, this.columns, load<u32>(this.starts + 4 * this.rows));
    let count: u32 = 0;
    for (let row: u32 = 0; row < this.rows; row++) {
      for (let entry = this.rowAt(row), end = this.rowAt(row + 1); entry < end; entry += 4) {
        store<u32>(copy.entries + 4 * count, load<u32>(entry));
        count += u32(load<u32>(entry) >= first);
      }
      copy.endRow(row, count, 0);
    }
    return copy;
  }

  /** product = Mᵀ · block */
  multiplyTransposed(product: usize, block: usize): void {
    memory.fill(product, 0, 16 * this.columns);
    for (let row: u32 = 0; row < this.rows; row++) {
      const value = v128.load(at(block, row));
      for (let entry = this.rowAt(row), end = this.rowAt(row + 1); entry < end; entry += 4) {
        xorInto(at(product, load<u32>(entry)), value);
      }
    }
  }

  /** product = M · block */
  multiply(product: usize, block: usize): void {
    for (let row: u32 = 0; row < this.rows; row++) {
      let sum = i64x2.splat(0);
      for (let entry = this.rowAt(row), end = this.rowAt(row + 1); entry < end; entry += 4) {
        sum = v128.xor(sum, v128.load(at(block, load<u32>(entry))));
      }
      v128.store(at(product, row), sum);
    }
  }
}
