// The primes up to a bound as an array, read off a π table's bits.
import { allocate, allocateStruct } from '@primekit/runtime/kernel/arena';
import { decodeOffsets } from '@primekit/sieve/kernel/decode';
import { PiTable, PRIMES_BEFORE_WHEEL } from './pi-table';
import { WORD_SPAN } from './word-masks';

/** One call to `fill` decodes this many words, in under a millisecond. */
const WORDS_PER_CALL: u32 = 16_384;

/** Whole words are decoded, so the array has room for one past the bound. */
const SPARE_ENTRIES: u32 = 72;

@unmanaged
export class Primes {
  /** The address of u32 entries: 0, the primes from index 1 to `count`, and then 2^32 − 1. */
  entries: usize;
  count: u32;
  private table: PiTable;
  private wordsDecoded: u32;

  /** An empty list. The table is whole, and reaches `limit`. */
  static create(table: PiTable, limit: u32): Primes {
    const primes = allocateStruct<Primes>();
    primes.table = table;
    primes.count = table.pi(limit);
    primes.entries = allocate((primes.count + SPARE_ENTRIES) * sizeof<u32>());
    v128.store(primes.entries, i32x4(0, 2, 3, 5));
    return primes;
  }

  /** Fills some more of the list. True when it is whole. */
  fill(): bool {
    let listed = PRIMES_BEFORE_WHEEL;
    if (this.wordsDecoded > 0) listed = u32(this.table.word(this.wordsDecoded).primesBefore);
    for (let words: u32 = 0; listed < this.count; words++) {
      if (words === WORDS_PER_CALL) return false;
      const index = this.wordsDecoded++;
      const bits = changetype<usize>(this.table.word(index));
      listed += decodeOffsets(bits, sizeof<u64>(), index * WORD_SPAN, this.addressOf(listed + 1));
    }
    store<u32>(this.addressOf(this.count + 1), u32.MAX_VALUE);
    return true;
  }

  /** @inline */
  addressOf(index: u32): usize {
    return this.entries + index * sizeof<u32>();
  }

  /** The prime of this index: 2 is the first. @inline */
  at(index: u32): u32 {
    return load<u32>(this.addressOf(index));
  }
}

export function createPrimes(table: PiTable, limit: u32): Primes {
  return Primes.create(table, limit);
}

export function fillPrimes(primes: Primes): bool {
  return primes.fill();
}
