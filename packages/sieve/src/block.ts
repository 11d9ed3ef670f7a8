// A block is the sieved bits of an interval, in memory that JavaScript owns. Everything lazy is built
// from blocks, and holds no kernel state between them: iterators cannot disturb each other, and an
// abandoned one is ordinary garbage.
import type { Interval } from '@primekit/core';
import { bytesAt, retold, type Steps, type Task } from '@primekit/runtime';
import { borrowKernel } from './kernel.js';
import { matchPattern } from './match.js';
import type { Pattern } from './pattern.js';
import { FULL_DEPTH, planFor } from './plan.js';
import { bytesOf, type SieveSettings, sieveSegments, trim } from './segments.js';
import { testSurvivors } from './survivors.js';

export interface BlockSetup {
  readonly pattern: Pattern;
  readonly segmentKiB?: number;
}

/** Sieves an interval from 7 up into the bytes that cover it. At full depth, primes are left. */
export function* sieveInto(
  bytes: Uint8Array,
  interval: Interval,
  settings: SieveSettings = { depth: FULL_DEPTH },
): Steps<void> {
  const run = bytesOf(interval);
  yield* borrowKernel((instance) =>
    sieveSegments(instance, run, settings, ({ address, length, position }) =>
      bytes.set(bytesAt(instance, address, length), position),
    ),
  );
  trim(bytes, run.firstByte, interval);
}

function* sieveStarts(
  bytes: Uint8Array,
  pattern: Pattern,
  starts: Interval,
  settings: SieveSettings,
): Steps<void> {
  if (pattern.size === 1) return yield* sieveInto(bytes, starts, settings);
  const run = bytesOf(starts);
  yield* borrowKernel((instance) => matchPattern(instance, bytes, pattern, run, settings));
  trim(bytes, run.firstByte, starts);
}

/** Sets a bit in `bytes`, which cover an interval from 7 up, for each number that starts a tuplet. */
export function* sieveBlock(
  { pattern, segmentKiB }: BlockSetup,
  starts: Interval,
  bytes: Uint8Array,
  depth: number = planFor(pattern, starts).depth,
): Steps<Uint8Array> {
  const sieving = sieveStarts(bytes, pattern, starts, { depth, segmentKiB });
  if (depth === FULL_DEPTH) yield* sieving;
  else {
    yield* retold(sieving, () => ({ stage: 'sieving', fraction: 0 }));
    yield* testSurvivors(bytes, bytesOf(starts).firstByte, pattern);
  }
  return bytes;
}

export type BlockSiever = (starts: Interval) => Steps<Uint8Array>;

/**
 * Sieves blocks that each last only until the next. They share one buffer, because fresh memory
 * costs more than sieving it does. A buffer that has moved to another thread is empty here.
 */
export function blockSiever(setup: BlockSetup): BlockSiever {
  let room = new Uint8Array(0);
  return (starts) => {
    const { length } = bytesOf(starts);
    // Where their ends fall, blocks of one width may differ by a byte.
    if (room.length < length) room = new Uint8Array(length + 1);
    return sieveBlock(setup, starts, room.subarray(0, length));
  };
}

export const blockTask: Task<BlockSetup, Interval, Uint8Array> = {
  name: 'block',
  start: blockSiever,
};
