import { printPrimesAsync } from '@primekit/sieve';
import { type Command, Option } from 'commander';
import { interval, listBounds, smallInteger } from '../arguments.js';
import type { Session } from '../io.js';
import { addJobOptions, type JobOptions, runJob } from '../job.js';
import { lineLayout } from '../output/line-layout.js';
import { type Pattern, tupletsOption } from '../tuplets-option.js';

interface ListOptions extends JobOptions {
  tuplets?: Pattern;
  first?: number;
  descending?: boolean;
  format?: 'text' | 'u64';
}

const EXAMPLES = `
Examples:
  primekit list 100                           the primes up to 100
  primekit list 1e12 --first 10               the first ten from 10^12
  primekit list 1e9 --first 3 --descending    the last three below 10^9
  primekit list 1000 --tuplets 2 --json       twin primes, as JSON Lines
  primekit list 1e9 --format u64 -o p.bin     eight bytes a prime`;

/** Going down from a lone operand, the list ends at 0. */
function bounds(operands: string[], options: ListOptions): { start: bigint; stop?: bigint } {
  if (!options.descending) return listBounds(operands, options);
  if (operands.length === 0 && options.first !== undefined) {
    throw new Error('--descending needs a START to go down from');
  }
  return interval(operands[0], operands[1]);
}

function list(session: Session, operands: string[], options: ListOptions): Promise<void> {
  const { tuplets: pattern = 1, first: limit, descending, json } = options;
  const isBinary = options.format === 'u64';
  if (isBinary && json) throw new Error('--format u64 cannot be used with --json');
  const layout = isBinary ? 'u64' : lineLayout(pattern, json ? 'json' : 'text');
  const range = bounds(operands, options);
  return runJob(session, options, async ({ output, control }) => {
    if (isBinary && output.isTerminal?.()) {
      throw new Error('--format u64 is binary: send it to a pipe, or to a file with -o');
    }
    const chunks = printPrimesAsync({ ...range, pattern, descending, limit, layout }, control);
    for await (const chunk of chunks) await output.write(chunk);
  });
}

export function define(command: Command, session: Session): void {
  command
    .summary('print the primes or tuplets of a range')
    .description('Print the primes or tuplets from START to STOP, both included, one a line.')
    .usage('[START] (STOP | --first N) [options]')
    .arguments('[START] [STOP]')
    .addOption(tupletsOption())
    .option('--first <N>', 'only the first N, from START', smallInteger('--first', 0))
    .option('--descending', 'the largest first')
    .addOption(
      new Option('--format <NAME>', 'u64 is little-endian binary').choices(['text', 'u64']),
    )
    .addHelpText('after', EXAMPLES);
  addJobOptions(command).action(() => list(session, command.args, command.opts<ListOptions>()));
}
