// A stream of text, cut at white space as soon as it arrives. It stays in bytes, so that a command
// can hand a whole passage to a kernel.
import { PrimekitError } from '@primekit/core';
import { MOST_DIGITS } from '@primekit/expression';
import type { Entry } from './entry.js';

/** UTF-8 that holds only whole tokens. The bytes last until the next passage is taken. */
export interface Passage {
  readonly bytes: Uint8Array;
  /** The line that it begins on, from 1. */
  readonly line: number;
}

/** Room for the longest number, with an underscore after every digit. */
export const LONGEST_TOKEN = 2 * MOST_DIGITS;

const TAB = 9;
const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
const SPACE = 32;

/** Each byte of a word counts up to 255, and their sum must too. */
const WORDS_PER_TALLY = 63;

const isSpace = (byte: number): boolean =>
  byte === SPACE || (byte >= TAB && byte <= CARRIAGE_RETURN);

function countInWords(words: Int32Array): number {
  let count = 0;
  for (let from = 0; from < words.length; from += WORDS_PER_TALLY) {
    const end = Math.min(from + WORDS_PER_TALLY, words.length);
    let tallies = 0;
    for (let i = from; i < end; i++) {
      const others = words[i] ^ 0x0a0a0a0a;
      // Only a zero byte is left with its top bit clear.
      tallies =
        (tallies + ((~(((others & 0x7f7f7f7f) + 0x7f7f7f7f) | others) >> 7) & 0x01010101)) | 0;
    }
    count += Math.imul(tallies, 0x01010101) >>> 24;
  }
  return count;
}

/** Four bytes at a time, since every byte of a long input passes through here. */
export function countLineEnds(bytes: Uint8Array): number {
  const head = Math.min(-bytes.byteOffset & 3, bytes.length);
  const words = (bytes.length - head) >> 2;
  let count = words && countInWords(new Int32Array(bytes.buffer, bytes.byteOffset + head, words));
  for (let i = 0; i < head; i++) count += Number(bytes[i] === LINE_FEED);
  for (let i = head + 4 * words; i < bytes.length; i++) count += Number(bytes[i] === LINE_FEED);
  return count;
}

/** @throws `TOO_LARGE` at a token that is longer than any number, since it may never end. */
export async function* passagesOf(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Passage> {
  let held = new Uint8Array();
  /** The length of the unfinished token at the start of `held`. */
  let unfinished = 0;
  let line = 1;
  for await (const chunk of chunks) {
    const length = unfinished + chunk.length;
    if (length > held.length) {
      const longer = new Uint8Array(2 * length);
      longer.set(held.subarray(0, unfinished));
      held = longer;
    }
    held.set(chunk, unfinished);
    let cut = length;
    while (cut > unfinished && !isSpace(held[cut - 1])) cut--;
    if (cut > unfinished) {
      const bytes = held.subarray(0, cut);
      yield { bytes, line };
      line += countLineEnds(bytes);
      held.copyWithin(0, cut, length);
      unfinished = length - cut;
    } else unfinished = length;
    if (unfinished > LONGEST_TOKEN) {
      throw new PrimekitError('TOO_LARGE', `line ${line}: a token runs on for more than 2 MB`);
    }
  }
  if (unfinished > 0) yield { bytes: held.subarray(0, unfinished), line };
}

export function* entriesOf({ bytes, line: firstLine }: Passage): Generator<Entry> {
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString();
  let line = firstLine;
  for (const [token] of text.matchAll(/\n|[^\t-\r ]+/g)) {
    if (token === '\n') line++;
    else yield { text: token, line };
  }
}
