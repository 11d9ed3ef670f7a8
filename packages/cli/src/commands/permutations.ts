import { permutationalPrimeStream } from '@primekit/digits';
import { evaluate } from '@primekit/expression';
import type { Command } from 'commander';
import { smallInteger } from '../arguments.js';
import type { Session } from '../io.js';
import { addJobOptions, type JobOptions, runJob } from '../job.js';
import { printStream } from '../output/print-stream.js';

interface PermutationsOptions extends JobOptions {
  partners: number;
}

const EXAMPLES = `
Examples:
  primekit permutations 100 --partners 1     13 31, 17 71, 37 73 and 79 97
  primekit permutations 1e6 --partners 0     primes whose digits no other has`;

function permutations(session: Session, stop: string, options: PermutationsOptions): Promise<void> {
  const stream = permutationalPrimeStream(evaluate(stop), options.partners);
  const lineOf = (group: bigint[]): string =>
    options.json ? `{"group":["${group.join('","')}"]}\n` : `${group.join(' ')}\n`;
  return runJob(session, options, (job) => printStream(job, stream, lineOf));
}

export function define(command: Command, session: Session): void {
  command
    .summary('print groups of primes that have the same digits')
    .description(
      'Group the primes up to STOP by their digits, and print each group of exactly K + 1 on a line.',
    )
    .usage('STOP --partners K [options]')
    .argument('<STOP>')
    .requiredOption(
      '--partners <K>',
      'how many other primes share the digits of each',
      smallInteger('--partners', 0),
    )
    .addHelpText('after', EXAMPLES);
  addJobOptions(command).action((stop: string, options: PermutationsOptions) =>
    permutations(session, stop, options),
  );
}
