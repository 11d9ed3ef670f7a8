// A sieve gets its sieving primes, and its rough multipliers, from smaller sieves of the same kind.
import { wheelByte } from '@primekit/core/kernel/wheel';
import { allocate, allocateStruct } from '@primekit/runtime/kernel/arena';
import { DECODE_OVERSHOOT, decodeOffsets } from './decode';
import { Sieve } from './sieve';
import { SOURCE_BATCH_BYTES, SOURCE_SEGMENT_BYTES } from './tuning';

/** What survives a sieve from 7 up to a limit, ascending, in batches. */
@unmanaged
export class Source {
  /** The address of the first u32 not yet taken, and of the batch's end. */
  next: usize;
  end: usize;
  private sieve: Sieve;
  private limit: u32;
  private batch: usize;
  private bytesDecoded: u32;

  /** @param depth Sieve by no prime above this. */
  static create(limit: u32, depth: u32): Source {
    const source = allocateStruct<Source>();
    const bytes = u32(wheelByte(limit)) + 1;
    source.limit = limit;
    source.sieve = Sieve.create(0, bytes, SOURCE_SEGMENT_BYTES, depth, null);
    source.batch = allocate(
      (8 * min(bytes + 8, SOURCE_BATCH_BYTES) + DECODE_OVERSHOOT) * sizeof<u32>(),
    );
    return source;
  }

  /** Decodes another batch, which may be empty. False when there is none. */
  refill(): bool {
    const sieve = this.sieve;
    if (this.bytesDecoded === sieve.length) {
      if (sieve.isFinished()) return false;
      while (!sieve.advance());
      this.bytesDecoded = 0;
    }
    const bytes = min(SOURCE_BATCH_BYTES, sieve.length - this.bytesDecoded);
    const base = 30 * (u32(sieve.firstByte) + this.bytesDecoded);
    const count = decodeOffsets(sieve.segment + this.bytesDecoded, bytes, base, this.batch);
    this.bytesDecoded += bytes;
    this.next = this.batch;
    this.end = this.batch + count * sizeof<u32>();
    // The last byte may hold numbers past the limit, and those past 2^32 have wrapped to below base.
    while (this.end > this.next && load<u32>(this.end - sizeof<u32>()) - base > this.limit - base) {
      this.end -= sizeof<u32>();
    }
    return true;
  }
}
