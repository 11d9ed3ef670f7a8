import { allocateStruct } from '@primekit/runtime/kernel/arena';
import { PiTable } from './pi-table';
import { Primes } from './primes';

/** The formula's parameters, with a table of π up to z and the primes up to y. */
@unmanaged
export class Cuts {
  x: u64;
  y: u64;
  z: u64;
  xStar: u64;
  table: PiTable;
  primes: Primes;

  /** How many primes are within both n and z. @inline */
  indexOf(n: u64): u32 {
    return this.table.pi(u32(min(n, u64(this.table.limit))));
  }
}

export function createCuts(
  x: u64,
  y: u32,
  z: u32,
  xStar: u32,
  table: PiTable,
  primes: Primes,
): Cuts {
  const cuts = allocateStruct<Cuts>();
  cuts.x = x;
  cuts.y = y;
  cuts.z = z;
  cuts.xStar = xStar;
  cuts.table = table;
  cuts.primes = primes;
  return cuts;
}

export function lookUpPi(cuts: Cuts, n: u32): u32 {
  return cuts.table.pi(n);
}
