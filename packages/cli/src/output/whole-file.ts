// A file that appears only when whole: it is written under another name beside its place, and
// renamed at the end. Until then, and after any failure, an older file stays as it was.
import { constants, type Stats } from 'node:fs';
import { access, type FileHandle, open, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { quote } from '@primekit/core';
import { checkFileName } from '../arguments.js';
import type { Sink } from '../io.js';
import { errorCode, writeFailure } from '../system-error.js';

const PERMISSION_BITS = 0o777;

interface Draft {
  readonly file: FileHandle;
  publish(): Promise<void>;
  discard(): Promise<void>;
}

async function statIfPresent(path: string): Promise<Stats | undefined> {
  try {
    return await stat(path);
  } catch (error) {
    if (errorCode(error) !== 'ENOENT') throw error;
    return undefined;
  }
}

async function openDraft(path: string): Promise<Draft> {
  const old = await statIfPresent(path);
  if (old && !old.isFile()) {
    // A device or a named pipe must be written to, not replaced.
    const file = await open(path, 'w');
    return { file, publish: () => file.close(), discard: () => file.close() };
  }
  if (old) await access(path, constants.W_OK);
  const target = old ? await realpath(path) : path;
  const name = `.primekit-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
  const temporary = join(dirname(target), name);
  const file = await open(temporary, 'wx', old && old.mode & PERMISSION_BITS);
  return {
    file,
    async publish() {
      // The umask has narrowed what `open` was given.
      if (old) await file.chmod(old.mode & PERMISSION_BITS);
      await file.close();
      await rename(temporary, target);
    },
    discard: () => file.close().finally(() => rm(temporary, { force: true })),
  };
}

export async function writeWholeFile(
  path: string,
  work: (output: Sink) => Promise<void>,
): Promise<void> {
  checkFileName(path);
  const fail = (error: unknown): never => {
    throw writeFailure(quote(path), error);
  };
  const draft = await openDraft(path).catch(fail);
  try {
    await work({ write: (data) => draft.file.appendFile(data).catch(fail) });
    await draft.publish().catch(fail);
  } catch (error) {
    await draft.discard();
    throw error;
  }
}
