import { type Integer, MAX_SAFE, PrimekitError } from '@primekit/core';
import { divisors, divisorsInRange, iterateDivisors } from '@primekit/divisors';
import { factorizeAsync } from '@primekit/factoring';
import type { Command } from 'commander';
import { type Answer, answerEach } from '../answers.js';
import { smallInteger } from '../arguments.js';
import { addNumberOperands } from '../input/operands.js';
import type { Session } from '../io.js';
import type { JobOptions } from '../job.js';
import { AsciiBuffer } from '../output/ascii-buffer.js';
import type { RangePrinter } from '../range-printer.js';

interface DivisorsOptions extends JobOptions {
  first?: number;
}

/** A line is `open`, N and `middle`; each divisor between its own texts; and `close`. */
interface Layout {
  readonly open: string;
  readonly middle: string;
  before(index: number): string;
  readonly after: string;
  readonly close: string;
}

const TEXT: Layout = { open: '', middle: ':', before: () => ' ', after: '', close: '\n' };
const JSON_LINES: Layout = {
  open: '{"n":"',
  middle: '","divisors":[',
  before: (index) => (index === 0 ? '"' : ',"'),
  after: '"',
  close: ']}\n',
};

const EXAMPLES = `
Examples:
  primekit divisors 12                12: 1 2 3 4 6 12
  primekit divisors 1..100            a range
  primekit divisors 100! --first 20   the smallest twenty
  seq 1000 | primekit divisors        numbers from stdin`;

function rangePrinter({ open, middle, before, after, close }: Layout, first: number): RangePrinter {
  return {
    most: MAX_SAFE,
    *blocksOf(start, stop) {
      const lines = new AsciiBuffer();
      for (const [n, list] of divisorsInRange(start, stop)) {
        lines.addText(open);
        lines.addInteger(n);
        lines.addText(middle);
        for (let i = 0; i < Math.min(list.length, first); i++) {
          lines.addText(before(i));
          lines.addInteger(list[i]);
          lines.addText(after);
        }
        lines.addText(close);
        if (lines.isFull) yield lines.take();
      }
      yield lines.take();
    },
  };
}

function answerFor({ open, middle, before, after, close }: Layout, first: number): Answer {
  const head = (n: bigint): string => `${open}${n}${middle}`;
  const item = (divisor: Integer, index: number): string => `${before(index)}${divisor}${after}`;
  const whole = (n: bigint): string =>
    head(n) + divisors(Number(n)).slice(0, first).map(item).join('') + close;
  const streamed: Answer = async (n, { control }, lines) => {
    await lines.flush();
    const factorization = await factorizeAsync(n, control);
    await lines.add(head(n));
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
  addNumberOperands(command).action((operands: string[], options: DivisorsOptions) => {
    const { json, first = Infinity } = options;
    const layout = json ? JSON_LINES : TEXT;
    const answer = answerFor(layout, first);
    return answerEach(session, operands, options, answer, rangePrinter(layout, first));
  });
}
