import { version as ownVersion } from '../package.json';
import { factor } from './factor/factor.js';
import type { Io, Session } from './io.js';
import { runSession } from './session.js';

/**
 * Scripts call `factor` once for each number, and loading the option parser would take longer than
 * the work. Without options there is nothing for it to do.
 */
async function dispatch(argv: readonly string[], session: Session): Promise<void> {
  if (argv[0] === 'factor' && !argv.some((word) => word.startsWith('-'))) {
    return factor(session, argv.slice(1), { progress: true });
  }
  const { runProgram } = await import('./program.js');
  return runProgram(argv, session);
}

/**
 * Runs one command line in this process. It never throws and never exits: a failure is one line on
 * `io.stderr` and a status.
 *
 * @param argv The arguments after the program's name.
 * @param version What `--version` prints.
 * @returns The exit status: 0; 1 for bad input or failure; 2 for "no" or "unfinished"; 130 once
 * `io.signal` is aborted.
 * @example
 * const sink = { write: (data) => console.log(data) };
 * await run(['count', '1e9'], { stdout: sink, stderr: sink }); // 0
 */
export async function run(
  argv: readonly string[],
  io: Io,
  version: string = ownVersion,
): Promise<number> {
  return runSession({ name: 'primekit', version }, io, (session) => dispatch(argv, session));
}
