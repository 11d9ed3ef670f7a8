// The process's stdout or stderr, written through its descriptor. Node's stream takes milliseconds
// to build and microseconds for each write, and on a file it overlooks the short write that fills a
// disk. It serves only to wait for a reader that has stalled, so that the process still sees Ctrl-C.
import { fstatSync, writeSync } from 'node:fs';
import type { Sink } from '../io.js';
import { errorCode } from '../system-error.js';

const DESCRIPTORS = { stdout: 1, stderr: 2 };

/** Any pipe takes this much without a reader. */
const PIPE_ROOM = 4096;
/** The longest write that a pipe keeps in one piece: the system's PIPE_BUF. */
const ATOMIC_BYTES = process.platform === 'linux' ? 4096 : 512;
const LINE_FEED = 10;

/** Where a write from here must end to hold only whole lines, and reach a pipe in one piece. */
function endOfLines(bytes: Uint8Array, from: number): number {
  const end = bytes.lastIndexOf(LINE_FEED, from + ATOMIC_BYTES - 1) + 1;
  return end > from ? end : bytes.indexOf(LINE_FEED, from) + 1 || bytes.length;
}

export class StandardSink implements Sink {
  readonly #name: 'stdout' | 'stderr';
  readonly #wholeLines: boolean;
  #offered = 0;
  #isPipe: boolean | undefined;
  #stream: NodeJS.WriteStream | undefined;

  /** With `wholeLines`, processes that share a pipe do not break into each other's lines. */
  constructor(name: 'stdout' | 'stderr', { wholeLines = false } = {}) {
    this.#wholeLines = wholeLines;
    this.#name = name;
  }

  isTerminal(): boolean {
    const isDevice = fstatSync(DESCRIPTORS[this.#name]).isCharacterDevice();
    return isDevice && process[this.#name].isTTY === true;
  }

  write(data: string | Uint8Array): void | Promise<void> {
    const bytes = typeof data === 'string' ? Buffer.from(data) : data;
    this.#offered += bytes.length;
    // Opening the stream makes a full pipe refuse a write, rather than block.
    if (this.#mayStall()) this.#openStream();
    const done = this.#stream?.writableLength ? 0 : this.#writeAtOnce(bytes, 0);
    if (done < bytes.length) return this.#writeInTime(bytes, done);
  }

  #mayStall(): boolean {
    if (this.#offered <= (this.#wholeLines ? ATOMIC_BYTES : PIPE_ROOM)) return false;
    if (this.#isPipe === undefined) {
      const stats = fstatSync(DESCRIPTORS[this.#name]);
      this.#isPipe = stats.isFIFO() || stats.isSocket();
    }
    return this.#isPipe;
  }

  /** An error reaches a write's callback; without a listener it would also crash the process. */
  #openStream(): NodeJS.WriteStream {
    this.#stream ??= process[this.#name].on('error', () => {});
    return this.#stream;
  }

  #endOfWrite(bytes: Uint8Array, from: number): number {
    return this.#wholeLines && this.#isPipe ? endOfLines(bytes, from) : bytes.length;
  }

  /** Writes on until the reader falls behind, and returns how far that is. */
  #writeAtOnce(bytes: Uint8Array, from: number): number {
    let done = from;
    try {
      while (done < bytes.length) {
        done += writeSync(
          DESCRIPTORS[this.#name],
          bytes,
          done,
          this.#endOfWrite(bytes, done) - done,
        );
      }
    } catch (error) {
      if (errorCode(error) !== 'EAGAIN') throw error;
    }
    return done;
  }

  /** One write at a time: the stream would join those that had to wait. */
  async #writeInTime(bytes: Uint8Array, from: number): Promise<void> {
    for (let done = from; done < bytes.length; ) {
      const piece = bytes.subarray(done, this.#endOfWrite(bytes, done));
      await new Promise<void>((resolve, reject) => {
        this.#openStream().write(piece, (error) => (error ? reject(error) : resolve()));
      });
      done = this.#writeAtOnce(bytes, done + piece.length);
    }
  }
}
