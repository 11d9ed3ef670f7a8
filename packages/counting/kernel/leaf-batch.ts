// One prime's leaves in one segment, a batch at a time and in three passes: pick the m, divide by
// them, count. No pass has a branch that depends on a leaf, so the divisions overlap.
import { FactorList } from './factor-list';
import { countByGroups, countByWords } from './phi-counts';
import { WORD_SPAN } from './word-masks';

/** A batch shares the L1 cache with the segment. */
export const BATCH_LEAVES: u32 = 1024;
const BATCH_BYTES: u32 = BATCH_LEAVES * sizeof<u32>();

const LANES: u32 = 4;
const VECTOR_BYTES: u32 = 16;
const TWO_TO_52: f64 = 4_503_599_627_370_496;

/** 2^19/15, rounded up: multiplying by it and shifting divides any 16-bit number by 15. */
const FIFTEENTH: u32 = 34_953;

/** For each leaf: −μ(m)·m, the word of the segment that has x/(pm), and its mask's offset. */
const values = memory.data(BATCH_BYTES + 3 * VECTOR_BYTES, 16);
const words = memory.data(BATCH_BYTES + 3 * VECTOR_BYTES, 16);
const masks = memory.data(BATCH_BYTES + 3 * VECTOR_BYTES, 16);

/** For each set of lanes, the swizzle that moves them to the front. */
const packings = memory.data((1 << LANES) * VECTOR_BYTES, 16);

export function preparePackings(): void {
  for (let lanes: u32 = 0; lanes < 1 << LANES; lanes++) {
    let at = packings + lanes * VECTOR_BYTES;
    for (let rest = lanes; rest !== 0; rest &= rest - 1, at += sizeof<u32>()) {
      store<u32>(at, 0x03020100 + 0x04040404 * ctz(rest));
    }
  }
}

const pin = memory.data(VECTOR_BYTES, 16);

/** V8 would work a vector out anew in each round of a loop, but it does not move a load. @inline */
function pinned(vector: v128): v128 {
  v128.store(pin, vector);
  return v128.load(pin);
}

/** Appends the picked lanes to the values, which end at this offset. Returns the new end. @inline */
function pack(end: usize, four: v128, isPicked: v128): usize {
  const lanes = i32x4.bitmask(isPicked);
  v128.store(end, i8x16.swizzle(four, v128.load(lanes * VECTOR_BYTES, packings)), values);
  return end + popcnt(lanes) * sizeof<i32>();
}

/** @inline */
function sumOfLanes(four: v128): i32 {
  const two = i32x4.add(four, v128.shuffle<i32>(four, four, 2, 3, 2, 3));
  return i32x4.extract_lane(two, 0) + i32x4.extract_lane(two, 1);
}

/** The floors of two quotients, plus a shift that leaves them in the lanes' low halves. @inline */
function divideTwo(dividend: v128, divisors: v128, shift: v128): v128 {
  return f64x2.add(f64x2.floor(f64x2.div(dividend, f64x2.convert_low_i32x4_s(divisors))), shift);
}

@unmanaged
export class LeafBatch {
  /** Fewer than `BATCH_LEAVES` only if the prime has no more in the segment. */
  size: u32;
  /** After `count`: the sum of the leaves' signs. */
  signs: i32;

  /** Picks the m above `limit` with no factor up to `prime`, from an index on. Returns the next. */
  pick(list: FactorList, index: u32, prime: u32, limit: u32): u32 {
    const listValues = list.values;
    const listFactors = list.factors;
    const primes = pinned(i32x4.splat(prime));
    const limits = pinned(i32x4.splat(limit));
    let end: usize = 0;
    // The m descend, so the last of eight tells whether all are in range.
    while (
      end < BATCH_BYTES &&
      u32(abs(load<i32>(listValues + index * sizeof<i32>(), 28))) > limit
    ) {
      const at = listValues + index * sizeof<i32>();
      const factors = listFactors + index * sizeof<u16>();
      end = pack(end, v128.load(at), i32x4.gt_s(v128.load16x4_u(factors), primes));
      end = pack(end, v128.load(at, 16), i32x4.gt_s(v128.load16x4_u(factors, 8), primes));
      index += 2 * LANES;
    }
    for (let taken = LANES; taken === LANES && end < BATCH_BYTES; index += taken) {
      const four = v128.load(listValues + index * sizeof<i32>());
      const factors = v128.load16x4_u(listFactors + index * sizeof<u16>());
      const inRange = i32x4.gt_s(i32x4.abs(four), limits);
      end = pack(end, four, v128.and(inRange, i32x4.gt_s(factors, primes)));
      taken = popcnt(i32x4.bitmask(inRange));
    }
    this.size = u32(end / sizeof<i32>());
    return index;
  }

