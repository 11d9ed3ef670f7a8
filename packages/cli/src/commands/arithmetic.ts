// The commands that print an arithmetic function of each number.
import {
  carmichael,
  divisorCount,
  divisorSum,
  type IntegerFunction,
  moebius,
  type SignFunction,
  tabulate,
  totient,
} from '@primekit/arithmetic';
import { type Integer, MAX_SAFE, MAX_UINT64 } from '@primekit/core';
import { factorizeAsync } from '@primekit/factoring';
import type { Command } from 'commander';
import { type Answer, answerEach } from '../answers.js';
import { addNumberOperands } from '../input/operands.js';
import type { Session } from '../io.js';
import type { JobOptions } from '../job.js';
import { AsciiBuffer } from '../output/ascii-buffer.js';
import type { RangePrinter } from '../range-printer.js';

interface Offer {
  readonly fn: IntegerFunction | SignFunction;
  readonly title: string;
  readonly meaning: string;
}

const OFFERS: Record<string, Offer> = {
  totient: {
    fn: totient,
    title: "Euler's totient",
    meaning: 'how many of 1 to N are coprime to N',
  },
  carmichael: {
    fn: carmichael,
    title: "Carmichael's function",
    meaning: 'the least m such that a^m is 1 modulo N for every a coprime to N',
  },
  moebius: {
    fn: moebius,
    title: 'the Moebius function',
    meaning: '0 if a square divides N, and else -1 to the number of its primes',
  },
  'divisor-count': {
    fn: divisorCount,
    title: 'the number of divisors',
    meaning: 'the positive ones, with 1 and N',
  },
  'divisor-sum': {
    fn: divisorSum,
    title: 'the sum of the divisors',
    meaning: 'the positive ones, with 1 and N',
  },
};

const examplesOf = (name: string): string => `
Examples:
  primekit ${name} 12 2^67-1
  primekit ${name} 1..100
  seq 1000 | primekit ${name} --json`;

/** What stands before N, between it and its value, and after that. */
type Layout = readonly [open: string, middle: string, close: string];

const TEXT: Layout = ['', ': ', '\n'];
const JSON_LINES: Layout = ['{"n":"', '","value":"', '"}\n'];

/** Each table lists its own sieving primes, and Ctrl-C waits for it. */
const TABLE_WIDTH = 65_536;

function rangePrinter(fn: Offer['fn'], [open, middle, close]: Layout): RangePrinter {
  return {
    // Up to here even the sum of the divisors is safe.
    most: MAX_SAFE / 7n,
    *blocksOf(start, stop) {
      const lines = new AsciiBuffer();
      for (let from = start; from <= stop; from += TABLE_WIDTH) {
        const values = tabulate(
          fn as IntegerFunction,
          from,
          Math.min(from + TABLE_WIDTH - 1, stop),
        );
        for (let i = 0; i < values.length; i++) {
          lines.addText(open);
          lines.addInteger(from + i);
          lines.addText(middle);
          lines.addInteger(values[i]);
          lines.addText(close);
          if (lines.isFull) yield lines.take();
        }
      }
      yield lines.take();
    },
  };
}

export function define(command: Command, session: Session): void {
  const name = command.name();
  const { fn, title, meaning } = OFFERS[name];
  command
    .summary(`print ${title} of numbers`)
    .description(`Print ${title} of each N from 1 up: ${meaning}.`)
    .addHelpText('after', examplesOf(name));
  addNumberOperands(command).action((operands: string[], options: JobOptions) => {
    const layout = options.json ? JSON_LINES : TEXT;
    const [open, middle, close] = layout;
    const lineOf = (n: bigint, value: Integer): string => `${open}${n}${middle}${value}${close}`;
    // A word is factored before Ctrl-C or a progress line could matter.
    const answer: Answer = (n, { control }) =>
      n <= MAX_UINT64
        ? lineOf(n, fn(n))
        : factorizeAsync(n, control).then((powers) => lineOf(n, fn(powers)));
    return answerEach(session, operands, options, answer, rangePrinter(fn, layout));
  });
}
