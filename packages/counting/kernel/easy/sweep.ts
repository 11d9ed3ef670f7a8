// Sums the rows of A and C2 over the leaves whose x/pq lies in one range. A window of π slides up
// the range, and at each stop every row gives up the run of leaves that falls inside it.
import { allocate, allocateStruct } from '@primekit/runtime/kernel/arena';
import { Cuts } from '../cuts';
import { spanRowOfA } from './a';
import { spanRowOfC2 } from './c2';
import { DIVIDEND_LIMIT, sumByDivision, sumByReciprocals } from './look-ups';
import { PiSegment } from './pi-segment';
import { Row } from './row';

const ROW_BYTES: u32 = 24;

/** These keep each call to about a millisecond. A visit to a row costs as much as some leaves. */
const ROWS_PER_CALL: u32 = 16_384;
const RECIPROCALS_PER_CALL: u32 = 131_072;
const LEAVES_PER_CALL: u32 = 1_000_000;
const LEAVES_PER_VISIT: u32 = 32;

@unmanaged
class Sweep {
  /**
   * The leaves so far, as if no prime lay below the range, and their number, with doubled ones
   * counted twice. Either is below the whole of A and C2's rows, which is under 2^60.
   */
  sum: u64;
  leaves: u64;
  segment: PiSegment;
  private cuts: Cuts;
  /** The indices of the primes p, and of the next to be given a row. */
  private firstPrime: u32;
  private lastPrime: u32;
  private nextPrime: u32;
  /** The address of 1/q as f64, by q's index, and how many are written. */
  private reciprocals: usize;
  private reciprocalCount: u32;
  /** The addresses of the rows that may have leaves left, and of the next to visit. */
  private rows: usize;
  private rowsEnd: usize;
  private nextRow: usize;

  static create(cuts: Cuts, after: u32, upTo: u32): Sweep {
    const sweep = allocateStruct<Sweep>();
    sweep.cuts = cuts;
    sweep.firstPrime = cuts.indexOf(after) + 1;
    sweep.lastPrime = cuts.indexOf(upTo);
    // In every row, q ≤ y: in A's, because p > x/y².
    sweep.reciprocals = allocate((cuts.primes.count + 1) * sizeof<f64>());
    return sweep;
  }

  /** Writes some more of them. True when all are there. */
  fillReciprocals(): bool {
    const primes = this.cuts.primes;
    const last = min(primes.count, this.reciprocalCount + RECIPROCALS_PER_CALL);
    for (let index = this.reciprocalCount + 1; index <= last; index++) {
      store<f64>(this.reciprocals + index * sizeof<f64>(), 1 / f64(primes.at(index)));
    }
    this.reciprocalCount = last;
    return last === primes.count;
  }

  /** Starts on the range of a window that has not yet moved. */
  begin(segment: PiSegment): void {
    this.sum = 0;
    this.leaves = 0;
    this.segment = segment;
    this.nextPrime = this.firstPrime;
    this.rows = allocate(this.lastPrime * ROW_BYTES);
    this.rowsEnd = this.rows;
    this.nextRow = this.rows;
  }

  /** Does some more of the work. False when there was none left. */
  advance(): bool {
    if (this.nextPrime > this.lastPrime) return this.visitRows();
    this.addRows();
    return true;
  }

  private addRows(): void {
    const cuts = this.cuts;
    const last = min(this.lastPrime, this.nextPrime + ROWS_PER_CALL);
    for (; this.nextPrime <= last; this.nextPrime++) {
      const p = u64(cuts.primes.at(this.nextPrime));
      const row = changetype<Row>(this.rowsEnd);
      row.dividend = cuts.x / p;
      if (p > cuts.xStar) spanRowOfA(row, cuts, p);
      else spanRowOfC2(row, cuts, p);
      // The window has not moved yet, so it ends where the range starts.
      row.last = min(row.last, cuts.indexOf(row.dividend / this.segment.high));
      if (!row.isEmpty()) this.rowsEnd += ROW_BYTES;
    }
    this.nextRow = this.rowsEnd;
  }

  private visitRows(): bool {
    if (this.nextRow === this.rowsEnd) {
      if (!this.segment.slide()) return false;
      this.dropSpentRows();
    }
    for (let work: u32 = 0; work < LEAVES_PER_CALL && this.nextRow < this.rowsEnd; ) {
      work += LEAVES_PER_VISIT + this.visit(changetype<Row>(this.nextRow));
      this.nextRow += ROW_BYTES;
    }
    return true;
  }

  /** A row of C2 ends near p² and a row of A near x/p², so they run out from both ends. */
  private dropSpentRows(): void {
    while (this.rows < this.rowsEnd && changetype<Row>(this.rows).isEmpty()) this.rows += ROW_BYTES;
    while (this.rows < this.rowsEnd && changetype<Row>(this.rowsEnd - ROW_BYTES).isEmpty()) {
      this.rowsEnd -= ROW_BYTES;
    }
    this.nextRow = this.rows;
  }

  /** Takes a row's leaves in the window, and returns how many there were. @inline */
  private visit(row: Row): u32 {
    const last = row.last;
    const first = max(row.first, this.cuts.indexOf(row.dividend / this.segment.high));
    if (first >= last) return 0;
    const lastSingle = min(max(first, row.lastSingle), last);
    if (first < lastSingle) this.addLeaves(row.dividend, first, lastSingle, 1);
    if (lastSingle < last) this.addLeaves(row.dividend, lastSingle, last, 2);
    row.last = first;
    return last - first;
  }

  /** @inline */
  private addLeaves(dividend: u64, first: u32, last: u32, weight: u64): void {
    const segment = this.segment;
    const start = this.reciprocals + (first + 1) * sizeof<f64>();
    const count = last - first;
    const sum =
      dividend < DIVIDEND_LIMIT
        ? sumByReciprocals(segment, dividend, start, start + count * sizeof<f64>())
        : sumByDivision(segment, dividend, this.cuts.primes, first, last);
    this.sum += weight * (sum + u64(count) * segment.primesBefore);
    this.leaves += weight * count;
  }
}

/** For the primes p above `after` and up to `upTo`. */
export function createSweep(cuts: Cuts, after: u32, upTo: u32): Sweep {
  return Sweep.create(cuts, after, upTo);
}

export function fillReciprocals(sweep: Sweep): bool {
  return sweep.fillReciprocals();
}

/** Starts on the leaves with x/pq in a run of wheel bytes. */
export function beginSweep(sweep: Sweep, firstByte: u32, bytes: u32, segmentBytes: u32): void {
  sweep.begin(PiSegment.create(firstByte, bytes, segmentBytes));
}

export function advanceSweep(sweep: Sweep): bool {
  return sweep.advance();
}

export function sumOfSweep(sweep: Sweep): u64 {
  return sweep.sum;
}

export function leavesOfSweep(sweep: Sweep): u64 {
  return sweep.leaves;
}

export function primesOfSweep(sweep: Sweep): u32 {
  return sweep.segment.primesSeen;
}

/** The number that the window has got to. */
export function positionOfSweep(sweep: Sweep): f64 {
  return f64(sweep.segment.low);
}
