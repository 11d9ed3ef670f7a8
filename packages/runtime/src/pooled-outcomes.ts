import { type Job, type Outcome, type Outcomes, progressOf } from './crew.js';
import { backgroundTimer } from './host.js';
import type { Assignment, Pool } from './pool.js';
import { type Progress, retold, type Steps } from './steps.js';

interface Staffing {
  readonly pool: Pool;
  readonly script: string;
  readonly threads: number;
  readonly poolSize: number;
}

interface Slot<Piece, Result> {
  readonly piece: Piece;
  readonly share: number;
  readonly assignment: Assignment;
  fraction: number;
  state: 'running' | 'refused' | { result: Result };
}

/** A waiting job pauses at least this often, so that a time limit around it is noticed. */
const HEARTBEAT_MS = 25;

let jobsOpened = 0;

/** Keeps the pool fed with one job's pieces, and puts their results back in order. */
export class PooledOutcomes<Setup, Piece, Result> implements Outcomes<Piece, Result> {
  readonly #id = ++jobsOpened;
  readonly #job: Job<Setup, Piece, Result>;
  readonly #staffing: Staffing;
  #remaining: Iterator<Piece>;
  /** The pieces started and not yet taken, oldest first. */
  readonly #slots: Slot<Piece, Result>[] = [];
  #takenShare: number;
  #failure: { error: unknown } | undefined;
  #runHere: ((piece: Piece) => Steps<Result>) | undefined;
  #wake = (): void => {};

  constructor(job: Job<Setup, Piece, Result>, staffing: Staffing) {
    this.#job = job;
    this.#takenShare = job.shareDone ?? 0;
    this.#staffing = staffing;
    this.#remaining = job.pieces[Symbol.iterator]();
  }

  *next(): Steps<Outcome<Piece, Result> | undefined> {
    this.#feed();
    const slot = this.#slots[0];
    while (slot?.state === 'running' && !this.#failure) {
      yield this.#news();
      yield this.#progress();
    }
    if (this.#failure) throw this.#failure.error;
    if (!slot) return undefined;
    const result = typeof slot.state === 'object' ? slot.state.result : yield* this.#doHere(slot);
    this.#slots.shift();
    this.#takenShare += slot.share;
    this.#feed();
    yield this.#progress();
    return { piece: slot.piece, result };
  }

  close(): void {
    this.#cancelFrom(0);
  }

  /** Cancels a slot and all after it, and draws no more pieces. */
  #cancelFrom(index: number): void {
    this.#remaining = [].values();
    for (const { assignment } of this.#slots.splice(index)) this.#staffing.pool.cancel(assignment);
  }

  /** Also runs in a worker's message handler, where an exception would end the process. */
  #feed(): void {
    try {
      this.#startPieces();
    } catch (error) {
      this.#failure ??= { error };
    }
  }

  #startPieces(): void {
    const { threads, pool } = this.#staffing;
    const mostSlots = threads * (this.#job.lead ?? 2);
    const running = (): number => this.#slots.filter(({ state }) => state === 'running').length;
    while (!this.#failure && this.#slots.length < mostSlots && running() < threads) {
      const { done, value } = this.#remaining.next();
      if (done) return;
      const slot = this.#slotFor(value);
      this.#slots.push(slot);
      pool.submit(slot.assignment);
    }
  }

  #slotFor(piece: Piece): Slot<Piece, Result> {
    const { task, setup, shareOf, isLast } = this.#job;
    const assignment: Assignment = {
      script: this.#staffing.script,
      poolSize: this.#staffing.poolSize,
      request: { task: task.name, job: this.#id, setup, piece },
      onProgress: (fraction) => {
        slot.fraction = fraction;
      },
      onResult: (result) => {
        slot.state = { result: result as Result };
        slot.fraction = 1;
        if (isLast?.(result as Result)) this.#cancelFrom(this.#slots.indexOf(slot) + 1);
        this.#feed();
        this.#wake();
      },
      onError: (error) => {
        this.#failure ??= { error };
        this.#wake();
      },
      onRefusal: () => {
        slot.state = 'refused';
        this.#wake();
      },
    };
    const share = shareOf?.(piece) ?? 0;
    const slot: Slot<Piece, Result> = { piece, share, assignment, fraction: 0, state: 'running' };
    return slot;
  }

  #doHere(slot: Slot<Piece, Result>): Steps<Result> {
    this.#runHere ??= this.#job.task.start(this.#job.setup);
    return retold(this.#runHere(slot.piece), (fraction) => {
      slot.fraction = fraction;
      return this.#progress();
    });
  }

  #news(): Promise<void> {
    return new Promise((resolve) => {
      const cancelHeartbeat = backgroundTimer(resolve, HEARTBEAT_MS);
      this.#wake = () => {
        cancelHeartbeat();
        resolve();
      };
    });
  }

  #progress(): Progress {
    const started = this.#slots.reduce((sum, { share, fraction }) => sum + share * fraction, 0);
    return progressOf(this.#job.stage, this.#job.shareOf && this.#takenShare + started);
  }
}
