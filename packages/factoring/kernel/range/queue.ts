// The words that wait to be factored and printed, taken from text or from a range.
import { countDigits, readDigits } from './decimal';
import { WINDOW } from './tuning';

const TAB: u32 = 9;
const CARRIAGE_RETURN: u32 = 13;
const SPACE: u32 = 32;
const PLUS: u32 = 43;
const ZERO: u32 = 48;

const WORDS = memory.data(i32(8 * WINDOW), 8);
export let queueLength: u32 = 0;

/** @inline */
export function queued(index: u32): u64 {
  return load<u64>(8 * index, WORDS);
}

/** @inline */
function enqueue(index: u32, word: u64): void {
  store<u64>(8 * index, word, WORDS);
}

/** Makes the queue `length` ≤ WINDOW consecutive words. */
export function queueRange(start: u64, length: u32): void {
  for (let i: u32 = 0; i < length; i++) enqueue(i, start + i);
  queueLength = length;
}

/** @inline */
function isSpace(at: usize): bool {
  const byte = u32(load<u8>(at));
  return byte - TAB <= CARRIAGE_RETURN - TAB || byte === SPACE;
}

/** Queues the token if it is a word in plain digits, and returns its end; else returns 0. @inline */
function queueToken(token: usize, index: u32): usize {
  let at = token + usize(load<u8>(token) === PLUS);
  const count = countDigits(at);
  if (count === 0) return 0;
  let value = readDigits(at, count);
  for (at += count; !isSpace(at); at++) {
    const digit = u32(load<u8>(at)) - ZERO;
    if (digit > 9 || value > u64.MAX_VALUE / 10) return 0;
    value = value * 10 + digit;
    if (value < digit) return 0;
  }
  enqueue(index, value);
  return at;
}

/**
 * Fills the queue from text that has white space at `end`, until it is full or a token is no plain
 * word. Returns where it stopped, which is `from` only at such a token.
 */
export function queueText(from: usize, end: usize): usize {
  let at = from;
  let length: u32 = 0;
  while (at < end && length < WINDOW) {
    if (isSpace(at)) {
      at++;
      continue;
    }
    const tokenEnd = queueToken(at, length);
    if (tokenEnd === 0) break;
    const digits = u32(tokenEnd - at);
    const separator = load<u8>(tokenEnd);
    length++;
    // Short tokens are mostly as long as the last. Assuming so, the processor reads several at once.
    for (at = tokenEnd + 1; at < end && length < WINDOW; at += digits + 1) {
      if (countDigits(at) !== digits || load<u8>(at + digits) !== separator) break;
      enqueue(length++, readDigits(at, digits));
    }
  }
  queueLength = length;
  return min(at, end);
}

/** The end of the token here. */
export function skipToken(token: usize): usize {
  let at = token;
  while (!isSpace(at)) at++;
  return at;
}
