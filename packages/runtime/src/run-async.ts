import { checkCallback, type Integer, mustBe, toNumber, toOptions } from '@primekit/core';
import type { Crew } from './crew.js';
import { countCores, threadStarter } from './host.js';
import { Pool } from './pool.js';
import { PooledOutcomes } from './pooled-outcomes.js';
import { runInSlices, type Steps, type Watchers } from './steps.js';

/** What every `...Async` function takes, beside the options of its plain form. */
export interface AsyncOptions extends Watchers {
  /** The most threads to use; by default, one for each core. */
  threads?: Integer;
}

/** More threads than cores only cost memory, but a machine may under-report its cores. */
const THREADS_ALWAYS_ALLOWED = 8;

let pool: Pool | undefined;

/** @throws `OUT_OF_RANGE` or `BAD_DATA` for an option that is not what it must be. */
export function checkAsyncOptions(options: AsyncOptions | undefined): AsyncOptions {
  const { threads, signal, onProgress } = toOptions(options);
  if (threads !== undefined) toNumber(threads, 'threads', 1);
  if (signal !== undefined && typeof signal?.throwIfAborted !== 'function') {
    throw mustBe('BAD_DATA', 'signal', 'an AbortSignal', signal);
  }
  checkCallback(onProgress, 'onProgress');
  return { threads, signal, onProgress };
}

/** A crew from the pool, whose workers run `script`. No worker starts until it is needed. */
export async function hireCrew(script: string, options: AsyncOptions): Promise<Crew> {
  const [cores, startThread] = await Promise.all([countCores(), threadStarter()]);
  pool ??= new Pool(startThread);
  const mostThreads = Math.max(cores, THREADS_ALWAYS_ALLOWED);
  const threads = Math.min(Number(options.threads ?? cores), mostThreads);
  const staffing = { pool, script, threads, poolSize: Math.max(cores, threads) };
  return {
    threads,
    muster: () => staffing.pool.muster(script, threads),
    open: (job) => new PooledOutcomes(job, staffing),
  };
}

/** The body of an `...Async` function. */
export async function runAsync<T>(
  script: string,
  options: AsyncOptions | undefined,
  work: (crew: Crew) => Steps<T>,
): Promise<T> {
  const checked = checkAsyncOptions(options);
  return runInSlices(work(await hireCrew(script, checked)), checked);
}
