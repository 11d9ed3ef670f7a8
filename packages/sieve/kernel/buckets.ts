// Crossing off for large primes, which miss most segments (Oliveira e Silva's bucket sieve). Each
// waits in the bucket of the segment that holds its next multiple, so a segment visits only the
// primes that hit it, and a prime with no multiple in the range is never stored.
import { WHEEL_START } from '@primekit/core/kernel/wheel';
import { allocateAligned, allocateStruct, allocateZeroed } from '@primekit/runtime/kernel/arena';
import { Arrival, arrivals, findArrivals, MOST_ARRIVALS } from './arrivals';
import { BLOCK_BYTES } from './tuning';
import { firstStateOf, LONGEST_GAP, prepareWheel210, STATE_BITS, stepOf } from './wheel210';

@unmanaged
class WaitingPrime {
  /** The byte of its multiple within that segment, above STATE_BITS of wheel state. */
  place: u32;
  quotient: u32;
}

// A bucket is a chain of aligned blocks, known by its tail: the address of its next free entry. A
// block's first entry holds the tail of the block before. A tail on a block boundary, as 0 is, has
// no room behind it.
const ENTRY_BYTES = offsetof<WaitingPrime>();
const BLOCK_ENTRIES = u32(BLOCK_BYTES / ENTRY_BYTES);

/** @inline */
function blockOf(tail: usize): usize {
  return (tail - 1) & ~(BLOCK_BYTES - 1);
}

@unmanaged
export class Buckets {
  /** The tails, from the current segment's on. */
  private tails: usize;
  /** The index of the last, which takes every prime that leaps further: those have left the range. */
  private last: u32;
  /** The bits of a place within one segment. */
  private placeBits: u32;
  /** A chain of unused blocks, and its length. */
  private spare: usize;
  private spareCount: u32;

  static create(largest: u32, segmentBytes: u32, bytes: u64): Buckets {
    prepareWheel210();
    const buckets = allocateStruct<Buckets>();
    // A prime may be added a little before its square comes into the segment.
    const longestLeap = (largest / 30 + 1) * (LONGEST_GAP + 4);
    buckets.placeBits = ctz(segmentBytes) + STATE_BITS;
    buckets.last = u32(min(bytes, u64(longestLeap))) / segmentBytes + 2;
    buckets.tails = allocateZeroed((buckets.last + 2) * sizeof<usize>());
    return buckets;
  }

  private release(block: usize): void {
    store<usize>(block, this.spare);
    this.spare = block;
    this.spareCount++;
  }

  /**
   * Sets blocks aside for filing fewer primes than one holds. A call inside the loops that file
   * them would push their variables out of the registers.
   */
  private reserve(primes: u32): void {
    const blocks = min(primes, this.last + 1);
    while (this.spareCount < blocks) this.release(allocateAligned(BLOCK_BYTES, BLOCK_BYTES));
  }

  /** A new entry in the bucket whose tail is at `slot`. */
  @inline
  private append(slot: usize): WaitingPrime {
    let tail = load<usize>(slot);
    if ((tail & (BLOCK_BYTES - 1)) === 0) {
      const block = this.spare;
      this.spare = load<usize>(block);
      this.spareCount--;
      store<usize>(block, tail);
      tail = block + ENTRY_BYTES;
    }
    store<usize>(slot, tail + ENTRY_BYTES);
    return changetype<WaitingPrime>(tail);
  }

  private fileArrivals(end: usize): void {
    this.reserve(u32((end - arrivals) / offsetof<Arrival>()));
    const tails = this.tails;
    const placeBits = u64(this.placeBits);
    const placeMask = u32((u64(1) << placeBits) - 1);
    for (let at = arrivals; at < end; at += offsetof<Arrival>()) {
      const arrival = changetype<Arrival>(at);
      const fromStart = arrival.prime - WHEEL_START;
      const quotient = fromStart / 30;
      const state = firstStateOf(fromStart - 30 * quotient) + arrival.spoke;
      const place = ((arrival.distance / 30) << STATE_BITS) | state;
      const entry = this.append(tails + u32(place >> placeBits) * sizeof<usize>());
      entry.place = u32(place) & placeMask;
      entry.quotient = quotient;
    }
  }

  /** Starts the u32 primes from `start` to `end` at their first multiples in `bytes` from `low` on. */
  add(start: usize, end: usize, low: u64, bytes: u64): void {
    const width = 30 * min(bytes, u64(u32.MAX_VALUE));
    for (let at = start; at < end; at += MOST_ARRIVALS * sizeof<u32>()) {
      const count = min(MOST_ARRIVALS, u32((end - at) / sizeof<u32>()));
      this.fileArrivals(findArrivals(at, count, low, width));
    }
  }

  private crossOffBlock(segment: usize, block: usize, tail: usize): void {
    this.reserve(BLOCK_ENTRIES);
    const tails = this.tails;
    const last = this.last;
    const placeBits = u64(this.placeBits);
    const placeMask = u32((u64(1) << placeBits) - 1);
    for (let at = block + ENTRY_BYTES; at < tail; at += ENTRY_BYTES) {
      const prime = changetype<WaitingPrime>(at);
      const quotient = prime.quotient;
      const place = prime.place;
      const step = stepOf(place & ((1 << STATE_BITS) - 1));
      const multiple = segment + (place >> STATE_BITS);
      store<u8>(multiple, load<u8>(multiple) & step.mask);
      const next = u64(quotient) * step.perQuotient + place + step.rest;
      const entry = this.append(tails + min(u32(next >> placeBits), last) * sizeof<usize>());
      entry.place = u32(next) & placeMask;
      entry.quotient = quotient;
    }
  }

  /** Empties the current segment's bucket, and moves on to the next segment. */
  crossOff(segment: usize): void {
    // A prime that hits the segment twice comes back to the same bucket.
    for (let tail = load<usize>(this.tails); tail !== 0; tail = load<usize>(this.tails)) {
      store<usize>(this.tails, 0);
      while (tail !== 0) {
        const block = blockOf(tail);
        this.crossOffBlock(segment, block, tail);
        tail = load<usize>(block);
        this.release(block);
      }
    }
    memory.copy(this.tails, this.tails + sizeof<usize>(), (this.last + 1) * sizeof<usize>());
  }
}
