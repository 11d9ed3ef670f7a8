// A long range is answered by a sieve, and not a number at a time.
import { type Interval, min } from '@primekit/core';
import { nextTurn } from '@primekit/runtime';
import type { Job } from './job.js';

/** A shorter range is over before the sieve is loaded. */
const LEAST_WIDTH = 256n;

export interface RangePrinter {
  /** The greatest number that it takes, which is safe. The least is 1. */
  readonly most: bigint;
  /** The lines of a range, in blocks that each take a moment. A block is lent until the next. */
  blocksOf(start: number, stop: number): Iterable<Uint8Array>;
}

/** As `Reading.answerMany`. */
export function printRange(
  printer: RangePrinter,
  { start, stop }: Interval,
  { output, control }: Job,
): (() => Promise<bigint>) | undefined {
  const last = min(stop, printer.most);
  if (start < 1n || last - start < LEAST_WIDTH) return undefined;
  return async () => {
    for (const block of printer.blocksOf(Number(start), Number(last))) {
      await output.write(block);
      // The process sees Ctrl-C only in a turn of the event loop.
      await nextTurn();
      control.signal?.throwIfAborted();
    }
    return last;
  };
}
