// One number that needs the general methods, and may be cut short.
import {
  continueFactoringAsync,
  type LineStyle,
  type MethodName,
  type Part,
  PartialFactorization,
} from '@primekit/factoring';
import { unlessAborted } from '@primekit/runtime';
import type { FactorProgress } from '../checkpoint/factor-progress.js';
import type { Factoring } from '../checkpoint/factor-records.js';
import { EXIT, type Session } from '../io.js';
import type { Job } from '../job.js';
import { lineOf, type Powers } from './lines.js';

export interface SearchOptions {
  /** In seconds, for each number. */
  timeLimit?: number;
  method?: MethodName;
  /** What the checkpoint holds, if there is one. */
  saved?: FactorProgress;
  /** Does the search in place of this machine's threads. */
  searchWith?(
    partial: PartialFactorization<bigint>,
    n: bigint,
    control: Job['control'],
  ): Promise<void>;
}

/** How long a stalled reader may hold up Ctrl-C. */
const LAST_WRITE_MS = 500;

const isPrime = ({ status }: Part): boolean => status === 'prime' || status === 'probable-prime';

const powersOf = (parts: Part<bigint>[]): Powers =>
  parts.map(({ value, exponent }) => [value, exponent]);

export class Search {
  readonly #session: Session;
  readonly #style: LineStyle;
  readonly #options: SearchOptions;
  #inHand: { n: bigint; partial: PartialFactorization<bigint> } | undefined;

  constructor(session: Session, style: LineStyle, options: SearchOptions) {
    this.#session = session;
    this.#style = style;
    this.#options = options;
  }

  answer(n: bigint, job: Job): Promise<string> {
    const { saved } = this.#options;
    if (saved) return saved.workOn(n, (factoring) => this.#continue(n, factoring, job));
    return this.#continue(n, { partial: new PartialFactorization(n) }, job);
  }

  async #continue(n: bigint, { partial, state }: Factoring, { control }: Job): Promise<string> {
    const { method, timeLimit, searchWith } = this.#options;
    const timeLimitMs = timeLimit === undefined ? undefined : Math.ceil(1000 * timeLimit);
    this.#inHand = { n, partial };
    try {
      if (searchWith) await searchWith(partial, n, control);
      else await continueFactoringAsync(partial, { ...control, method, timeLimitMs, state });
    } finally {
      if (!control.signal?.aborted) this.#inHand = undefined;
    }
    if (!partial.isComplete) this.#session.status ||= EXIT.no;
    return this.#lineFor(n, partial);
  }

  /** Prints what is known of the number in hand. It goes to stdout, since no file will appear. */
  async salvage(): Promise<void> {
    if (!this.#inHand) return;
    const line = this.#lineFor(this.#inHand.n, this.#inHand.partial);
    const writing = Promise.resolve(this.#session.stdout.write(line));
    await unlessAborted(writing, AbortSignal.timeout(LAST_WRITE_MS));
  }

  #lineFor(n: bigint, { parts }: PartialFactorization<bigint>): string {
    const unfinished = parts.filter((part) => !isPrime(part));
    return lineOf(this.#style, n, powersOf(parts.filter(isPrime)), powersOf(unfinished));
  }
}
