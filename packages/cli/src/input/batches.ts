import type { Io } from '../io.js';
import { asUtf8 } from './encoding.js';
import type { Entry } from './entry.js';
import type { InputOptions } from './options.js';
import { entriesOf, type Passage, passagesOf } from './passages.js';
import { readChunks } from './stdin.js';

/** Entries that are at hand together. They must be answered before the next batch is awaited. */
export interface Batch {
  readonly entries: Iterable<Entry>;
  /** The same entries as bytes, where they are simply split at white space. */
  readonly passage?: Passage;
}

/** A command's `N...`: its operands, its `--input`, or without either, stdin. */
export async function* batchesOf(
  io: Io,
  operands: readonly string[],
  options: InputOptions,
): AsyncGenerator<Batch> {
  if (options.input !== undefined) {
    if (operands.length > 0) throw new Error('give either numbers or --input, not both');
    const { batchesOfFile } = await import('./table/file.js');
    yield* batchesOfFile(io, options.input, options);
    return;
  }
  const idle = (['column', 'separator', 'decimal'] as const).find((name) => name in options);
  if (idle) throw new Error(`--${idle} needs --input FILE, or --input - for stdin`);
  if (operands.length > 0) {
    yield { entries: operands.map((text) => ({ text })) };
    return;
  }
  for await (const passage of passagesOf(
    asUtf8(readChunks(io.stdin, 'standard input', io.signal)),
  )) {
    yield { entries: entriesOf(passage), passage };
  }
}
