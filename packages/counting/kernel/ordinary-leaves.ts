// Σ μ(n) φ(x/n, k) over the squarefree n ≤ z whose factors lie above the kth prime and up to y.
// A walk builds each n from its factors, so μ is the sign of its depth and nothing is factored.
import { allocate, allocateStruct } from '@primekit/runtime/kernel/arena';
import { Cuts } from './cuts';
import { Primes } from './primes';

/** φ is tabled for at most this period, 2·3·5·7·11·13. Each further prime doubles the look-ups. */
const LONGEST_PERIOD: u32 = 30_030;

/** A call ends with the first branch that brings it to this many leaves: about a millisecond. */
const LEAVES_PER_CALL: u32 = 50_000;

@unmanaged
class OrdinaryLeaves {
  private x: u64;
  private z: u32;
  private k: u32;
  private primes: Primes;
  /** φ(n, tabled) for each n below the product of those primes, as u16; and for that product. */
  private table: usize;
  private tabled: u32;
  private period: u32;
  private perPeriod: u32;
  private leaves: u32;
  /** The index of the next branch's least factor. Index k stands for n = 1. */
  private next: u32;

  static create(cuts: Cuts, k: u32): OrdinaryLeaves {
    const walk = allocateStruct<OrdinaryLeaves>();
    walk.x = cuts.x;
    walk.z = u32(cuts.z);
    walk.k = k;
    walk.primes = cuts.primes;
    walk.next = k;
    walk.drawTable();
    return walk;
  }

  /** A table longer than z would cost more to draw than it saves. */
  private drawTable(): void {
    let period: u32 = 1;
    while (this.tabled < this.k) {
      const longer = period * this.primes.at(this.tabled + 1);
      if (longer > min(this.z, LONGEST_PERIOD)) break;
      period = longer;
      this.tabled++;
    }
    const table = allocate((period + 1) * sizeof<u16>());
    for (let n: u32 = 0; n <= period; n++) store<u16>(table + n * sizeof<u16>(), n > 0);
    for (let index: u32 = 1; index <= this.tabled; index++) {
      const prime = this.primes.at(index);
      for (let n = prime; n <= period; n += prime) store<u16>(table + n * sizeof<u16>(), 0);
    }
    for (let n: u32 = 1; n <= period; n++) {
      this.perPeriod += load<u16>(table + n * sizeof<u16>());
      store<u16>(table + n * sizeof<u16>(), this.perPeriod);
    }
    this.table = table;
    this.period = period;
  }

  private phi(n: u64, a: u32): u64 {
    if (a > this.tabled) return this.phi(n, a - 1) - this.phi(n / this.primes.at(a), a - 1);
    const periods = n / this.period;
    const rest = u32(n - periods * this.period);
    return periods * this.perPeriod + load<u16>(this.table + rest * sizeof<u16>());
  }

  /** The sum, over μ(n), for n and its multiples by primes past this index. */
  private branch(n: u32, index: u32): i64 {
    this.leaves++;
    let sum = i64(this.phi(this.x / n, this.k));
    // The list ends with a number that is too large for any n.
    for (let next = index + 1; u64(n) * this.primes.at(next) <= this.z; next++) {
      sum -= this.branch(n * this.primes.at(next), next);
    }
    return sum;
  }

  isFinished(): bool {
    return this.next > this.primes.count;
  }

  /**
   * The sum over some more branches. The branches from any prime on sum to at most φ(x, k) or so in
   * size, and that is below 2^62 for every x with k = 7.
   */
  advance(): i64 {
    let sum: i64 = 0;
    for (this.leaves = 0; this.leaves < LEAVES_PER_CALL && !this.isFinished(); this.next++) {
      if (this.next === this.k) sum += i64(this.phi(this.x, this.k));
      else sum -= this.branch(this.primes.at(this.next), this.next);
    }
    return sum;
  }
}

export function createOrdinaryLeaves(cuts: Cuts, k: u32): OrdinaryLeaves {
  return OrdinaryLeaves.create(cuts, k);
}

export function sumOrdinaryLeaves(walk: OrdinaryLeaves): i64 {
  return walk.advance();
}

export function areOrdinaryLeavesSummed(walk: OrdinaryLeaves): bool {
  return walk.isFinished();
}
