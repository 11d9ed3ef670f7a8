// What the commands that take `N...` share: each number is answered in order, and a bad one is
// reported while the rest go on.
import { type Interval, isWorkerFailure, PrimekitError } from '@primekit/core';
import { complain } from './complain.js';
import { batchesOf } from './input/batches.js';
import { type Entry, numbersOf } from './input/entry.js';
import type { InputOptions } from './input/options.js';
import { EXIT, type Session } from './io.js';
import { type Job, type JobOptions, runJob } from './job.js';
import { LineBuffer } from './output/line-buffer.js';
import { printRange, type RangePrinter } from './range-printer.js';

/**
 * Gives the text for one number, with its line end. An answer too long to hold goes to `lines` in
 * parts. A `PrimekitError` refuses this number alone.
 */
export type Answer = (n: bigint, job: Job, lines: LineBuffer) => string | Promise<string>;

/** How a command reads its entries, where it departs from the rest. */
export interface Reading {
  /** A `PrimekitError` refuses the whole entry. */
  numbersOf(entry: Entry): Interval;
  /**
   * A quicker way through the first numbers of a range, if there is one. It writes their answers to
   * the job's output, and gives the last number that it answered.
   */
  answerMany?(numbers: Interval): (() => Promise<bigint>) | undefined;
}

export class Answerer {
  readonly lines: LineBuffer;
  readonly #session: Session;
  readonly #job: Job;
  readonly #answer: Answer;
  readonly #reading: Reading;

  constructor(session: Session, job: Job, answer: Answer, reading: Reading = { numbersOf }) {
    this.lines = new LineBuffer(job.output, session.signal);
    this.#session = session;
    this.#job = job;
    this.#answer = answer;
    this.#reading = reading;
  }

  /** Nothing is left unwritten when this ends. */
  async answerAll(entries: Iterable<Entry>): Promise<void> {
    for (const entry of entries) {
      let numbers: Interval;
      try {
        if (entry.fault) throw new PrimekitError('BAD_DATA', entry.fault);
        numbers = this.#reading.numbersOf(entry);
      } catch (error) {
        await this.#refuse(entry, error);
        continue;
      }
      const answerMany = this.#reading.answerMany?.(numbers);
      const first = answerMany ? (await this.lines.flush().then(answerMany)) + 1n : numbers.start;
      for (let n = first; n <= numbers.stop; n++) {
        try {
          const answer = this.#answer(n, this.#job, this.lines);
          const writing = this.lines.add(
            typeof answer === 'string' ? answer : await this.#slow(answer),
          );
          if (writing) await writing;
        } catch (error) {
          await this.#refuse(entry, error);
        }
      }
    }
    await this.lines.flush();
  }

  /** Earlier answers go out while this one is awaited, since it may take long. */
  async #slow(answer: Promise<string>): Promise<string> {
    const [text] = await Promise.all([answer, this.lines.flush()]);
    return text;
  }

  async #refuse({ line }: Entry, error: unknown): Promise<void> {
    if (!(error instanceof PrimekitError) || isWorkerFailure(error)) throw error;
    await this.lines.flush();
    this.#session.status = EXIT.failure;
    await complain(this.#session, line ? `line ${line}: ${error.message}` : error.message);
  }
}

export function answerEach(
  session: Session,
  operands: readonly string[],
  options: JobOptions & InputOptions,
  answer: Answer,
  ranges?: RangePrinter,
): Promise<void> {
  return runJob(session, options, async (job) => {
    const answerer = new Answerer(session, job, answer, {
      numbersOf,
      answerMany: (numbers) => ranges && printRange(ranges, numbers, job),
    });
    for await (const { entries } of batchesOf(session, operands, options)) {
      await answerer.answerAll(entries);
    }
  });
}
