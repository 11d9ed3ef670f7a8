import { unlessAborted } from '@primekit/runtime';
import type { Io, Sink } from '../io.js';
import { writeFailure } from '../system-error.js';

const NAMES_OF_STDOUT = ['-', '/dev/stdout'];

/** Stdout, with writes that yield to an abort and fail in plain words. */
export function standardOutput({ stdout, signal }: Io): Sink {
  return {
    isTerminal: () => stdout.isTerminal?.() ?? false,
    async write(data) {
      try {
        const writing = stdout.write(data);
        if (writing) await unlessAborted(Promise.resolve(writing), signal);
      } catch (error) {
        throw writeFailure('standard output', error);
      }
    },
  };
}

/** Does work that writes to a file, or without one to stdout. */
export async function withOutput(
  io: Io,
  path: string | undefined,
  work: (output: Sink) => Promise<void>,
): Promise<void> {
  if (path === undefined || NAMES_OF_STDOUT.includes(path)) return work(standardOutput(io));
  const { writeWholeFile } = await import('./whole-file.js');
  return writeWholeFile(path, work);
}
