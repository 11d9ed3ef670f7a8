// Σ π(x/p) over primes p, by sieving through the quotients x/p. Each segment gets a running count
// for every word, which makes π one lookup. The primes whose quotients fall in the segment form a
// short range of their own, and a second sieve finds them there and then: none are stored.
import { WHEEL_START, wheelByte } from '@primekit/core/kernel/wheel';
import { allocate, allocateStruct, freeFrom } from '@primekit/runtime/kernel/arena';
import { DECODE_OVERSHOOT, decodeOffsets } from '@primekit/sieve/kernel/decode';
import { Sieve } from '@primekit/sieve/kernel/sieve';
import { PRIMES_BEFORE_WHEEL } from './pi-table';
import { maskUpTo, prepareMasks, WORD_SPAN } from './word-masks';

/** Divisors are decoded from this many bytes at a time, which keeps them in the L1 cache. */
const BATCH_BYTES: u32 = 1024;

const batch = memory.data((8 * BATCH_BYTES + DECODE_OVERSHOOT) * sizeof<u32>(), 16);

/** Of a segment's primes, how many are at most `offset` past its first number. @inline */
function primesUpTo(segment: usize, counts: usize, offset: u32): u32 {
  const word = offset / WORD_SPAN;
  const mask = maskUpTo(offset - word * WORD_SPAN);
  const bits = load<u64>(segment + word * sizeof<u64>()) & mask;
  return load<u32>(counts + word * sizeof<u32>()) + u32(popcnt(bits));
}

/** Writes how many bits come before each word. */
function countWords(segment: usize, length: u32, counts: usize): void {
  let total: u32 = 0;
  for (let word: u32 = 0; word < (length + 7) / 8; word++) {
    store<u32>(counts + word * sizeof<u32>(), total);
    total += u32(popcnt(load<u64>(segment + word * sizeof<u64>())));
  }
}

/** A pass over some quotients. Its π starts from 0 at the first of them. */
@unmanaged
class QuotientScan {
  /** So far: Σ π(x/p), how many p that is over, and how many primes the pass has met. */
  sum: u64;
  divisors: u32;
  primes: u64;
  x: u64;
  leastDivisor: u64;
  greatestDivisor: u64;
  stop: u64;
  sieve: Sieve;
  segmentBytes: u32;
  /** The address of what `countWords` writes. */
  counts: usize;

  /** Takes in the next segment, and returns its length; or 0 after only making progress toward it. */
  advance(): u32 {
    const sieve = this.sieve;
    if (!sieve.advance()) return 0;
    countWords(sieve.segment, sieve.length, this.counts);
    const low = 30 * sieve.firstByte + WHEEL_START;
    const high = min(low + 30 * sieve.length - 1, this.stop);
    const least = max(this.x / (high + 1) + 1, this.leastDivisor);
    const greatest = min(this.x / low, this.greatestDivisor);
    if (least <= greatest) this.addDivisors(least, greatest, low);
    this.primes += primesUpTo(sieve.segment, this.counts, u32(high - low));
    return sieve.length;
  }

  /** Adds the terms of the primes in a range, whose quotients lie in the segment from `low` on. */
  private addDivisors(least: u64, greatest: u64, low: u64): void {
    const firstByte = wheelByte(least);
    const bytes = wheelByte(greatest) - firstByte + 1;
    const source = Sieve.create(firstByte, bytes, this.segmentBytes, u32.MAX_VALUE, null);
    while (!source.isFinished()) {
      while (!source.advance());
      for (let done: u32 = 0; done < source.length; done += BATCH_BYTES) {
        const length = min(BATCH_BYTES, source.length - done);
        const count = decodeOffsets(source.segment + done, length, 0, batch);
        this.addBatch(30 * (source.firstByte + done), count, least, greatest, low);
      }
    }
    freeFrom(changetype<usize>(source));
  }

  private addBatch(base: u64, count: u32, least: u64, greatest: u64, low: u64): void {
    // The bytes at each end of the range may hold primes outside it.
    let start = batch;
    let end = batch + count * sizeof<u32>();
    while (start < end && base + load<u32>(start) < least) start += sizeof<u32>();
    while (start < end && base + load<u32>(end - sizeof<u32>()) > greatest) end -= sizeof<u32>();
    const x = this.x;
    const segment = this.sieve.segment;
    const counts = this.counts;
    let sum: u64 = 0;
    for (let at = start; at < end; at += sizeof<u32>()) {
      sum += primesUpTo(segment, counts, u32(x / (base + load<u32>(at)) - low));
    }
    const divisors = u32((end - start) / sizeof<u32>());
    this.sum += sum + this.primes * divisors;
    this.divisors += divisors;
  }
}

/**
 * A scan from a wheel byte to the number `stop`, for the primes p in a range that starts at 7 or
 * above. No sum passes B, which is less than π(x).
 */
export function createQuotientScan(
  x: u64,
  leastDivisor: u64,
  greatestDivisor: u64,
  firstByte: f64,
  stop: u64,
  segmentBytes: u32,
): QuotientScan {
  prepareMasks();
  const scan = allocateStruct<QuotientScan>();
  const bytes = wheelByte(stop) - u64(firstByte) + 1;
  scan.primes = firstByte === 0 ? PRIMES_BEFORE_WHEEL : 0;
  scan.x = x;
  scan.leastDivisor = leastDivisor;
  scan.greatestDivisor = greatestDivisor;
  scan.stop = stop;
  scan.segmentBytes = segmentBytes;
  scan.counts = allocate((usize(min<u64>(segmentBytes, bytes)) / 8 + 1) * sizeof<u32>());
  scan.sieve = Sieve.create(u64(firstByte), bytes, segmentBytes, u32.MAX_VALUE, null);
  return scan;
}

export function advanceQuotientScan(scan: QuotientScan): u32 {
  return scan.advance();
}

export function quotientSum(scan: QuotientScan): u64 {
  return scan.sum;
}

export function quotientDivisors(scan: QuotientScan): u32 {
  return scan.divisors;
}

export function quotientPrimes(scan: QuotientScan): u64 {
  return scan.primes;
}
