// A stored relation's root and factors. A large run keeps millions, so a factor takes 16 bits.
import { allocateAligned, freeFrom } from '@primekit/runtime/kernel/arena';
import { FACTORS, Header, ROOT, ROOT_BYTES } from '../qs/records';
import { copyWide } from '../qs/wide';
import { Relation } from './graph';

export const STORED_ROOT: u32 = offsetof<Relation>();
const STORED_FACTORS: u32 = STORED_ROOT + ROOT_BYTES;

/** This cell is added to the next, which is enough for an index below MOST_PRIMES. */
const ESCAPE: u32 = 0xffff;

/** What `unpack` last found, as 32-bit words. */
export const UNPACKED = memory.data(4 * 1024, 8);

/** A new relation with a record's root and factors, and no links. */
export function pack(record: usize): Relation {
  const count = changetype<Header>(record).factorCount;
  const address = allocateAligned(STORED_FACTORS + 4 * count, 4);
  let cell = address + STORED_FACTORS;
  for (let i: u32 = 0; i < count; i++, cell += 2) {
    const index = load<u32>(record + 4 * i, FACTORS);
    store<u16>(cell, min(index, ESCAPE));
    if (index < ESCAPE) continue;
    cell += 2;
    store<u16>(cell, index - ESCAPE);
  }
  freeFrom(cell);
  copyWide(address + STORED_ROOT, record + ROOT);
  const relation = changetype<Relation>(address);
  relation.nextInBucket = 0;
  relation.later = null;
  relation.factorCount = count;
  return relation;
}

/** Returns how many bytes of UNPACKED the factors fill. */
export function unpack(relation: Relation): usize {
  const end: usize = 4 * relation.factorCount;
  let cell = changetype<usize>(relation) + STORED_FACTORS;
  for (let at: usize = 0; at < end; at += 4, cell += 2) {
    let index = u32(load<u16>(cell));
    if (index === ESCAPE) {
      cell += 2;
      index += load<u16>(cell);
    }
    store<u32>(at, index, UNPACKED);
  }
  return end;
}
