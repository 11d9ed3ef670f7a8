// The side of a cluster that does the work: one piece at a time on each thread.
import { availableParallelism } from 'node:os';
import { unlessAborted } from '@primekit/runtime';
import { type Job, WaitingError, Worker } from 'bullmq';
import { Connection } from './connection.js';
import { messageOf } from './errors.js';
import { FAULT, JobRecord } from './job-record.js';
import type { ClusterOptions } from './options.js';
import { perform } from './perform.js';
import { readLabel } from './piece.js';
import { PieceQueue, QUEUE } from './piece-queue.js';
import { LOCK_MS, RECONNECT_MS, STALL_CHECK_MS, WORKER_POLL_MS } from './tuning.js';

class Server {
  readonly #connection: Connection;
  readonly #queue: PieceQueue;
  readonly #worker: Worker;
  readonly #inHand = new Set<AbortController>();
  #isStopping = false;

  constructor(connection: Connection, threads: number) {
    this.#connection = connection;
    this.#queue = new PieceQueue(connection.redis);
    this.#worker = new Worker(QUEUE.name, (job, token) => this.#take(job, token), {
      connection: connection.redis,
      prefix: QUEUE.prefix,
      concurrency: threads,
      lockDuration: LOCK_MS,
      stalledInterval: STALL_CHECK_MS,
      runRetryDelay: RECONNECT_MS,
    });
    this.#worker.on('drained', () => connection.tryBriefly(() => this.#queue.sweep()));
    this.#worker.on('failed', (_, error) => connection.report(`dropped a piece: ${error.message}`));
    this.#worker.on('error', (error) => {
      // An outage is reported once, and not at each attempt to end it.
      if (connection.isUp && !this.#isStopping && !('syscall' in error)) connection.report(error);
    });
  }

  ready(): Promise<unknown> {
    return this.#connection.ask(this.#worker.waitUntilReady());
  }

  /** Hands back the pieces in hand. If Redis is away, their locks run out instead. */
  async stop(): Promise<void> {
    this.#isStopping = true;
    for (const halt of this.#inHand) halt.abort();
    await this.#connection.tryBriefly(() => this.#worker.pause());
    await this.#worker.close(true);
    await this.#connection.tryBriefly(() => this.#queue.sweep());
  }

  /** The outcome is recorded before BullMQ hears of the end, so a death between costs nothing. */
  async #take(job: Job, token: string | undefined): Promise<void> {
    const label = readLabel(job.data);
    const record = new JobRecord(this.#connection.redis, label.job);
    if (!(await record.wants(label))) return;
    const outcome = await this.#attempt(job.data, () => record.wants(label));
    if (outcome !== undefined) return record.offer(label, outcome);
    if (!(await record.wants(label))) return;
    await job.moveToWait(token);
    // This tells BullMQ that the piece has been moved, and has not failed.
    throw new WaitingError();
  }

  /** Undefined if the worker stops first, or the piece is no longer wanted. */
  async #attempt(piece: unknown, isWanted: () => Promise<boolean>): Promise<string | undefined> {
    if (this.#isStopping) return undefined;
    const halt = new AbortController();
    const haltIfUnwanted = async (): Promise<void> => {
      if (!(await isWanted())) halt.abort();
    };
    const watch = setInterval(() => this.#connection.tryBriefly(haltIfUnwanted), WORKER_POLL_MS);
    this.#inHand.add(halt);
    try {
      return `${await perform(piece, halt.signal)}`;
    } catch (error) {
      if (halt.signal.aborted) return undefined;
      this.#connection.report(`a piece failed: ${messageOf(error)}`);
      return FAULT + messageOf(error);
    } finally {
      clearInterval(watch);
      this.#inHand.delete(halt);
    }
  }
}

/** Serves until the signal is aborted. */
export async function serve(url: string, options: ClusterOptions): Promise<void> {
  // The pool has a thread for each core. A piece taken beyond that would only wait for one.
  const threads = Math.min(Number(options.threads ?? Infinity), availableParallelism());
  const connection = await Connection.open(url, options);
  const server = new Server(connection, threads);
  try {
    await server.ready();
    connection.notify(`serving ${connection.name} on ${threads} thread${threads > 1 ? 's' : ''}`);
    await unlessAborted(new Promise(() => {}), options.signal);
  } catch (error) {
    if (!options.signal?.aborted) throw error;
  } finally {
    await server.stop();
    connection.close();
  }
}
