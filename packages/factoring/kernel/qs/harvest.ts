// Writes the records of a family's relations. Each is a draft until it is kept.
import { writeRoot } from './polynomial';
import { CAPACITY_BYTES, FACTORS, Header, RECORDS, ROOT } from './records';
import { MOST_RECORD_BYTES_PER_PRIME } from './tuning';

let keptEnd: usize = RECORDS;
let draftEnd: usize = RECORDS;
let roomEnd: usize = RECORDS;

export function clearRecords(primeCount: u32): void {
  keptEnd = RECORDS;
  roomEnd = RECORDS + min(CAPACITY_BYTES, MOST_RECORD_BYTES_PER_PRIME * primeCount);
}

/** A family that rich can spare the rest of its relations. @inline */
export function isFull(): bool {
  return keptEnd > roomEnd;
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

export function keepRecord(x: i32, cofactor: u64): void {
  const header = changetype<Header>(keptEnd);
  header.factorCount = u32(draftEnd - keptEnd - FACTORS) / 4;
  header.first = u32(cofactor);
  header.second = u32(cofactor >> 32);
  writeRoot(keptEnd + ROOT, x);
  keptEnd = draftEnd;
}
