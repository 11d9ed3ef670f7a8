// The one pool of workers. It starts them on demand, hands each one piece at a time and lets them
// go when idle. No job owns a worker, so an abandoned job holds nothing.
import { PrimekitError, workerFailure } from '@primekit/core';
import { backgroundTimer, type StartThread, type Thread } from './host.js';
import type { FromWorker, PieceRequest } from './task.js';

export interface Assignment {
  readonly script: string;
  readonly request: PieceRequest;
  /** It waits while this many workers are busy. */
  readonly poolSize: number;
  onProgress(fraction: number): void;
  onResult(result: unknown): void;
  onError(error: unknown): void;
  /** Workers cannot be started here, so the piece has not run. */
  onRefusal(): void;
}

interface Member {
  readonly script: string;
  readonly thread: Thread;
  isReady: boolean;
  /** A cancelled piece keeps its worker busy until the worker says that it has stopped. */
  isBusy: boolean;
  assignment?: Assignment;
  lastJob?: number;
  cancelRetirement?: () => void;
}

/** Long enough to span the gaps in a run of calls; then the kernel memory goes back. */
const IDLE_MS = 2000;
/** A refusal may pass, as when the system was short of threads or file handles. */
const RETRY_MS = 30_000;

export class Pool {
  readonly #startThread: StartThread;
  readonly #members = new Set<Member>();
  readonly #waiting = new Set<Assignment>();
  #isForbidden = false;

  constructor(startThread: StartThread) {
    this.#startThread = startThread;
  }

  submit(assignment: Assignment): void {
    this.#waiting.add(assignment);
    this.#dispatch();
  }

  /** Starts workers until a script has so many. Tells whether a piece would be answered at once. */
  muster(script: string, count: number): boolean {
    const present = [...this.#members].filter((member) => member.script === script);
    for (let size = present.length; size < count && !this.#isForbidden; size++) {
      const member = this.#recruit(script);
      if (member) this.#rest(member);
    }
    this.#updateHolds();
    return this.#isForbidden || present.some((member) => member.isReady);
  }

  /** Nothing more is heard of a cancelled assignment. */
  cancel(assignment: Assignment): void {
    this.#waiting.delete(assignment);
    for (const member of this.#members) {
      if (member.assignment !== assignment) continue;
      member.assignment = undefined;
      member.thread.send('cancel');
      this.#updateHolds();
    }
  }

  #dispatch(): void {
    for (const assignment of this.#waiting) {
      const member = this.#isForbidden ? undefined : this.#memberFor(assignment);
      if (member) {
        this.#waiting.delete(assignment);
        this.#assign(member, assignment);
      } else if (this.#isForbidden) {
        this.#waiting.delete(assignment);
        assignment.onRefusal();
      } else break;
    }
    this.#updateHolds();
  }

  #assign(member: Member, assignment: Assignment): void {
    try {
      member.thread.send(assignment.request);
    } catch (error) {
      this.#rest(member);
      assignment.onError(error);
      return;
    }
    member.cancelRetirement?.();
    member.isBusy = true;
    member.assignment = assignment;
    member.lastJob = assignment.request.job;
  }

  #rest(member: Member): void {
    member.isBusy = false;
    member.assignment = undefined;
    member.cancelRetirement?.();
    member.cancelRetirement = backgroundTimer(() => this.#remove(member), IDLE_MS);
  }

  /** The process lives while someone awaits a worker, and no longer. */
  #updateHolds(): void {
    for (const { thread, assignment } of this.#members) {
      thread.holdProcess(assignment !== undefined || this.#waiting.size > 0);
    }
  }

  /** Idle workers of other scripts stay: two jobs side by side would replace them at every piece. */
  #memberFor({ script, request, poolSize }: Assignment): Member | undefined {
    const idle = [...this.#members].filter((member) => !member.isBusy);
    if (this.#members.size - idle.length >= poolSize) return undefined;
    return (
      idle.find((member) => member.lastJob === request.job) ??
      idle.find((member) => member.script === script) ??
      this.#recruit(script)
    );
  }

  #recruit(script: string): Member | undefined {
    try {
      const thread = this.#startThread<FromWorker>(script, {
        onMessage: (message) => this.#receive(member, message),
        onDeath: (cause) => this.#bury(member, cause),
      });
      const member: Member = { script, thread, isReady: false, isBusy: false };
      this.#members.add(member);
      return member;
    } catch {
      this.#forbid();
      return undefined;
    }
  }

  #forbid(): void {
    this.#isForbidden = true;
    backgroundTimer(() => {
      this.#isForbidden = false;
    }, RETRY_MS);
  }

  #receive(member: Member, message: FromWorker): void {
    if (!this.#members.has(member)) return;
    const { assignment } = member;
    if (message.kind === 'ready') member.isReady = true;
    else if (message.kind === 'progress') assignment?.onProgress(message.fraction);
    else {
      this.#rest(member);
      if (message.kind === 'result') assignment?.onResult(message.result);
      else if (message.code) assignment?.onError(new PrimekitError(message.code, message.message));
      else assignment?.onError(workerFailure(message.message));
      this.#dispatch();
    }
  }

  #bury(member: Member, cause: unknown): void {
    if (!this.#members.has(member)) return;
    this.#remove(member);
    if (member.isReady) {
      const reason = cause instanceof Error ? cause.message : 'it ended before its work was done';
      member.assignment?.onError(workerFailure(reason, cause));
    } else {
      // A page's security policy refuses a worker only after it seemed to start.
      this.#forbid();
      member.assignment?.onRefusal();
    }
    this.#dispatch();
  }

  #remove(member: Member): void {
    this.#members.delete(member);
    member.cancelRetirement?.();
    member.thread.terminate();
  }
}
