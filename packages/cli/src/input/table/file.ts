// `--input`: a list or a table as people save it. The first lines settle the layout, and the rest
// streams through. Stretches of plain digits skip the parser, and stay bytes for the bulk kernel.
import { isUtf8 } from 'node:buffer';
import type { Io } from '../../io.js';
import type { Batch } from '../batches.js';
import type { InputOptions } from '../options.js';
import { entriesOf, type Passage } from '../passages.js';
import { nameOf, savedText } from '../saved-text.js';
import { blocksOf, bufferOf, piecesOf } from './blocks.js';
import { entriesOfRows } from './entries.js';
import { type Layout, layoutOf } from './layout.js';
import { RowParser } from './rows.js';
import { DECLARATION } from './separator.js';

/** More would show the layout more surely, but each likely separator costs a parse of it. */
const SAMPLE_BYTES = 16_384;

/** Code pages agree on digits and separators, so any of them can be read as the commonest. */
function textOf({ bytes }: Passage): string {
  const text = isUtf8(bytes)
    ? bufferOf(bytes).toString()
    : new TextDecoder('windows-1252').decode(bytes);
  // DOS ends a file with Ctrl-Z, and files that were joined keep their byte-order marks.
  return text.replace('\n\x1a\n', '\n').replaceAll('\ufeff', '');
}

class TableReader {
  readonly #layout: Layout;
  readonly #parser: RowParser;
  #hasData = false;

  constructor(layout: Layout) {
    this.#layout = layout;
    this.#parser = new RowParser(layout.separator);
  }

  *batchesOf(block: Passage): Generator<Batch> {
    const pieces = this.#isPlain(block) ? [block] : piecesOf(block, SAMPLE_BYTES);
    for (const piece of pieces) {
      if (piece === block || this.#isPlain(piece)) {
        this.#hasData = true;
        yield { entries: entriesOf(piece), passage: piece };
        continue;
      }
      const text = piece.line === 1 ? textOf(piece).replace(DECLARATION, '') : textOf(piece);
      const entries = entriesOfRows(this.#parser.rowsOf(text, piece.line), this.#layout);
      this.#hasData ||= entries.length > 0;
      yield { entries };
    }
  }

  end(name: string): void {
    this.#parser.end();
    // What was taken for a header may have been the only entry, and a bad one.
    if (!this.#hasData && this.#layout.lastHeadingLine > 0) {
      throw new Error(`${name} holds text, but no numbers`);
    }
  }

  #isPlain({ bytes, line }: Passage): boolean {
    const { width, column, lastHeadingLine } = this.#layout;
    if (line <= lastHeadingLine || this.#parser.isWithinRow) return false;
    return (width === 1 || column === 'all') && !/[^\d\n]/.test(bufferOf(bytes).toString('latin1'));
  }
}

export async function* batchesOfFile(
  io: Io,
  path: string,
  options: InputOptions,
): AsyncGenerator<Batch> {
  const name = nameOf(path);
  let reader: TableReader | undefined;
  // Twice the sample, so that it is the same however the input arrives.
  for await (const block of blocksOf(savedText(io, path), name, 2 * SAMPLE_BYTES)) {
    if (!reader) {
      const [sample] = piecesOf(block, SAMPLE_BYTES);
      reader = new TableReader(layoutOf(textOf(sample), options));
    }
    yield* reader.batchesOf(block);
  }
  reader?.end(name);
}
