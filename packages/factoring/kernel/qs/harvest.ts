// Writes the records of a family's relations. Each is a draft until it is kept.
import { writeRoot } from './polynomial';
import { CAPACITY_BYTES, FACTORS, Header, RECORDS, ROOT } from './records';

let keptEnd: usize = RECORDS;
let draftEnd: usize = RECORDS;

export function clearRecords(): void {
  keptEnd = RECORDS;
}

export function recordWords(): u32 {
  return u32(keptEnd - RECORDS) / 4;
}

/** @inline */
export function startRecord(): void {
  draftEnd = keptEnd + FACTORS;
}

/** @inline */
export function addFactor(index: u32): void {
  store<u32>(draftEnd, index);
  draftEnd += 4;
}

/** Once there is no room, relations are dropped: a family that rich can spare them. */
export function keepRecord(x: i32, cofactor: u64): void {
  if (draftEnd > RECORDS + CAPACITY_BYTES) return;
  const header = changetype<Header>(keptEnd);
  header.factorCount = u32(draftEnd - keptEnd - FACTORS) / 4;
  header.first = u32(cofactor);
  header.second = u32(cofactor >> 32);
  writeRoot(keptEnd + ROOT, x);
  keptEnd = draftEnd;
}
