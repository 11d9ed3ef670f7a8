// The segmented sieve of Eratosthenes on the mod-30 wheel. Each segment is presieved, then crossed
// off by small primes in L1-sized slices, by medium primes as a whole, and by large ones from buckets.
// Where a list of rough multipliers pays, most medium primes use that, and only the rest do turns.
import { WHEEL_START } from '@primekit/core/kernel/wheel';
import { allocate, allocateStruct } from '@primekit/runtime/kernel/arena';
import { firstMultiplier } from './arrivals';
import { Buckets } from './buckets';
import { byteFor, Origin } from './origin';
import { presieve } from './presieve';
import { RoughPrimes, roughBound } from './rough';
import { Source } from './source';
import {
  BATCHES_PER_CALL,
  DIVISIONS_PER_CALL,
  LARGEST_PRESIEVED,
  LARGEST_SMALL,
  LEAST_PRESIEVED_BYTES,
  LEAST_SEGMENT_BYTES,
  MEDIUM_SEGMENTS,
  SLICE_BYTES,
} from './tuning';
import { slackFor, TurningPrimes } from './turns';

/** At least the square root of every number before a byte. One prime too many does no harm. */
function rootBefore(byte: u64): u32 {
  return u32(min(sqrt(30 * f64(byte) + 1) + 1, f64(u32.MAX_VALUE)));
}

/** The address of the first of some ascending u32 that is above `bound`, or `end`. */
function firstAbove(start: usize, end: usize, bound: u32): usize {
  if (start === end || load<u32>(end - sizeof<u32>()) <= bound) return end;
  let at = start;
  while (load<u32>(at) <= bound) at += sizeof<u32>();
  return at;
}

@unmanaged
export class Sieve {
  /** The address of the segment last sieved, its length, and the wheel byte that it starts at. */
  segment: usize;
  length: u32;
  firstByte: u64;
  private endByte: u64;
  /** Past 2^64, the byte from which those two are counted. */
  private origin: Origin | null;
  private segmentBytes: u32;
  private slackBytes: u32;
  private isPresieved: bool;
  private largestTurning: u32;
  private largestMedium: u32;
  private source: Source | null;
  private small: TurningPrimes;
  private medium: TurningPrimes;
  private rough: RoughPrimes | null;
  private large: Buckets | null;

  /** @param segmentLimit A power of two. @param depth Sieve by no prime above this. */
  static create(
    firstByte: u64,
    bytes: u64,
    segmentLimit: u32,
    depth: u32,
    origin: Origin | null,
  ): Sieve {
    const sieve = allocateStruct<Sieve>();
    const largest = origin ? depth : min(depth, rootBefore(firstByte + bytes));
    let segmentBytes = segmentLimit;
    while (segmentBytes > LEAST_SEGMENT_BYTES && segmentBytes / 2 >= bytes) segmentBytes /= 2;
    sieve.firstByte = firstByte;
    sieve.endByte = firstByte + bytes;
    sieve.origin = origin;
    sieve.segmentBytes = segmentBytes;
    sieve.isPresieved = bytes >= LEAST_PRESIEVED_BYTES;
    // With no segment to follow, what a turn crosses off in the slack is wasted.
    const mediumSegments = bytes > segmentBytes ? MEDIUM_SEGMENTS : 1;
    sieve.largestMedium = min(largest, mediumSegments * segmentBytes);
    const stop = origin ? Infinity : 30 * f64(sieve.endByte) + WHEEL_START;
    sieve.largestTurning = u32(min(roughBound(stop, f64(bytes)), sieve.largestMedium));
    sieve.slackBytes = slackFor(sieve.largestTurning);
    sieve.segment = allocate(segmentBytes + 2 * sieve.slackBytes) + sieve.slackBytes;
    memory.fill(sieve.segment, 0xff, segmentBytes + sieve.slackBytes);
    sieve.small = TurningPrimes.create(min(sieve.largestTurning, LARGEST_SMALL));
    sieve.medium = TurningPrimes.create(sieve.largestTurning);
    if (largest >= WHEEL_START) sieve.source = Source.create(largest, u32.MAX_VALUE);
    if (largest > sieve.largestMedium) {
      sieve.large = Buckets.create(largest, segmentBytes, bytes);
    }
    if (sieve.largestMedium > sieve.largestTurning) {
      sieve.rough = RoughPrimes.create(sieve.largestTurning, sieve.largestMedium, stop);
    }
    return sieve;
  }

