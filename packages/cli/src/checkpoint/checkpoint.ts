// The life of a checkpoint: read or made before the work, saved during it and when it is cut short,
// and removed only once the whole answer is out.
import { resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { PrimekitError, quote } from '@primekit/core';
import { checkFileName } from '../arguments.js';
import { complain } from '../complain.js';
import type { Session } from '../io.js';
import { readFailure, writeFailure } from '../system-error.js';
import { CheckpointFile } from './file.js';
import { damaged, Refusal, type SavedRecord } from './format.js';

const SAVE_EVERY_MS = 2000;

/** What a command has done so far. */
export interface Progress {
  /** The first record: what tells this job from others. */
  readonly job: object;
  /** While set, the file may yet prove to be another job's, and is not touched. */
  readonly isInDoubt?: boolean;
  /** Whether work that ended without an error has left something for another run. */
  readonly isUnfinished?: boolean;
  restore(records: SavedRecord[]): void;
  /** The records as of this moment: all of them, or those that changed since the last call. */
  records(which: 'all' | 'changed'): object[];
}

export const anotherJob = (): Refusal => new Refusal('belongs to another job');

async function resume(file: CheckpointFile, progress: Progress): Promise<boolean> {
  try {
    const records = await file.read();
    if (!records) return false;
    if (!isDeepStrictEqual(records[0], progress.job)) throw anotherJob();
    progress.restore(records.slice(1));
    return true;
  } catch (error) {
    const isMalformed = error instanceof PrimekitError || error instanceof SyntaxError;
    throw isMalformed ? damaged(error.message) : error;
  }
}

async function save(file: CheckpointFile, progress: Progress): Promise<void> {
  if (progress.isInDoubt) return;
  if (file.mayAppend) await file.append(progress.records('changed'));
  else await file.replace([progress.job, ...progress.records('all')]);
}

/** Saves on a timer, never twice at once. The work outlives a failure, which is told only once. */
async function whileSaving(
  work: () => Promise<void>,
  saveNow: () => Promise<void>,
  warn: (error: unknown) => Promise<void>,
): Promise<void> {
  let saving: Promise<void> | undefined;
  let warning: Promise<void> | undefined;
  const timer = setInterval(() => {
    saving ??= saveNow()
      .catch((error) => (warning ??= warn(error)))
      .finally(() => (saving = undefined));
  }, SAVE_EVERY_MS);
  try {
    await work();
  } finally {
    clearInterval(timer);
    await saving;
  }
}

async function keep(
  session: Session,
  path: string,
  progress: Progress,
  work: () => Promise<void>,
): Promise<void> {
  const file = new CheckpointFile(path);
  const name = `the checkpoint ${quote(path)}`;
  const fail = (error: unknown): never => {
    throw writeFailure(name, error);
  };
  const saveNow = (): Promise<void> => save(file, progress).catch(fail);
  const warn = (error: unknown): Promise<void> => complain(session, error);
  const isResumed = await resume(file, progress).catch((error) => {
    throw error instanceof Refusal ? error : readFailure(name, error);
  });
  await (isResumed ? file.checkWritable().catch(fail) : saveNow());
  try {
    await whileSaving(work, saveNow, warn).catch(async (error) => {
      await saveNow().catch(warn);
      throw error;
    });
    if (progress.isInDoubt) throw anotherJob();
    await (progress.isUnfinished ? saveNow() : file.remove().catch(fail));
  } finally {
    await file.close();
  }
}

/** Restores `progress` from the file, if there is one, and keeps it saved while `work` runs. */
export async function withCheckpoint(
  session: Session,
  { checkpoint: path, output }: { checkpoint: string; output?: string },
  progress: Progress,
  work: () => Promise<void>,
): Promise<void> {
  checkFileName(path);
  if (output !== undefined && resolve(output) === resolve(path)) {
    throw new Error('--checkpoint and --output must be different files');
  }
  try {
    await keep(session, path, progress, work);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new Error(`the checkpoint ${quote(path)} ${error.message}; it is left as it is`);
  }
}
