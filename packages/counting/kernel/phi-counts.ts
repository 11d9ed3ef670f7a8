// How many survivors a segment has up to a given number, without a branch. Where leaves are many, it
// pays to total the survivors before every word. Where they are few, only groups of sixteen blocks
// are totalled, and each leaf adds the counters and the words that lie before it in its group.
import { isCoprimeTo30 } from '@primekit/core/kernel/wheel';
import { BLOCK_BYTES, bits, counters, SEGMENT_BYTES } from './phi-sieve';
import { WORD_SPAN } from './word-masks';

const GROUP_BLOCKS: u32 = 16;
const GROUP_BYTES: u32 = GROUP_BLOCKS * BLOCK_BYTES;

/** Entry n has the bits of a word's numbers up to n. */
const wordMasks = memory.data(WORD_SPAN * sizeof<u64>(), 8);
/** Sixteen bytes of ones, then sixteen of zeros. */
const laneMasks = memory.data<i64>([-1, -1, 0, 0], 32);
const beforeWords = memory.data((SEGMENT_BYTES / 8) * sizeof<u32>(), 16);
/** For each group, eight u16 that add up to the survivors before it. */
const beforeGroups = memory.data((SEGMENT_BYTES / GROUP_BYTES) * GROUP_BLOCKS, 16);

export function prepareCounts(): void {
  let mask: u64 = 0;
  for (let n: u32 = 0; n < WORD_SPAN; n++) {
    if (isCoprimeTo30(n)) mask = 2 * mask + 1;
    store<u64>(n * sizeof<u64>(), mask, wordMasks);
  }
}

/** The survivors of a word under the mask at this offset. @inline */
function countInWord(word: u32, mask: usize): u32 {
  return u32(popcnt(load<u64>(word * sizeof<u64>(), bits) & load<u64>(mask, wordMasks)));
}

/** @inline */
function addCounters(totals: v128, sixteen: v128): v128 {
  return i16x8.add(totals, i16x8.extadd_pairwise_i8x16_u(sixteen));
}

/** @inline */
function sumOfTotals(totals: v128): u32 {
  const fours = i32x4.extadd_pairwise_i16x8_s(totals);
  const twos = u64(i64x2.extract_lane(fours, 0) + i64x2.extract_lane(fours, 1));
  return u32(twos) + u32(twos >> 32);
}

export function totalWords(bytes: u32): void {
  let total: u32 = 0;
  for (let at: usize = 0; at < bytes; at += BLOCK_BYTES) {
    const entry = at >> 1;
    store<u32>(entry, total, beforeWords);
    total += u32(popcnt(load<u64>(at, bits)));
    store<u32>(entry, total, beforeWords + 4);
    total += u32(popcnt(load<u64>(at, bits + 8)));
    store<u32>(entry, total, beforeWords + 8);
    total += u32(popcnt(load<u64>(at, bits + 16)));
    store<u32>(entry, total, beforeWords + 12);
    total += u32(popcnt(load<u64>(at, bits + 24)));
  }
}

/** The survivors up to a place in a word, after `totalWords`. @inline */
export function countByWords(word: u32, mask: usize): u32 {
  return load<u32>(word * sizeof<u32>(), beforeWords) + countInWord(word, mask);
}

/**
 * Returns all the survivors. The totals stay in lanes, for only a few are ever read. A lane gains
 * under 2^9 for each of the 64 groups.
 */
export function totalGroups(bytes: u32): u32 {
  let totals = i16x8.splat(0);
  for (let at: usize = 0; at < bytes / BLOCK_BYTES; at += 4 * GROUP_BLOCKS) {
    v128.store(at, totals, beforeGroups);
    totals = addCounters(totals, v128.load(at, counters));
    v128.store(at, totals, beforeGroups + 16);
    totals = addCounters(totals, v128.load(at, counters + 16));
    v128.store(at, totals, beforeGroups + 32);
    totals = addCounters(totals, v128.load(at, counters + 32));
    v128.store(at, totals, beforeGroups + 48);
    totals = addCounters(totals, v128.load(at, counters + 48));
  }
  return sumOfTotals(totals);
}

/** The survivors up to a place in a word, after `totalGroups`. @inline */
export function countByGroups(word: u32, mask: usize): u32 {
  const block = word / 4;
  const group = block & ~(GROUP_BLOCKS - 1);
  const isEarlier = v128.load(GROUP_BLOCKS - (block % GROUP_BLOCKS), laneMasks);
  const earlier = v128.and(v128.load(group, counters), isEarlier);
  const beforeBlock = sumOfTotals(addCounters(v128.load(group, beforeGroups), earlier));
  // Byte j of the product is the sum of the block's first j words.
  const at = block * BLOCK_BYTES;
  const first = popcnt(load<u64>(at, bits));
  const second = popcnt(load<u64>(at, bits + 8));
  const third = popcnt(load<u64>(at, bits + 16));
  const sums = u32(first | (second << 8) | (third << 16)) * 0x01010100;
  const inBlock = (sums >> (8 * (word % 4))) & 0xff;
  return beforeBlock + inBlock + countInWord(word, mask);
}
