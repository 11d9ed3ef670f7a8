// Takes relations in, drops repeats, and counts the cycles that they close and the primes that those
// have. Many of the largest primes are in no cycle, so fewer cycles are needed than there are primes.
import { allocateAligned, allocateZeroed, freeAll } from '@primekit/runtime/kernel/arena';
import { FACTORS, Header, RECORDS, ROOT } from '../qs/records';
import { copyWide } from '../qs/wide';
import { clearColumns, columnCount, IS_MET } from './columns';
import { Entry, joinTrees, Relation, Vertex, walkCycle } from './graph';
import { pack, STORED_ROOT, UNPACKED, unpack } from './packing';

/** A run meets from 1 to 20 large primes for each of the factor base, so no table needs to grow. */
const VERTICES_PER_PRIME: u32 = 12;
const GOLDEN_RATIO: u32 = 0x9e3779b1;

/** Stands before the first relation. */
const HEAD = changetype<Relation>(memory.data(offsetof<Relation>(), 8));

export let newest: Relation = HEAD;
export let lastClosing: Relation | null = null;
export let cycleCount: u32 = 0;
export let columnsMet: u32 = 0;
/** Of all cycles together, with repeats. */
export let factorTotal: u32 = 0;

let closingByRoot: usize = 0;
let vertexByPrime: usize = 0;

/** Forgets all earlier work. */
export function startStore(primeCount: u32): void {
  freeAll();
  clearColumns(primeCount);
  closingByRoot = allocateZeroed(4 * primeCount);
  vertexByPrime = allocateZeroed(4 * VERTICES_PER_PRIME * primeCount);
  HEAD.later = null;
  newest = HEAD;
  lastClosing = null;
  cycleCount = 0;
  columnsMet = 0;
  factorTotal = 0;
}

/** A bucket is a bare link to its first entry. @inline */
function bucketOf(table: usize, bucketCount: u32, key: u32): Entry {
  return changetype<Entry>(table + 4 * usize((u64(key * GOLDEN_RATIO) * bucketCount) >> 32));
}

function vertexOf(prime: u32): Vertex {
  let last = bucketOf(vertexByPrime, VERTICES_PER_PRIME * columnCount, prime);
  while (last.nextInBucket) {
    const vertex = changetype<Vertex>(last.nextInBucket);
    if (vertex.prime === prime) return vertex;
    last = vertex;
  }
  last.nextInBucket = allocateAligned(offsetof<Vertex>(), 4);
  v128.store(last.nextInBucket, i32x4.splat(0));
  const vertex = changetype<Vertex>(last.nextInBucket);
  vertex.prime = prime;
  return vertex;
}

function meetColumns(relation: Relation): void {
  factorTotal += relation.factorCount;
  for (let at: usize = 0, end = unpack(relation); at < end; at += 4) {
    const column = load<u32>(at, UNPACKED);
    columnsMet += u32(load<u8>(column, IS_MET)) ^ 1;
    store<u8>(column, 1, IS_MET);
  }
}

/** Two roots that merely share their low bits are rare, and cost one relation. @inline */
function fingerprintOf(relation: usize): u64 {
  return load<u64>(relation, STORED_ROOT);
}

/** @inline */
function hangsBy(vertex: Vertex, fingerprint: u64): bool {
  return vertex.upward !== null && fingerprintOf(changetype<usize>(vertex.upward)) === fingerprint;
}

/**
 * Counts the cycle that a relation closes, unless it is a repeat. Every repeat closes one, and its
 * original is either an edge of the forest or has closed a cycle too.
 */
function addCycle(relation: Relation): bool {
  const fingerprint = fingerprintOf(changetype<usize>(relation));
  if (hangsBy(relation.from, fingerprint) || hangsBy(relation.to, fingerprint)) return false;
  let last = bucketOf(closingByRoot, columnCount, u32(fingerprint));
  for (; last.nextInBucket; last = changetype<Entry>(last.nextInBucket)) {
    if (fingerprintOf(last.nextInBucket) === fingerprint) return false;
  }
  last.nextInBucket = changetype<usize>(relation);
  relation.earlierClosing = lastClosing;
  lastClosing = relation;
  cycleCount++;
  walkCycle(relation, meetColumns);
  return true;
}

function addRecord(record: usize): void {
  const relation = pack(record);
  relation.from = vertexOf(changetype<Header>(record).first);
  relation.to = vertexOf(max(changetype<Header>(record).second, 1));
  if (!joinTrees(relation) && !addCycle(relation)) return;
  newest.later = relation;
  newest = relation;
}

/** Takes the first words of RECORDS. A first prime of 0 marks no relation, and a second no prime. */
export function addRecords(words: u32): void {
  for (let record = RECORDS; record < RECORDS + 4 * words; ) {
    const header = changetype<Header>(record);
    if (header.first !== 0) addRecord(record);
    record += FACTORS + 4 * header.factorCount;
  }
}

/** Puts the relation that follows another into RECORDS, and returns it. The other is not `newest`. */
export function writeRecordAfter(earlier: Relation): Relation {
  const relation = changetype<Relation>(earlier.later);
  const header = changetype<Header>(RECORDS);
  header.factorCount = relation.factorCount;
  header.first = relation.from.prime;
  header.second = relation.to.prime;
  copyWide(RECORDS + ROOT, changetype<usize>(relation) + STORED_ROOT);
  memory.copy(RECORDS + FACTORS, UNPACKED, unpack(relation));
  return relation;
}
