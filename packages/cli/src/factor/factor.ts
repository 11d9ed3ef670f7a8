// `factor`, once its options are known. The bulk kernel and the searches are loaded only when the
// input calls for them, so that a small number is answered soon after Node has started.
import { type Interval, MAX_UINT64, min, PrimekitError, quote } from '@primekit/core';
import { factorWord, type LineStyle } from '@primekit/factoring';
import { type Answer, Answerer, type Reading } from '../answers.js';
import { batchesOf } from '../input/batches.js';
import { type Entry, numbersOf } from '../input/entry.js';
import type { InputOptions } from '../input/options.js';
import type { Session } from '../io.js';
import { type Job, type JobOptions, runJob } from '../job.js';
import type { Bulk } from './bulk.js';
import { lineOf } from './lines.js';
import type { Search, SearchOptions } from './search.js';

export interface FactorOptions extends JobOptions, InputOptions, SearchOptions {
  exponents?: boolean;
  checkpoint?: string;
}

/** Fewer numbers, or fewer bytes of them, do not repay the bulk kernel's start. */
const BULK_FROM = 256;

function styleOf({ json, exponents }: FactorOptions): LineStyle {
  if (json) return 'json';
  return exponents ? 'exponents' : 'plain';
}

/** As in GNU factor, a NUL hides the rest of its token, and nothing negative is taken. */
function naturalsOf(entry: Entry): Interval {
  const [text] = entry.text.split('\0', 1);
  const numbers = numbersOf({ text });
  if (numbers.start >= 0n && !/^-0+$/.test(text)) return numbers;
  throw new PrimekitError('OUT_OF_RANGE', `${quote(text)} is not a valid positive integer`);
}

class Factorer {
  readonly #session: Session;
  readonly #options: FactorOptions;
  readonly #style: LineStyle;
  #search: Search | undefined;

  constructor(session: Session, options: FactorOptions) {
    this.#session = session;
    this.#options = options;
    this.#style = styleOf(options);
  }

  async answer(operands: readonly string[], job: Job): Promise<void> {
    const isAutomatic = (this.#options.method ?? 'auto') === 'auto';
    // A range may stand within a passage, so each has a kernel of its own.
    let ranges: Bulk | undefined;
    let passages: Bulk | undefined;
    const answerMany: Reading['answerMany'] = ({ start, stop }) => {
      const words = { start, stop: min(stop, MAX_UINT64) };
      if (!isAutomatic || words.stop - start < BULK_FROM) return undefined;
      return async () => {
        ranges ??= await this.#newBulk(job);
        await ranges.answerRange(words);
        return words.stop;
      };
    };
    const answerOne: Answer = (n) =>
      n < 2n || (isAutomatic && n <= MAX_UINT64)
        ? lineOf(this.#style, n, n < 2n ? [] : factorWord(n))
        : this.#searchFor(n, job);
    const answerer = new Answerer(this.#session, job, answerOne, {
      numbersOf: naturalsOf,
      answerMany,
    });
    for await (const { entries, passage } of batchesOf(this.#session, operands, this.#options)) {
      if (isAutomatic && passage && passage.bytes.length >= BULK_FROM) {
        passages ??= await this.#newBulk(job);
        await passages.answerPassage(passage, answerer);
      } else await answerer.answerAll(entries);
    }
  }

  /** After an interruption, prints what is known of the number in hand. */
  async salvage(): Promise<void> {
    await this.#search?.salvage();
  }

  async #newBulk(job: Job): Promise<Bulk> {
    const { Bulk } = await import('./bulk.js');
    return new Bulk(this.#style, job);
  }

  async #searchFor(n: bigint, job: Job): Promise<string> {
    if (!this.#search) {
      const { Search } = await import('./search.js');
      this.#search = new Search(this.#session, this.#style, this.#options);
    }
    return this.#search.answer(n, job);
  }
}

async function answerAll(
  session: Session,
  operands: readonly string[],
  options: FactorOptions,
): Promise<void> {
  const factorer = new Factorer(session, options);
  try {
    await runJob(session, options, (job) => factorer.answer(operands, job));
  } catch (error) {
    if (session.signal?.aborted) await factorer.salvage();
    throw error;
  }
}

export async function factor(
  session: Session,
  operands: readonly string[],
  options: FactorOptions,
): Promise<void> {
  const { checkpoint } = options;
  if (checkpoint === undefined) return answerAll(session, operands, options);
  const { withCheckpoint } = await import('../checkpoint/checkpoint.js');
  const { FactorProgress } = await import('../checkpoint/factor-progress.js');
  const saved = new FactorProgress(operands, options.method);
  await withCheckpoint(session, { ...options, checkpoint }, saved, () =>
    answerAll(session, operands, { ...options, saved }),
  );
}
