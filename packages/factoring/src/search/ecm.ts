// ECM on a crew. Spans of curves are taken in order, so the find is the same on any thread count.
import { bitLength, type Integer } from '@primekit/core';
import { alone, type Crew, type Steps, spread } from '@primekit/runtime';
import { type CurveSpan, curveTask } from './ecm-span.js';
import { type Bounds, planFor } from './plan.js';
import { isHuge } from './solo.js';
import {
  LEAST_SHARED_MILLISECONDS,
  PIECE_MILLISECONDS,
  productNanoseconds,
  SPANS_AHEAD,
  WORKER_START_MILLISECONDS,
} from './tuning.js';

export { defaultB2 } from './plan.js';

export interface EcmSettings extends Bounds {
  /** How many to try in all, with those already done. May be infinite. */
  readonly curves: number;
  readonly seed: Integer;
}

export interface EcmState {
  /** Every curve below this number has been run. */
  curvesDone: number;
}

/** Roughly what one curve takes on a number of this length. */
export function curveMilliseconds(bits: number, bounds: Bounds): number {
  return (planFor(bounds).productsFor(bits) * productNanoseconds(bits)) / 1e6;
}

/** Spans of up to `most` curves. They shrink toward the end, so that all threads end together. */
function* spansOf(start: number, end: number, most: number, threads: number): Generator<CurveSpan> {
  for (let first = start, count = 0; first < end; first += count) {
    count = Math.min(most, Math.ceil((end - first) / (2 * threads - 1)));
    yield { first, count };
  }
}

/** Single curves, for the calling thread to run while the workers start. */
function* spansUntilMustered(start: number, end: number, crew: Crew): Generator<CurveSpan> {
  for (let first = start; first < end && !crew.muster(); first++) yield { first, count: 1 };
}

/**
 * A proper divisor of an odd n ≥ 3, from the first of the curves still to do that shows one.
 *
 * @throws `TOO_LARGE` for b1 above 10^9 or b2 above 10^12.
 */
export function* ecmSteps(
  n: bigint,
  { b1, b2, curves, seed }: EcmSettings,
  crew: Crew,
  state: EcmState,
): Steps<bigint | undefined> {
  const each = curveMilliseconds(bitLength(n), { b1, b2 });
  const most = Math.ceil(PIECE_MILLISECONDS / each);
  let divisor: bigint | undefined;
  const run = (workers: Crew, pieces: Iterable<CurveSpan>): Steps<void> => {
    const job = {
      task: curveTask,
      setup: { n, b1, b2, seed },
      pieces,
      stage: 'ECM',
      shareOf: Number.isFinite(curves) ? ({ count }: CurveSpan) => count / curves : undefined,
      shareDone: state.curvesDone / curves,
      lead: SPANS_AHEAD,
      isLast: Boolean,
    };
    return spread(workers, job, (find, { first, count }) => {
      state.curvesDone = find ? find.curve + 1 : first + count;
      divisor = find?.divisor;
      return find && 'stop';
    });
  };
  const isShared =
    crew.threads > 1 && each * (curves - state.curvesDone) > LEAST_SHARED_MILLISECONDS;
  if (isShared && each < WORKER_START_MILLISECONDS) {
    yield* run(alone, spansUntilMustered(state.curvesDone, curves, crew));
  }
  const workers = isShared || isHuge(n) ? crew : alone;
  if (!divisor) yield* run(workers, spansOf(state.curvesDone, curves, most, workers.threads));
  return divisor;
}
