// Counting keeps no bits: a classic tuplet lies within one byte, so each segment is counted as it
// comes. Other shapes, and whatever is tested, are counted a block at a time.
import { type Interval, MAX_UINT64, max, mustBe, widthOf } from '@primekit/core';
import {
  alone,
  bytesAt,
  type Crew,
  retold,
  type Steps,
  spread,
  type Task,
} from '@primekit/runtime';
import { type BlockSetup, type BlockSiever, blockSiever } from './block.js';
import { type Part, type Piece, piecesOf, planPart, sumOver } from './count-parts.js';
import { countInGroups } from './decode.js';
import { borrowKernel, type SieveKernel } from './kernel.js';
import { classicPattern, firstBitsOf, type Pattern } from './pattern.js';
import { splitAt64Bits, wheelStarts } from './pieces.js';
import { FULL_DEPTH } from './plan.js';
import { bytesOf, sieveSegments, trim } from './segments.js';
import { smallStarts } from './small-tuplets.js';
import {
  countPieceWidth,
  POOL_NANOSECONDS,
  SLICE_BYTES,
  savedPieceWidth,
  widestBlock,
} from './tuning.js';

export interface ClassicSetup {
  readonly sizes: readonly number[];
  readonly segmentKiB?: number;
}

/** Told after each piece that the totals hold every tuplet whose first member is below `next`. */
export type OnAdvance = (next: bigint, totals: readonly bigint[]) => void;

function* countRunsIn(
  instance: SieveKernel,
  { sizes, segmentKiB }: ClassicSetup,
  piece: Interval,
): Steps<number[]> {
  const run = bytesOf(piece);
  const firstBits = sizes.map((size) => firstBitsOf(classicPattern(size)));
  const counts = sizes.map(() => 0);
  const settings = { depth: FULL_DEPTH, segmentKiB };
  yield* sieveSegments(instance, run, settings, ({ address, length, position }) => {
    if (position === 0 || position + length === run.length) {
      trim(bytesAt(instance, address, length), run.firstByte + BigInt(position), piece);
    }
    sizes.forEach((size, index) => {
      counts[index] += instance.countRuns(address, length, size, firstBits[index]);
    });
  });
  return counts;
}

function* countBlock(sieveBlock: BlockSiever, starts: Interval): Steps<number[]> {
  if (starts.start > starts.stop) return [0];
  let total = 0;
  countInGroups(yield* sieveBlock(starts), SLICE_BYTES, (count) => {
    total += count;
  });
  return [total];
}

/** Each size gets its own shallow sieve: matching first leaves far fewer numbers to test. */
function* countTested({ sizes, segmentKiB }: ClassicSetup, piece: Interval): Steps<number[]> {
  const counts: number[] = [];
  for (const [index, size] of sizes.entries()) {
    const pattern = classicPattern(size);
    const starts = wheelStarts(pattern, piece);
    const counting = retold(
      countBlock(blockSiever({ pattern, segmentKiB }), starts),
      (fraction) => ({
        stage: 'sieving',
        fraction: (index + fraction) / sizes.length,
      }),
    );
    counts.push(...(yield* counting));
  }
  return counts;
}

export const classicCountTask: Task<ClassicSetup, Piece, number[]> = {
  name: 'classic count',
  start: (setup) => (piece) =>
    piece.isTested
      ? countTested(setup, piece)
      : borrowKernel((instance) => countRunsIn(instance, setup, piece)),
};

export const blockCountTask: Task<BlockSetup, Interval, number[]> = {
  name: 'block count',
  start(setup) {
    const sieveBlock = blockSiever(setup);
    return (starts) => countBlock(sieveBlock, starts);
  },
};

/** Adds the counts of a job's pieces to `totals`. */
function* addCounts<Setup>(
  totals: bigint[],
  { task, setup, parts }: { task: Task<Setup, Piece, number[]>; setup: Setup; parts: Part[] },
  crew: Crew,
  onAdvance?: OnAdvance,
): Steps<bigint[]> {
  const hands = sumOver(parts, (part) => part.nanoseconds) < POOL_NANOSECONDS ? alone : crew;
  const pieces = piecesOf(parts, hands.threads);
  const width = sumOver(parts, widthOf);
  const shareOf = (piece: Interval): number => widthOf(piece) / width;
  const job = { task, setup, pieces, shareOf, stage: 'sieving', lead: 4 };
  yield* spread(hands, job, (counts, piece) => {
    counts.forEach((count, index) => {
      totals[index] += BigInt(count);
    });
    onAdvance?.(piece.stop + 1n, totals);
  });
  return totals;
}

export function checkWidth({ start, stop }: Interval, span: bigint): void {
  const width = stop - span - start + 1n;
  if (width > MAX_UINT64 + 1n)
    throw mustBe('TOO_LARGE', 'the width of a count', 'at most 2^64', width);
}

function classicParts(
  patterns: readonly Pattern[],
  range: Interval,
  threads: number,
  widestAt = countPieceWidth,
): Part[] {
  return splitAt64Bits({ start: max(range.start, 7n), stop: range.stop }, 0n).map((part) =>
    planPart(part, patterns, 0n, widestAt(part.stop), threads),
  );
}

/** How many classic tuplets of each size lie in a range. A full sieve finds all in one pass. */
export function* countClassics(
  setup: ClassicSetup,
  range: Interval,
  crew: Crew,
  onAdvance?: OnAdvance,
): Steps<bigint[]> {
  checkWidth(range, 0n);
  const patterns = setup.sizes.map(classicPattern);
  const small: bigint[] = [];
  for (const pattern of patterns) small.push(BigInt((yield* smallStarts(pattern, range)).length));
  const parts = classicParts(patterns, range, crew.threads, onAdvance && savedPieceWidth);
  return yield* addCounts(small, { task: classicCountTask, setup, parts }, crew, onAdvance);
}

/** How many primes lie in a range. */
export function* countBySieve(range: Interval, crew: Crew): Steps<bigint> {
  const [count] = yield* countClassics({ sizes: [1] }, range, crew);
  return count;
}

/** Roughly what `countBySieve` takes on one thread. */
export function sieveCountNanoseconds(range: Interval): number {
  return sumOver(classicParts([classicPattern(1)], range, 1), (part) => part.nanoseconds);
}

/** How many tuplets of any pattern lie in a range. */
export function* countByBlocks(
  setup: BlockSetup,
  range: Interval,
  crew: Crew,
  onAdvance?: OnAdvance,
): Steps<bigint[]> {
  const { pattern } = setup;
  checkWidth(range, pattern.span);
  const small = [BigInt((yield* smallStarts(pattern, range)).length)];
  const parts = splitAt64Bits(wheelStarts(pattern, range), pattern.span).map((part) =>
    planPart(part, [pattern], pattern.span, widestBlock(part.stop), crew.threads),
  );
  return yield* addCounts(small, { task: blockCountTask, setup, parts }, crew, onAdvance);
}
