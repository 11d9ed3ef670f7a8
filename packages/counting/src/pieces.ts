// Cuts all the terms into one queue of pieces, so that threads wait for each other only once. Long
// pieces come first, to spare set-up and messages; short ones last, so that threads end together.
import type { Span, Workload } from './term.js';
import { pieceNanoseconds } from './tuning.js';

export interface Piece extends Span {
  /** The index of its term. */
  readonly term: number;
  /** Of the whole work. */
  readonly share: number;
}

/** Where the span from a byte has taken about so long, by bisection to an eighth of its width. */
function endOfSpan(workload: Workload, firstByte: number, nanoseconds: number): number {
  const { bytes, grain, nanosecondsBefore } = workload;
  const goal = nanosecondsBefore(firstByte) + nanoseconds;
  if (nanosecondsBefore(bytes) <= goal) return bytes;
  let end = bytes;
  for (let short = firstByte; end - short > grain + (short - firstByte) / 8; ) {
    const middle = short + grain * Math.ceil((end - short) / (2 * grain));
    if (nanosecondsBefore(middle) < goal) short = middle;
    else end = middle;
  }
  return end;
}

export function* piecesOf(workloads: readonly Workload[], threads: number): Generator<Piece> {
  const total = workloads.reduce((sum, work) => sum + work.nanosecondsBefore(work.bytes), 0);
  let left = total;
  for (const [term, workload] of workloads.entries()) {
    for (let firstByte = 0; firstByte < workload.bytes; ) {
      const endByte = endOfSpan(workload, firstByte, pieceNanoseconds(total, left, threads));
      const taken = workload.nanosecondsBefore(endByte) - workload.nanosecondsBefore(firstByte);
      yield { term, firstByte, endByte, share: taken / total };
      left -= taken;
      firstByte = endByte;
    }
  }
}
