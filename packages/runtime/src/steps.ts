// Long work is written once, as a generator that pauses between short steps. The plain form of a
// function runs straight through the pauses. The async form uses them to free the event loop,
// report progress, notice an abort and wait for workers.
import { unlessAborted } from './abort.js';
import { nextTurn } from './host.js';

export interface Progress {
  /** What is being done, in a word or two for people. */
  stage: string;
  /** How much of the stage is done, from 0 to 1, where that is known. */
  fraction?: number;
}

/** A bare pause, a report, or something to wait for. Only a pooled crew yields a promise. */
export type Pause = undefined | Progress | Promise<void>;
export type Steps<T> = Generator<Pause, T, undefined>;

export interface Watchers {
  /** Aborting rejects the call with `signal.reason` and stops the work. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

const SLICE_MS = 10;

/** Shared by all jobs, so that neither a chain of short ones nor a crowd starves the event loop. */
let sliceStart = 0;

// The clock may be set back.
const isSliceOver = (): boolean => Math.abs(Date.now() - sliceStart) >= SLICE_MS;

/** Only a turn of the event loop starts a slice, and only one, however many jobs it wakes. */
async function nextSlice(): Promise<void> {
  const ended = sliceStart;
  await nextTurn();
  if (sliceStart === ended) sliceStart = Date.now();
}

/** The plain form: straight through the pauses. Not for work that a pooled crew does. */
export function runToEnd<T>(steps: Steps<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** The async form. Whatever ends it early, an abort or a throwing `onProgress`, stops the work. */
export async function runInSlices<T>(
  steps: Steps<T>,
  { signal, onProgress }: Watchers,
): Promise<T> {
  let unreported: Progress | undefined;
  try {
    for (;;) {
      signal?.throwIfAborted();
      const { done, value } = steps.next();
      const awaited = !done && value instanceof Promise ? value : undefined;
      if (!done && !(value instanceof Promise)) unreported = value ?? unreported;
      const isDue = isSliceOver();
      if (unreported && (done || awaited || isDue)) {
        onProgress?.(unreported);
        unreported = undefined;
        signal?.throwIfAborted();
      }
      // A wait is no turn: Node delivers a run of worker messages without one.
      if (awaited) await unlessAborted(awaited, signal);
      if (isDue) await nextSlice();
      if (done) return value;
    }
  } finally {
    stop(steps);
  }
}

/** Runs the `finally` blocks of unfinished work, which cancel its pieces. */
function stop(steps: Steps<unknown>): void {
  steps.return(undefined);
}

/** The same work, with its progress told anew: under another stage, or as part of a larger whole. */
export function* retold<T>(steps: Steps<T>, retell: (fraction: number) => Progress): Steps<T> {
  try {
    for (;;) {
      const { done, value } = steps.next();
      if (done) return value;
      yield value === undefined || value instanceof Promise ? value : retell(value.fraction ?? 0);
    }
  } finally {
    stop(steps);
  }
}
