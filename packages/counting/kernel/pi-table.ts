// π(n) in constant time. Each word of the sieve's bits is stored beside the count of the primes
// before it, so a look-up is one cache line and one population count.
import { WHEEL_START, wheelByte } from '@primekit/core/kernel/wheel';
import { allocate, allocateStruct, freeFrom } from '@primekit/runtime/kernel/arena';
import { Sieve } from '@primekit/sieve/kernel/sieve';
import { maskUpTo, prepareMasks, WORD_SPAN } from './word-masks';

/** 2, 3 and 5 have no bits. */
export const PRIMES_BEFORE_WHEEL: u32 = 3;

/** One call to `fill` sieves this much, in about half a millisecond. */
const SEGMENT_BYTES: u32 = 131_072;

/** Word w spans the numbers from 240w + 7 on. */
@unmanaged
class PiWord {
  bits: u64;
  primesBefore: u64;
}

@unmanaged
export class PiTable {
  limit: u32;
  private words: usize;
  private sieve: Sieve;
  private primesSeen: u64;

  /** An empty table. Allocate nothing else until `fill` is done, for it frees its sieve then. */
  static create(limit: u32): PiTable {
    prepareMasks();
    const table = allocateStruct<PiTable>();
    const wordCount = u32(wheelByte(max(limit, WHEEL_START))) / 8 + 1;
    table.limit = limit;
    table.primesSeen = PRIMES_BEFORE_WHEEL;
    table.words = allocate(wordCount * offsetof<PiWord>());
    table.sieve = Sieve.create(0, 8 * wordCount, SEGMENT_BYTES, u32.MAX_VALUE, null);
    return table;
  }

  /** Fills some more of the table. True when it is whole. */
  fill(): bool {
    const sieve = this.sieve;
    if (!sieve.advance()) return false;
    let seen = this.primesSeen;
    for (let byte: u32 = 0; byte < sieve.length; byte += 8) {
      const word = this.word((u32(sieve.firstByte) + byte) / 8);
      word.bits = load<u64>(sieve.segment + byte);
      word.primesBefore = seen;
      seen += popcnt(word.bits);
    }
    this.primesSeen = seen;
    if (!sieve.isFinished()) return false;
    freeFrom(changetype<usize>(sieve));
    return true;
  }

  /** @inline */
  word(index: u32): PiWord {
    return changetype<PiWord>(this.words + index * offsetof<PiWord>());
  }

  /** π(n), for 7 ≤ n ≤ limit. @inline */
  piFrom7(n: u32): u32 {
    const index = (n - WHEEL_START) / WORD_SPAN;
    const mask = maskUpTo(n - WHEEL_START - index * WORD_SPAN);
    const word = this.word(index);
    return u32(word.primesBefore + popcnt(word.bits & mask));
  }

  /** π(n), for n ≤ limit. @inline */
  pi(n: u32): u32 {
    return n < WHEEL_START ? u32(n >= 2) + u32(n >= 3) + u32(n >= 5) : this.piFrom7(n);
  }
}

export function createPiTable(limit: u32): PiTable {
  return PiTable.create(limit);
}

export function fillPiTable(table: PiTable): bool {
  return table.fill();
}
