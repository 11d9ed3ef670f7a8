import { type Integer, MAX_SAFE, PrimekitError } from '@primekit/core';
import { divisors, iterateDivisors } from '@primekit/divisors';
import { factorizeAsync } from '@primekit/factoring';
import type { Command } from 'commander';
import { type Answer, answerEach } from '../answers.js';
import { smallInteger } from '../arguments.js';
import { addNumberOperands } from '../input/operands.js';
import type { Session } from '../io.js';
import type { JobOptions } from '../job.js';

interface DivisorsOptions extends JobOptions {
  first?: number;
}

interface Layout {
  open(n: bigint): string;
  item(divisor: Integer, index: number): string;
  readonly close: string;
}

const TEXT: Layout = { open: (n) => `${n}:`, item: (divisor) => ` ${divisor}`, close: '\n' };
const JSON_LINES: Layout = {
  open: (n) => `{"n":"${n}","divisors":[`,
  item: (divisor, index) => `${index === 0 ? '' : ','}"${divisor}"`,
  close: ']}\n',
};

const EXAMPLES = `
Examples:
  primekit divisors 12                12: 1 2 3 4 6 12
  primekit divisors 1..100            a range
  primekit divisors 100! --first 20   the smallest twenty
  seq 1000 | primekit divisors        numbers from stdin`;

function answerFor({ json, first = Infinity }: DivisorsOptions): Answer {
  const { open, item, close } = json ? JSON_LINES : TEXT;
  const whole = (n: bigint): string =>
    open(n) + divisors(Number(n)).slice(0, first).map(item).join('') + close;
  const streamed: Answer = async (n, { control }, lines) => {
    await lines.flush();
    const factorization = await factorizeAsync(n, control);
    await lines.add(open(n));
    let count = 0;
    try {
      for (const divisor of iterateDivisors(factorization)) {
        if (count === first) break;
        const writing = lines.add(item(divisor, count++));
        if (writing) await writing;
      }
    } catch (error) {
      // With a line half written, the job must end, and not go on to the next number.
      throw error instanceof PrimekitError ? new Error(error.message, { cause: error }) : error;
    }
    return close;
  };
  return (n, job, lines) => (-MAX_SAFE <= n && n <= MAX_SAFE ? whole(n) : streamed(n, job, lines));
}

export function define(command: Command, session: Session): void {
  command
    .summary('print the divisors of numbers')
    .description('Print the positive divisors of each N, ascending.')
    .option('--first <K>', 'only the smallest K', smallInteger('--first', 0))
    .addHelpText('after', EXAMPLES);
  addNumberOperands(command).action((operands: string[], options: DivisorsOptions) =>
    answerEach(session, operands, options, answerFor(options)),
  );
}
