// Some of the m of the special leaves p·m. They are listed from the greatest down, so that one
// prime's leaves come in the sieve's order, and with no gaps, so that SIMD can pick out those whose
// least factor is above p.
import { allocate, allocateStruct } from '@primekit/runtime/kernel/arena';

/** Readers take this many entries at a time. */
const END_ZEROS: u32 = 8;

@unmanaged
export class FactorList {
  /** The address of i32 entries: −μ(m)·m, which has the sign of m's leaves. Zeros follow. */
  values: usize;
  /** The address of u16 entries: m's least prime factor, held to 65,535. */
  factors: usize;
  count: u32;

  static create(capacity: u32): FactorList {
    const list = allocateStruct<FactorList>();
    list.values = allocate((capacity + END_ZEROS) * sizeof<i32>());
    list.factors = allocate((capacity + END_ZEROS) * sizeof<u16>());
    return list;
  }

  endAt(count: u32): void {
    this.count = count;
    memory.fill(this.values + count * sizeof<i32>(), 0, END_ZEROS * sizeof<i32>());
  }

  /** Appends another list's entries from an index on, if their factors are all above a bound. */
  appendRough(source: FactorList, from: u32, bound: u32): void {
    let count = this.count;
    for (let i = from; i < source.count; i++) {
      const factor = u32(load<u16>(source.factors + i * sizeof<u16>()));
      store<i32>(this.values + count * sizeof<i32>(), load<i32>(source.values + i * sizeof<i32>()));
      store<u16>(this.factors + count * sizeof<u16>(), factor);
      count += u32(factor > bound);
    }
    this.endAt(count);
  }

  /** The index of the greatest m up to `limit`. */
  indexAtMost(limit: u64): u32 {
    let low: u32 = 0;
    for (let high = this.count; low < high; ) {
      const middle = (low + high) >> 1;
      if (u64(abs(load<i32>(this.values + middle * sizeof<i32>()))) > limit) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
