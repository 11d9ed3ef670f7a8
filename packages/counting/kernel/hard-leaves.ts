// Sweeps a piece of D's sieve. In each segment the primes take turns: p counts its leaves while only
// the primes below it are removed, and then removes its own multiples. φ is counted from the piece's
// start, and each prime keeps what the host needs to add the rest.
import { allocateStruct, allocateZeroed } from '@primekit/runtime/kernel/arena';
import { Cuts } from './cuts';
import { FactorList } from './factor-list';
import { FactorTable, TABLED_PRIMES } from './factor-table';
import { BATCH_LEAVES, LeafBatch, preparePackings } from './leaf-batch';
import { prepareCounts, totalGroups, totalWords } from './phi-counts';
import { resetSegment, SEGMENT_BYTES, SievingPrime } from './phi-sieve';

/** The index of 7. */
const FIRST_SIEVING: u32 = 4;

/** Totalling every word pays when there is a leaf for every so many bytes. */
const DENSE_BYTES_PER_LEAF: u32 = 64;

/** A call does this many batches: at most a millisecond, and under 2^19 leaves. */
const BATCHES_PER_CALL: u32 = 256;

@unmanaged
class LeafPrime extends SievingPrime {
  /** Where its m are listed, and the index of the next. */
  list: FactorList;
  next: u32;
  /** x/p. */
  dividend: u64;
  /** How many numbers of the piece's earlier segments have no factor below p. */
  survivors: i64;
  /** The sum of the signs of its leaves in the piece. */
  signs: i64;
}

@unmanaged
class LeafSweep {
  /** Where the segment starts. */
  firstByte: u64;
  /** The index of the last prime with leaves. */
  lastPrime: u32;
  private endByte: u64;
  private bytes: u32;
  private survivors: u32;
  /** The index of the prime whose turn it is, or 0 between segments. */
  private turn: u32;
  /** Whether the words are totalled for this turn. */
  private isByWords: bool;
  private z: u32;
  private batch: LeafBatch;
  private primes: usize;

  /** The table is whole. */
  static create(cuts: Cuts, table: FactorTable): LeafSweep {
    prepareCounts();
    preparePackings();
    const sweep = allocateStruct<LeafSweep>();
    sweep.z = u32(cuts.z);
    sweep.batch = allocateStruct<LeafBatch>();
    // As m > p, a hard leaf has p⁴ < x. Rounding may let in one prime too many, which has no leaf.
    sweep.lastPrime = cuts.indexOf(u64(sqrt(sqrt(f64(cuts.x)))));
    sweep.primes = allocateZeroed((sweep.lastPrime + 1) * offsetof<LeafPrime>());
    for (let b = FIRST_SIEVING; b <= sweep.lastPrime; b++) {
      const prime = cuts.primes.at(b);
      const p = sweep.primeAt(b);
      p.prepare(prime);
      p.list = table.listFor(prime);
      p.dividend = cuts.x / prime;
    }
    return sweep;
  }

  /** @inline */
  primeAt(b: u32): LeafPrime {
    return changetype<LeafPrime>(this.primes + b * offsetof<LeafPrime>());
  }

  /** Starts a piece, whose length is a multiple of 512 bytes, a group of counters. */
  begin(firstByte: u64, endByte: u64): void {
    this.firstByte = firstByte;
    this.endByte = endByte;
    this.turn = 0;
    for (let b = TABLED_PRIMES + 1; b <= this.lastPrime; b++) {
      const p = this.primeAt(b);
      // A leaf is hard when x/(pm) ≥ p².
      p.next = p.list.indexAtMost(p.dividend / max(30 * firstByte, u64(p.prime) * p.prime));
      p.survivors = 0;
      p.signs = 0;
    }
  }

  /** Sums some more leaves. As z > x^(1/3), each is below x/z < 2^43, so the sum is below 2^62. */
  advance(): i64 {
    let sum: i64 = 0;
    for (let left = BATCHES_PER_CALL; left > 0 && this.firstByte < this.endByte; left--) {
      if (this.turn === 0) this.startSegment();
      const p = this.primeAt(this.turn);
      // As m > p, neither this prime nor a later one has a leaf past x/p².
      if (this.turn > this.lastPrime || p.dividend < 30 * this.firstByte * p.prime) {
        this.firstByte += this.bytes;
        this.turn = 0;
        continue;
      }
      sum += this.sumBatch(p);
      if (this.batch.size < BATCH_LEAVES) this.endTurn(p);
    }
    return sum;
  }

  private startSegment(): void {
    this.bytes = u32(min<u64>(SEGMENT_BYTES, this.endByte - this.firstByte));
    resetSegment(this.bytes);
    for (this.turn = FIRST_SIEVING; this.turn <= TABLED_PRIMES; ) {
      this.endTurn(this.primeAt(this.turn));
    }
  }

  private endTurn(p: LeafPrime): void {
    p.survivors += this.survivors;
    p.sieve(this.firstByte, this.bytes);
    this.survivors = totalGroups(this.bytes);
    this.isByWords = false;
    this.turn++;
  }

  private sumBatch(p: LeafPrime): i64 {
    const batch = this.batch;
    const start = 30 * this.firstByte;
    // The leaf must lie before the segment's end, and pm must be above z.
    const limit = max<u64>(p.dividend / (start + 30 * this.bytes), this.z / p.prime);
    p.next = batch.pick(p.list, p.next, p.prime, u32(min<u64>(limit, this.z)));
    if (batch.size === 0) return 0;
    batch.locate(p.dividend, start);
    if (!this.isByWords && batch.size * DENSE_BYTES_PER_LEAF >= this.bytes) {
      totalWords(this.bytes);
      this.isByWords = true;
    }
    const inSegment = batch.count(this.isByWords);
    p.signs += batch.signs;
    return p.survivors * batch.signs + inSegment;
  }
}

export function createLeafSweep(cuts: Cuts, table: FactorTable): LeafSweep {
  return LeafSweep.create(cuts, table);
}

export function beginLeafSweep(sweep: LeafSweep, firstByte: f64, endByte: f64): void {
  sweep.begin(u64(firstByte), u64(endByte));
}

export function advanceLeafSweep(sweep: LeafSweep): i64 {
  return sweep.advance();
}

export function leafSweepByte(sweep: LeafSweep): f64 {
  return f64(sweep.firstByte);
}

/** How many primes have leaves. The next two functions number them from 0. */
export function leafPrimeCount(sweep: LeafSweep): u32 {
  return sweep.lastPrime - TABLED_PRIMES;
}

export function leafSurvivors(sweep: LeafSweep, index: u32): i64 {
  return sweep.primeAt(TABLED_PRIMES + 1 + index).survivors;
}

export function leafSigns(sweep: LeafSweep, index: u32): i64 {
  return sweep.primeAt(TABLED_PRIMES + 1 + index).signs;
}