  /** Finds where the leaves lie in the segment that begins at `start`. `dividend` is x/p. */
  locate(dividend: u64, start: u64): void {
    const end = this.size * sizeof<i32>();
    // The floor of an f64 quotient is exact only for a dividend below 2^53.
    if (dividend >> 53 !== 0) {
      for (let at: usize = 0; at < end; at += sizeof<i32>()) {
        const n = u32(dividend / u64(abs(load<i32>(at, values))) - start);
        store<u32>(at, n / WORD_SPAN, words);
        store<u32>(at, (n % WORD_SPAN) * sizeof<u64>(), masks);
      }
      return;
    }
    const dividends = pinned(f64x2.splat(f64(i64(dividend))));
    const shift = pinned(f64x2.splat(TWO_TO_52 - f64(i64(start))));
    const reciprocal = pinned(i32x4.splat(FIFTEENTH));
    const span = pinned(i32x4.splat(WORD_SPAN));
    for (let at: usize = 0; at < end; at += VECTOR_BYTES) {
      const four = i32x4.abs(v128.load(at, values));
      const first = divideTwo(dividends, four, shift);
      const second = divideTwo(dividends, v128.shuffle<i32>(four, four, 2, 3, 2, 3), shift);
      const n = v128.shuffle<i32>(first, second, 0, 2, 4, 6);
      const word = i32x4.shr_u(i32x4.mul(i32x4.shr_u(n, 4), reciprocal), 19);
      v128.store(at, word, words);
      v128.store(at, i32x4.shl(i32x4.sub(n, i32x4.mul(word, span)), 3), masks);
    }
  }

  /** Σ −μ(m) × the segment's survivors up to the leaf: under 2^11 terms, each under 2^19. */
  count(isByWords: bool): i32 {
    const end = this.size * sizeof<i32>();
    let at: usize = 0;
    // Counts replace the words. Whole vectors are done, so the spare lanes need a place to read.
    v128.store(end, i32x4.splat(0), words);
    v128.store(end, i32x4.splat(0), masks);
    if (isByWords) {
      for (; at < end; at += VECTOR_BYTES) {
        store<u32>(at, countByWords(load<u32>(at, words), load<u32>(at, masks)), words);
        store<u32>(at, countByWords(load<u32>(at, words + 4), load<u32>(at, masks + 4)), words + 4);
        store<u32>(at, countByWords(load<u32>(at, words + 8), load<u32>(at, masks + 8)), words + 8);
        store<u32>(
          at,
          countByWords(load<u32>(at, words + 12), load<u32>(at, masks + 12)),
          words + 12,
        );
      }
    }
    for (; at < end; at += sizeof<u32>()) {
      store<u32>(at, countByGroups(load<u32>(at, words), load<u32>(at, masks)), words);
    }
    return this.addSigned(end);
  }

  private addSigned(end: usize): i32 {
    v128.store(end, i32x4.splat(0), words);
    v128.store(end, i32x4.splat(0), values);
    let sums = i32x4.splat(0);
    let negatives = i32x4.splat(0);
    for (let at: usize = 0; at < end; at += VECTOR_BYTES) {
      const signs = i32x4.shr_s(v128.load(at, values), 31);
      // For a negative leaf this is −count − 1.
      sums = i32x4.add(sums, v128.xor(v128.load(at, words), signs));
      negatives = i32x4.sub(negatives, signs);
    }
    this.signs = this.size - 2 * sumOfLanes(negatives);
    return sumOfLanes(i32x4.add(sums, negatives));
  }
}
