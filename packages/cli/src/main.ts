import { basename } from 'node:path';
import { EXIT, type Io } from './io.js';
import { StandardSink } from './output/standard-sink.js';
import { run } from './run.js';

/** The command that the program acts as when it is started through a link of this name. */
const DROP_INS = new Map([
  ['primesieve', 'sieve'],
  ['factor', 'factor'],
]);

/** Each lets the command clean up first. The statuses are the shell's: 128 and the signal. */
const SIGNAL_STATUSES = { SIGHUP: 129, SIGINT: EXIT.interrupted, SIGTERM: 143 };

/** Loaded only when it is read: Node's streams take milliseconds. */
async function* openStdin(): AsyncGenerator<Uint8Array> {
  const { readStandardInput } = await import('./input/standard-source.js');
  yield* readStandardInput();
}

/** Runs a program on this process's streams and signals, then exits with its status. */
export async function runAsProcess(
  program: (io: Io) => Promise<number>,
  { wholeLines }: { wholeLines: boolean },
): Promise<never> {
  const interruption = new AbortController();
  const { signal } = interruption;
  for (const [name, status] of Object.entries(SIGNAL_STATUSES)) {
    // Once only, so that a second Ctrl-C kills outright.
    process.once(name, () => interruption.abort(status));
  }
  const stdin = { [Symbol.asyncIterator]: openStdin };
  const io = {
    stdin,
    stdout: new StandardSink('stdout', { wholeLines }),
    stderr: new StandardSink('stderr'),
    signal,
  };
  const status = await program(io);
  // Every write was awaited. One that is still pending was interrupted, and must not be waited for.
  return process.exit(status === EXIT.interrupted ? signal.reason : status);
}

/**
 * Is the whole program: runs this process's command line on its streams and signals, then exits.
 *
 * @param version What `--version` prints.
 * @example
 * main('1.0.0');
 */
export async function main(version?: string): Promise<never> {
  const [, script = '', ...argv] = process.argv;
  const dropIn = DROP_INS.get(basename(script));
  const words = dropIn ? [dropIn, ...argv] : argv;
  return runAsProcess((io) => run(words, io, version), { wholeLines: words[0] === 'factor' });
}
