import { nthPrimeAsync } from '@primekit/counting';
import { evaluate } from '@primekit/expression';
import { type Command, Option } from 'commander';
import { integer } from '../arguments.js';
import type { Session } from '../io.js';
import { addJobOptions, type JobOptions } from '../job.js';
import { printOnePrime } from '../one-prime.js';

interface NthOptions extends JobOptions {
  after?: bigint;
  before?: bigint;
}

const EXAMPLES = `
Examples:
  primekit nth 1e12               29996224275833
  primekit nth 10 --after 100     149
  primekit nth 2 --before 2^64    the second largest prime of 64 bits`;

export function define(command: Command, session: Session): void {
  command
    .summary('print the nth prime')
    .description('Print the Nth prime; 2 is the first.')
    .usage('N [options]')
    .argument('<N>')
    .option('--after <X>', 'count upwards from the first prime above X', integer('--after'))
    .addOption(
      new Option('--before <X>', 'count downwards from the first prime below X')
        .argParser(integer('--before'))
        .conflicts('after'),
    )
    .addHelpText('after', EXAMPLES);
  addJobOptions(command).action((operand: string, options: NthOptions) => {
    const { after, before } = options;
    return printOnePrime(session, options, (control) =>
      nthPrimeAsync(evaluate(operand), { after, before, ...control }),
    );
  });
}