  isFinished(): bool {
    return this.firstByte + this.length === this.endByte;
  }

  /** Does a millisecond or so of work. True if that produced the next segment. */
  advance(): bool {
    const rough = this.rough;
    if (rough && !rough.listMultipliers()) return false;
    if (this.length > 0) this.leaveSegment();
    const length = u32(min(u64(this.segmentBytes), this.endByte - this.firstByte));
    const origin = this.origin;
    const isReady = origin
      ? this.takeAllPrimes(origin)
      : this.takePrimesUpTo(rootBefore(this.firstByte + length));
    if (!isReady) return false;
    this.length = length;
    this.crossOff();
    return true;
  }

  /** What the last turns crossed off in the slack belongs to the coming segments. */
  private leaveSegment(): void {
    memory.copy(this.segment, this.segment + this.segmentBytes, this.slackBytes);
    memory.fill(this.segment + this.slackBytes, 0xff, this.segmentBytes);
    this.firstByte += this.length;
    this.length = 0;
  }

  /** False if it stopped early to keep the call short. */
  private takePrimesUpTo(bound: u32): bool {
    const source = this.source;
    if (!source) return true;
    for (let batches: u32 = 0; batches < BATCHES_PER_CALL; batches++) {
      source.next = this.addPrimes(source.next, source.end, bound);
      if (source.next < source.end || !source.refill()) return true;
    }
    return false;
  }

  /** Adds a batch's primes up to `bound`, and returns the address of the first one left. */
  private addPrimes(start: usize, end: usize, bound: u32): usize {
    const low = 30 * this.firstByte + WHEEL_START;
    const due = firstAbove(start, end, bound);
    const firstLarge = firstAbove(start, due, this.largestMedium);
    const firstRough = firstAbove(start, firstLarge, this.largestTurning);
    for (let at = start; at < firstRough; at += sizeof<u32>()) this.addTurning(load<u32>(at));
    const rough = this.rough;
    if (rough) rough.add(firstRough, firstLarge, low, this.segment);
    const large = this.large;
    if (large) large.add(firstLarge, due, low, this.endByte - this.firstByte);
    return due;
  }

  /** Past 2^64 every sieving prime is due at once. False if it stopped early to keep the call short. */
  private takeAllPrimes(origin: Origin): bool {
    const source = this.source;
    if (!source) return true;
    for (let divisions: u32 = 0; divisions < DIVISIONS_PER_CALL; divisions += origin.limbCount) {
      while (source.next === source.end) if (!source.refill()) return true;
      const at = source.next;
      const prime = load<u32>(at);
      source.next += sizeof<u32>();
      const large = this.large;
      if (large && prime > this.largestMedium) {
        // The mod-210 wheel skips the multiples of 7, so it repeats only every 7p bytes.
        large.add(at, source.next, 30 * origin.standIn(7 * prime) + WHEEL_START, this.endByte);
      } else this.addTurning(prime);
    }
    return false;
  }

  private addTurning(prime: u32): void {
    if (this.isPresieved && prime <= LARGEST_PRESIEVED) return;
    const firstByte = byteFor(prime, this.firstByte, this.origin);
    const list = prime > LARGEST_SMALL ? this.medium : this.small;
    list.add(prime, firstMultiplier(prime, 30 * firstByte + WHEEL_START), this.segment, firstByte);
  }

  private crossOff(): void {
    const end = this.segment + this.length;
    if (this.isPresieved) presieve(this.segment, this.length, this.firstByte, this.origin);
    let slice = this.segment;
    for (; slice + SLICE_BYTES < end; slice += SLICE_BYTES) {
      this.small.crossOff(slice + SLICE_BYTES, SLICE_BYTES, 0);
    }
    this.small.crossOff(end, u32(end - slice), this.length);
    this.medium.crossOff(end, this.length, this.length);
    const rough = this.rough;
    if (rough) rough.crossOff(end, this.length);
    const large = this.large;
    if (large) large.crossOff(this.segment);
  }
}
