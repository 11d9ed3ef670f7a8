// The m of the special leaves p·m: squarefree, at most z, with every prime factor from 19 to y.
// They are found by a sieve, a block at a time, from z down.
import { allocateStruct } from '@primekit/runtime/kernel/arena';
import { Cuts } from './cuts';
import { FactorList } from './factor-list';

/** The primes up to 17, whose leaves φ's table accounts for. */
export const TABLED_PRIMES: u32 = 7;

/** Of every 510,510 numbers, 92,160 have none of them as a factor: fewer than 2 in 11. */
const ENTRIES_PER_ELEVEN: u32 = 2;
const SPARE_ENTRIES: u32 = 160;

/** Of √z. A higher bound shortens the rough list, and leaves fewer primes that can use it. */
const ROUGH_SHARE: f64 = 0.2;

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
  private all: FactorList;
  /** Those with no factor up to `roughFrom`: about half, and all that a larger prime can take. */
  private rough: FactorList;
  private roughFrom: u32;
  private cuts: Cuts;
  /** The greatest odd number that is not yet factored. */
  private top: u32;

  /** An empty table, for y from 17 up. */
  static create(cuts: Cuts): FactorTable {
    const z = u32(cuts.z);
    const table = allocateStruct<FactorTable>();
    const capacity = (z / 11) * ENTRIES_PER_ELEVEN + SPARE_ENTRIES;
    table.all = FactorList.create(capacity);
    table.rough = FactorList.create(capacity);
    table.roughFrom = u32(sqrt(f64(z)) * ROUGH_SHARE);
    table.cuts = cuts;
    table.top = (z - 1) | 1;
    return table;
  }

  /** Fills some more of the table. True when it is whole. */
  fill(): bool {
    const length = min(BLOCK, this.top >> 1);
    this.factorBlock(length);
    const listed = this.all.count;
    this.listBlock(length);
    this.rough.appendRough(this.all, listed, this.roughFrom);
    this.top -= 2 * length;
    return this.top === 1;
  }

  private factorBlock(length: u32): void {
    const top = this.top;
    const primes = this.cuts.primes;
    for (let i: u32 = 0; i < length; i += 4) {
      v128.store(products + i * sizeof<i32>(), i32x4.splat(1));
    }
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
    const values = this.all.values;
    const factors = this.all.factors;
    const y = this.cuts.y;
    let count = this.all.count;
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
    this.all.endAt(count);
  }

  /** The shortest list with all of a prime's m. @inline */
  listFor(prime: u32): FactorList {
    return prime < this.roughFrom ? this.all : this.rough;
  }
}

export function createFactorTable(cuts: Cuts): FactorTable {
  return FactorTable.create(cuts);
}

export function fillFactorTable(table: FactorTable): bool {
  return table.fill();
}
