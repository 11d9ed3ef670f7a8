import { randomPrimeAsync } from '@primekit/primality';
import type { Command } from 'commander';
import { smallInteger } from '../arguments.js';
import type { Session } from '../io.js';
import { addJobOptions, type JobOptions } from '../job.js';
import { printOnePrime } from '../one-prime.js';

const EXAMPLES = `
Examples:
  primekit random 64      a prime from 2^63 to 2^64
  primekit random 2048    a probable prime of 617 digits`;

export function define(command: Command, session: Session): void {
  command
    .summary('print a random prime')
    .description('Print a random prime of exactly BITS bits. The search is not constant-time.')
    .usage('BITS [options]')
    .argument('<BITS>', '', smallInteger('BITS', 2))
    .addHelpText('after', EXAMPLES);
  addJobOptions(command).action((bits: number, options: JobOptions) =>
    printOnePrime(session, options, (control) => randomPrimeAsync(bits, control)),
  );
}
