import { type Progress, retold, type Steps } from './steps.js';
import type { Task } from './task.js';

/** A task, and the pieces that one call has cut its work into. */
export interface Job<Setup, Piece, Result> {
  readonly task: Task<Setup, Piece, Result>;
  readonly setup: Setup;
  /** Drawn only as threads come free; may be endless. */
  readonly pieces: Iterable<Piece>;
  readonly stage: string;
  /** The share of the stage that a piece makes up. Without it, progress has no fraction. */
  readonly shareOf?: (piece: Piece) => number;
  /** The share of the stage that was done before this job. */
  readonly shareDone?: number;
  /** How many pieces per thread may be started and not yet taken. This bounds memory. */
  readonly lead?: number;
  /** Whether a result makes all later pieces needless. Workers then drop those at once. */
  readonly isLast?: (result: Result) => boolean;
}

export interface Outcome<Piece, Result> {
  readonly piece: Piece;
  readonly result: Result;
}

/** A job's outcomes, in the order of its pieces whichever ends first. */
export interface Outcomes<Piece, Result> {
  next(): Steps<Outcome<Piece, Result> | undefined>;
  /** Cancels the pieces that are still running. */
  close(): void;
}

/** Whoever does a call's work: the calling thread, or the pool. */
export interface Crew {
  readonly threads: number;
  /**
   * Starts the workers ahead of a job, and tells whether any is ready. Until then, the caller can do
   * the first pieces itself.
   */
  muster(): boolean;
  open<Setup, Piece, Result>(job: Job<Setup, Piece, Result>): Outcomes<Piece, Result>;
}

// A class, because a generator method made anew for each job would cost tens of microseconds.
class OwnOutcomes<Setup, Piece, Result> implements Outcomes<Piece, Result> {
  readonly #job: Job<Setup, Piece, Result>;
  readonly #run: (piece: Piece) => Steps<Result>;
  readonly #remaining: Iterator<Piece>;
  #finished: number;

  constructor(job: Job<Setup, Piece, Result>) {
    this.#job = job;
    this.#run = job.task.start(job.setup);
    this.#remaining = job.pieces[Symbol.iterator]();
    this.#finished = job.shareDone ?? 0;
  }

  *next(): Steps<Outcome<Piece, Result> | undefined> {
    const { done, value: piece } = this.#remaining.next();
    if (done) return undefined;
    const { stage, shareOf } = this.#job;
    const share = shareOf?.(piece) ?? 0;
    const told = (fraction: number): Progress =>
      progressOf(stage, shareOf && this.#finished + share * fraction);
    const result = yield* retold(this.#run(piece), told);
    yield told(1);
    this.#finished += share;
    return { piece, result };
  }

  close(): void {}
}

/** The calling thread: for the plain form of a function, and for jobs too small for the pool. */
export const alone: Crew = { threads: 1, muster: () => true, open: (job) => new OwnOutcomes(job) };

export function progressOf(stage: string, fraction: number | undefined): Progress {
  return fraction === undefined ? { stage } : { stage, fraction: Math.min(1, fraction) };
}

/** Does a job, passing each result in order to `take`, which returns `'stop'` to drop the rest. */
export function* spread<Setup, Piece, Result>(
  crew: Crew,
  job: Job<Setup, Piece, Result>,
  take: (result: Result, piece: Piece) => unknown,
): Steps<void> {
  const outcomes = crew.open(job);
  try {
    for (;;) {
      const outcome = yield* outcomes.next();
      if (!outcome || take(outcome.result, outcome.piece) === 'stop') return;
    }
  } finally {
    outcomes.close();
  }
}
