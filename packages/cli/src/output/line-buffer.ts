import { nextTurn } from '@primekit/runtime';
import type { Sink } from '../io.js';

const FULL_LENGTH = 32_768;
const LONGEST_WAIT_MS = 50;

/** Gathers short answers into large writes, without holding any of them back for long. */
export class LineBuffer {
  readonly #output: Sink;
  readonly #signal: AbortSignal | undefined;
  #text = '';
  #flushedAt = Date.now();

  constructor(output: Sink, signal: AbortSignal | undefined) {
    this.#output = output;
    this.#signal = signal;
  }

  /** Returns a promise, to be awaited, only when it is time to write. */
  add(text: string): Promise<void> | undefined {
    this.#text += text;
    const isDue =
      this.#text.length >= FULL_LENGTH || Date.now() - this.#flushedAt >= LONGEST_WAIT_MS;
    return isDue ? this.#flushAndYield() : undefined;
  }

  async flush(): Promise<void> {
    const text = this.#text;
    this.#text = '';
    if (text) await this.#output.write(text);
    this.#flushedAt = Date.now();
  }

  /** The process sees Ctrl-C only in a turn of the event loop. */
  async #flushAndYield(): Promise<void> {
    await this.flush();
    await nextTurn();
    this.#signal?.throwIfAborted();
  }
}
