// Baillie-PSW on many words, in stages that each pass on only their survivors: trial division, the
// base-2 test, the Lucas test. So a composite rarely costs over a third of a prime. Each ladder
// takes one step for every candidate in turn, and the processor overlaps those products.
//
// A ladder climbs all the way to (n ∓ 1)/2, where n ∓ 1 = d·2^s and d is odd. Its last steps then
// pass through d, 2d, 4d and so on, which is all that the strong tests look at.
import {
  BATCH_LENGTH,
  CELL,
  INDEX,
  MODULUS,
  NEIGHBOUR,
  PARAMETER,
  PASSES,
  PATH,
  TERM,
  TWOS,
} from './columns';
import { isPrime64, isRoughPrime64 } from './is-prime';
import { lucasParameter } from './lucas';
import { climbAll, doubleAll, setModulus, squareAll } from './quotients';
import { hasTinyFactor } from './trial';

/** Where the host puts the words, and where it finds a byte of 0 or 1 for each. */
export const BATCH_VALUES: usize = memory.data(8 * BATCH_LENGTH, 8);
export const BATCH_FLAGS: usize = memory.data(BATCH_LENGTH);

/** Fewer candidates cannot hide the latency of a step, and are tested one by one. */
const LEAST_CANDIDATES: usize = 6;
/** The most bits of an exponent that `doubleAll` takes at once. */
const DIGIT_BITS: u64 = 5;

/** Each stage returns the end of the candidates that it leaves. */
function divideAll(count: u32): usize {
  let end: usize = 0;
  for (let index: u32 = 0; index < count; index++) {
    const n = load<u64>(8 * index, BATCH_VALUES);
    const isNarrow = n >> 32 === 0;
    store<u8>(index, isNarrow && isPrime64(n), BATCH_FLAGS);
    if (isNarrow || hasTinyFactor(n)) continue;
    setModulus(end, n);
    store<u32>(end, index, INDEX);
    end += CELL;
  }
  return end;
}

/** Readies a candidate for the test whose ladder climbs towards d·2^s, and returns s. @inline */
function beginTest(at: usize, goal: u64): u64 {
  store<u64>(at, 0, PASSES);
  store<u64>(at, ctz<u64>(goal), TWOS);
  return ctz<u64>(goal);
}

/** @inline */
function equals(words: v128, value: i64): v128 {
  return i64x2.eq(words, i64x2.splat(value));
}

/** Passes two candidates that show the sign `atD` if j = s, or `fromD` if j ≤ s. @inline */
function judge(at: usize, j: u64, atD: v128, fromD: v128): void {
  const s = v128.load(at, TWOS);
  const signs = v128.or(
    v128.and(atD, equals(s, j)),
    v128.and(fromD, i64x2.gt_s(s, i64x2.splat(j - 1))),
  );
  v128.store(at, v128.or(v128.load(at, PASSES), signs), PASSES);
}

/** TERM is 2 to the power (n − 1)/2^j. */
function judgePowers(end: usize, j: u64): void {
  for (let at: usize = 0; at < end; at += 2 * CELL) {
    const power = v128.load(at, TERM);
    judge(at, j, equals(power, 1), equals(power, -1));
  }
}

function testAllBaseTwo(end: usize): usize {
  let length: u64 = 0;
  let mostTwos: u64 = 0;
  for (let at: usize = 0; at < end; at += CELL) {
    const n = load<u64>(at, MODULUS);
    length = max(length, 64 - clz<u64>(n));
    mostTwos = max(mostTwos, beginTest(at, n - 1));
    store<i64>(at, 1, TERM);
  }
  // TERM is 2 to the power n >> j. Each bit costs a square, and a whole digit one doubling.
  for (let j = length; j > 1; ) {
    const width = j > mostTwos ? min(j - mostTwos, DIGIT_BITS) : 1;
    if (j < length) for (let i: u64 = 0; i < width; i++) squareAll(end);
    j -= width;
    doubleAll(end, j, width);
    if (j <= mostTwos) judgePowers(end, j);
  }
  let kept: usize = 0;
  for (let at: usize = 0; at < end; at += CELL) {
    setModulus(kept, load<u64>(at, MODULUS));
    store<u32>(kept, load<u32>(at, INDEX), INDEX);
    kept += CELL & load<u32>(at, PASSES);
  }
  return kept;
}

/** TERM and NEIGHBOUR are V(k) and V(k + 1), for k = (n + 1)/2^j. The signs are those of lucas.ts. */
function judgeTerms(end: usize, j: u64): void {
  for (let at: usize = 0; at < end; at += 2 * CELL) {
    const v = v128.load(at, TERM);
    const next = v128.load(at, NEIGHBOUR);
    const p = v128.load(at, PARAMETER);
    const hasZeroU = v128.or(
      v128.and(equals(v, 2), i64x2.eq(next, p)),
      v128.and(equals(v, -2), i64x2.eq(next, i64x2.neg(p))),
    );
    judge(at, j, hasZeroU, j > 1 ? equals(v, 0) : i64x2.splat(0));
  }
}

function testAllLucas(end: usize): void {
  let length: u64 = 0;
  let mostTwos: u64 = 0;
  for (let at: usize = 0; at < end; at += CELL) {
    const n = load<u64>(at, MODULUS);
    const p = lucasParameter(n);
    length = max(length, 64 - clz<u64>(n + 1));
    mostTwos = max(mostTwos, beginTest(at, n + 1));
    store<u64>(at, (n + 1) ^ ((n + 1) >> 1), PATH);
    store<u64>(at, p, PARAMETER);
    store<i64>(at, 2, TERM);
    store<u64>(at, p, NEIGHBOUR);
  }
  for (let j = length; j > 0; j--) {
    climbAll(end, u64(1) << (j - 1));
    if (j <= mostTwos) judgeTerms(end, j);
  }
  for (let at: usize = 0; at < end; at += CELL) {
    const passes = load<u32>(at, PASSES) & u32(load<u64>(at, PARAMETER) !== 0);
    store<u8>(load<u32>(at, INDEX), passes, BATCH_FLAGS);
  }
}

/** Sets the first `count` of BATCH_FLAGS from BATCH_VALUES. */
export function testBatch(count: u32): void {
  let end = divideAll(count);
  if (end >= LEAST_CANDIDATES * CELL) end = testAllBaseTwo(end);
  if (end >= LEAST_CANDIDATES * CELL) testAllLucas(end);
  else {
    for (let at: usize = 0; at < end; at += CELL) {
      store<u8>(load<u32>(at, INDEX), isRoughPrime64(load<u64>(at, MODULUS)), BATCH_FLAGS);
    }
  }
}
