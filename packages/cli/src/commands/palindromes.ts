import { palindromicPrimeStream } from '@primekit/digits';
import type { Command } from 'commander';
import { listBounds, smallInteger } from '../arguments.js';
import type { Session } from '../io.js';
import { addJobOptions, type JobOptions, runJob } from '../job.js';
import { lineLayout } from '../output/line-layout.js';
import { printStream } from '../output/print-stream.js';

interface PalindromesOptions extends JobOptions {
  first?: number;
  base?: number;
}

const EXAMPLES = `
Examples:
  primekit palindromes 1000              those up to 1000
  primekit palindromes --first 200       the first 200
  primekit palindromes 1e30 --first 3    the first three from 10^30
  primekit palindromes 1000 --base 2     palindromes in binary`;

function palindromes(
  session: Session,
  operands: string[],
  options: PalindromesOptions,
): Promise<void> {
  const { start, stop } = listBounds(operands, options);
  const stream = palindromicPrimeStream({ from: start, to: stop, base: options.base });
  const { open, close } = lineLayout(1, options.json ? 'json' : 'text');
  return runJob(session, options, (job) =>
    printStream(job, stream, (prime) => `${open}${prime}${close}`, options.first),
  );
}

export function define(command: Command, session: Session): void {
  command
    .summary('print the primes that read the same backwards')
    .description('Print the palindromic primes from START to STOP, both included, one a line.')
    .usage('[START] (STOP | --first N) [options]')
    .arguments('[START] [STOP]')
    .option('--first <N>', 'only the first N, from START', smallInteger('--first', 0))
    .option(
      '--base <B>',
      'palindromes in base B, still printed in decimal',
      smallInteger('--base', 2),
    )
    .addHelpText('after', EXAMPLES);
  addJobOptions(command).action(() =>
    palindromes(session, command.args, command.opts<PalindromesOptions>()),
  );
}
