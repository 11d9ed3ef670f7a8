// The m of the special leaves p·m: squarefree, at most z, with every prime factor from 19 to y.
// They are listed from the greatest down, so that one prime's leaves come in the sieve's order, and
// with no gaps, so that SIMD can pick out those whose least factor is above p.
import { allocate, allocateStruct } from '@primekit/runtime/kernel/arena';
import { Cuts } from './cuts';

/** The primes up to 17, whose leaves φ's table accounts for. */
export const TABLED_PRIMES: u32 = 7;

/** Of every 510,510 numbers, 92,160 have none of them as a factor: fewer than 2 in 11. */
const ENTRIES_PER_ELEVEN: u32 = 2;
const SPARE_ENTRIES: u32 = 160;

/** How many odd numbers one call to `fill` factors. */
const BLOCK: u32 = 16_384;

/** For each odd number of a block: the product of −p over its factors p ≤ √z, or 0 if it is out. */
const products = memory.data(BLOCK * sizeof<i32>(), 16);
const leastFactors = memory.data(BLOCK * sizeof<u16>(), 16);

/** The least i for which the odd `divisor` divides top − 2i. @inline */
function firstMultiple(top: u32, divisor: u32): u32 {
  const rest = top % divisor;
  return (rest + (rest & 1) * divisor) >> 1;
}

function strikeOut(top: u32, length: u32, divisor: u32): void {
  for (let i = firstMultiple(top, divisor); i < length; i += divisor) {
    store<i32>(products + i * sizeof<i32>(), 0);
  }
}

function recordFactor(top: u32, length: u32, prime: u32): void {
  for (let i = firstMultiple(top, prime); i < length; i += prime) {
    const product = products + i * sizeof<i32>();
    store<i32>(product, load<i32>(product) * -i32(prime));
    store<u16>(leastFactors + i * sizeof<u16>(), prime);
  }
}

@unmanaged
export class FactorTable {
  /** The address of i32 entries: −μ(m)·m, which has the sign of m's leaves. Eight zeros follow. */
  values: usize;
  /** The address of u16 entries: m's least prime factor, held to 65,535. */
  factors: usize;
  private count: u32;
  private cuts: Cuts;
  /** The greatest odd number that is not yet factored. */
  private top: u32;

  /** An empty table, for y from 17 up. */
  static create(cuts: Cuts): FactorTable {
    const z = u32(cuts.z);
    const table = allocateStruct<FactorTable>();
    const capacity = (z / 11) * ENTRIES_PER_ELEVEN + SPARE_ENTRIES;
    table.values = allocate(capacity * sizeof<i32>());
    table.factors = allocate(capacity * sizeof<u16>());
    table.cuts = cuts;
    table.top = (z - 1) | 1;
    return table;
  }

  /** Fills some more of the table. True when it is whole. */
  fill(): bool {
    const length = min(BLOCK, this.top >> 1);
    this.factorBlock(length);
    this.listBlock(length);
    this.top -= 2 * length;
    memory.fill(this.values + this.count * sizeof<i32>(), 0, 8 * sizeof<i32>());
    return this.top === 1;
  }

  private factorBlock(length: u32): void {
    const top = this.top;
    const primes = this.cuts.primes;
    for (let i: u32 = 0; i < length; i += 4)
      v128.store(products + i * sizeof<i32>(), i32x4.splat(1));
    memory.fill(leastFactors, 0xff, length * sizeof<u16>());
    // Downwards, so that the least factor is written last.
    for (let b = this.cuts.indexOf(u64(sqrt(f64(top)))); b > TABLED_PRIMES; b--) {
      const prime = primes.at(b);
      recordFactor(top, length, prime);
      strikeOut(top, length, prime * prime);
    }
    for (let b: u32 = 2; b <= TABLED_PRIMES; b++) strikeOut(top, length, primes.at(b));
  }

  /** Every number is written, and the next overwrites it unless it belongs: there is no branch. */
  private listBlock(length: u32): void {
    const values = this.values;
    const factors = this.factors;
    const y = this.cuts.y;
    let count = this.count;
    for (let i: u32 = 0, m = this.top; i < length; i++, m -= 2) {
      const product = load<i32>(products + i * sizeof<i32>());
      // What is left of m is 1 or a prime.
      const smoothPart = u32(abs(product));
      const isNegative = i32(product > 0) ^ i32(smoothPart !== m);
      store<i32>(values + count * sizeof<i32>(), (i32(m) ^ -isNegative) + isNegative);
      const factor = u32(load<u16>(leastFactors + i * sizeof<u16>()));
      store<u16>(factors + count * sizeof<u16>(), min(factor, m));
      count += u32(m <= smoothPart * y);
    }
    this.count = count;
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

export function createFactorTable(cuts: Cuts): FactorTable {
  return FactorTable.create(cuts);
}

export function fillFactorTable(table: FactorTable): bool {
  return table.fill();
}
