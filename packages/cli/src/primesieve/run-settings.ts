// How primesieve reads its settings for a run, and the lines in which it reports them.
import { availableParallelism } from 'node:os';
import { clamp, type Interval, MAX_UINT64, mustBe } from '@primekit/core';
import { defaultSegmentKiB } from '@primekit/sieve';
import type { Settings } from './command-line.js';

const LEAST_KIB = 16;
const MOST_KIB = 8192;

/** primesieve gives a thread at least this many numbers, and at least a fifth of √stop. */
const LEAST_SHARE = 1e7;

export function checkWord(value: bigint, name: string): void {
  if (value < 0n || value > MAX_UINT64) throw mustBe('OUT_OF_RANGE', name, '0 to 2^64-1', value);
}

export function coresAllowed({ threads }: Settings): number {
  const cores = availableParallelism();
  return clamp(threads || cores, 1, cores);
}

export function threadsFor(settings: Settings, { start, stop }: Interval): number {
  const share = Math.max(LEAST_SHARE, Math.floor(Math.sqrt(Number(stop)) / 5));
  return clamp(Math.floor(Number(stop - start) / share) || 1, 1, coresAllowed(settings));
}

export function segmentKiBOf({ sizeKiB }: Settings): number | undefined {
  return sizeKiB === 0 ? undefined : clamp(sizeKiB, LEAST_KIB, MOST_KIB);
}

export function settingLines(settings: Settings, range: Interval): string {
  const size = segmentKiBOf(settings) ?? defaultSegmentKiB(range.stop);
  return `Sieve size = ${size} KiB\nThreads = ${threadsFor(settings, range)}\n`;
}

/** @param began The `Date.now()` at which the work started. */
export function timeLine({ time, quiet }: Settings, began: number): string {
  return time || !quiet ? `Seconds: ${((Date.now() - began) / 1000).toFixed(3)}\n` : '';
}
