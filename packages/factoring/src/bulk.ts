// The lines of `factor` for many words, in order. The calling thread prints them itself, unless its
// pace shows that there is work enough to repay workers.
import { clamp, type Interval, widthOf } from '@primekit/core';
import { type AsyncOptions, type Crew, discard, itemsAsync, type Stream } from '@primekit/runtime';
import { workerScript } from '../generated/worker.js';
import {
  BulkPrinter,
  bulkTask,
  type LineStyle,
  type Printout,
  unpacked,
  type Words,
} from './bulk-printer.js';
import { BULK_PIECE_BYTES, BULK_PIECE_NUMBERS, BULK_SHARED_FROM_MS } from './tuning.js';

/** Whole lines, which last until the next item is asked for, or input that is no plain word. */
type BulkItem = Uint8Array | { readonly from: number; readonly to: number };

const STAGE = 'factoring';
const PIECES_PER_THREAD = 4;

const isSpace = (byte: number): boolean => byte === 32 || (byte >= 9 && byte <= 13);

function pieceSize(total: number, threads: number, sizes: { least: number; most: number }): number {
  const share = Math.ceil(total / (threads * PIECES_PER_THREAD));
  return threads === 1 ? sizes.most : clamp(share, sizes.least, sizes.most);
}

function* textPieces(bytes: Uint8Array, threads: number): Generator<Words, void> {
  const size = pieceSize(bytes.length, threads, BULK_PIECE_BYTES);
  for (let from = 0, to = 0; from < bytes.length; from = to) {
    to = Math.min(from + size, bytes.length);
    while (to < bytes.length && !isSpace(bytes[to])) to++;
    yield bytes.subarray(from, to);
  }
}

function* rangePieces(range: Interval, threads: number): Generator<Words, void> {
  const size = pieceSize(widthOf(range), threads, BULK_PIECE_NUMBERS);
  for (let { start } = range; start <= range.stop; start += BigInt(size)) {
    yield { start, length: Math.min(size, Number(range.stop - start) + 1) };
  }
}

/** A view would take its whole buffer along to a worker. */
function* detached(pieces: Iterable<Words>): Generator<Words, void> {
  for (const piece of pieces) yield piece instanceof Uint8Array ? new Uint8Array(piece) : piece;
}

/** The items for a piece that begins at `offset` in the input. */
function* itemsIn({ text, gaps }: Printout, offset: number): Stream<BulkItem> {
  let done = 0;
  for (const { at, from, to } of gaps) {
    if (at > done) yield { item: text.subarray(done, at) };
    yield { item: { from: offset + from, to: offset + to } };
    done = at;
  }
  if (text.length > done) yield { item: text.subarray(done) };
}

/** Prints one input after another. Finish with each before starting the next. */
export class BulkFactorer {
  readonly #style: LineStyle;
  readonly #printer: BulkPrinter;
  #millisecondsAlone = 0;
  /** The bytes or numbers printed in that time. */
  #lengthAlone = 0;

  constructor(style: LineStyle) {
    this.#style = style;
    this.#printer = new BulkPrinter(style);
  }

  /** @param input Whole tokens split at white space, or a range from 0 to 2^64 − 1 at most. */
  print(
    input: Uint8Array | Interval,
    options?: AsyncOptions,
  ): AsyncGenerator<BulkItem, undefined, undefined> {
    return itemsAsync(workerScript, options, (crew) => this.#items(input, crew));
  }

  #repaysWorkers(length: number): boolean {
    const { alone, atHand, inAll } = BULK_SHARED_FROM_MS;
    const spent = this.#millisecondsAlone;
    const expected = (length * spent) / this.#lengthAlone;
    return spent >= alone && expected >= atHand && spent + expected >= inAll;
  }

  *#items(input: Uint8Array | Interval, crew: Crew): Stream<BulkItem> {
    const isText = input instanceof Uint8Array;
    const total = isText ? input.length : widthOf(input);
    const pieces = isText ? textPieces(input, crew.threads) : rangePieces(input, crew.threads);
    const { least } = isText ? BULK_PIECE_BYTES : BULK_PIECE_NUMBERS;
    let done = 0;
    while (crew.threads === 1 || total - done <= least || !this.#repaysWorkers(total - done)) {
      const { value: piece } = pieces.next();
      if (!piece) return;
      const began = Date.now();
      const printout = yield* this.#printer.print(piece);
      this.#millisecondsAlone += Date.now() - began;
      this.#lengthAlone += piece.length;
      yield* itemsIn(printout, done);
      done += piece.length;
      // Text is one batch of a stream whose length no one knows.
      yield { stage: STAGE, fraction: isText ? undefined : done / total };
    }
    const job = { task: bulkTask, setup: this.#style, pieces: detached(pieces), stage: STAGE };
    const shares = isText ? {} : { shareOf: (piece: Words) => piece.length / total };
    const outcomes = crew.open({ ...job, ...shares, shareDone: done / total });
    try {
      for (let next = yield* outcomes.next(); next; next = yield* outcomes.next()) {
        yield* itemsIn(unpacked(next.result), done);
        discard(next.result.buffer);
        done += next.piece.length;
      }
    } finally {
      outcomes.close();
    }
  }
}
