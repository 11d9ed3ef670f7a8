// The line for one number. Each writer returns the text's end, and may store a little past it.
import { writeDecimal } from './decimal';
import { exponentAt, FACTORS, factorAt } from './factors';
import { writePrime } from './small-primes';
import {
  CLEARED_ROWS,
  cofactorOf,
  factorCofactor,
  oddCountOf,
  placeOf,
  primeBelow,
  windowStart,
} from './window';

/** A space and a 2. */
const TWO_TEXT: u16 = 0x3220;

/** @inline */
function writeByte(to: usize, character: string): usize {
  store<u8>(to, load<u8>(changetype<usize>(character)));
  return to + 1;
}

function writeAscii(to: usize, text: string): usize {
  const length = text.length;
  for (let i = 0; i < length; i++) store<u8>(to + i, load<u8>(changetype<usize>(text) + 2 * i));
  return to + length;
}

/** Ends a line with the first `count` of FACTORS. */
function writeFactors(start: usize, count: i32): usize {
  let to = start;
  for (let k = 0; k < count; k++) to = writeDecimal(writeByte(to, ' '), factorAt(k));
  return writeByte(to, '\n');
}

/** `12: 2 2 3` */
export function writePlainLine(line: usize, n: u64, count: i32): usize {
  return writeFactors(writeByte(writeDecimal(line, n), ':'), count);
}

/**
 * The same for a number in the window last sieved. The small primes are copied in as ready text, and
 * few lines take any branch. @inline
 */
export function writeSievedLine(line: usize, n: u64): usize {
  const i = u32(n - windowStart);
  const head = writeByte(writeDecimal(line, n), ':');
  let to = head + 2 * usize(ctz(n));
  v128.store(head, i16x8.splat(TWO_TEXT));
  for (let at = head + 16; at < to; at += 2) store<u16>(at, TWO_TEXT);
  to = writePrime(writePrime(to, placeOf(i, 0)), placeOf(i, 1));
  to = writePrime(writePrime(to, placeOf(i, 2)), placeOf(i, 3));
  for (let k = CLEARED_ROWS; k < oddCountOf(i); k++) to = writePrime(to, placeOf(i, k));
  const cofactor = cofactorOf(i);
  if (cofactor >= primeBelow) return writeFactors(to, factorCofactor(cofactor, FACTORS));
  return writeByte(
    select<usize>(writeDecimal(writeByte(to, ' '), cofactor), to, cofactor > 1),
    '\n',
  );
}

/** `12: 2^2 3` */
export function writeExponentLine(line: usize, n: u64, count: i32): usize {
  let to = writeByte(writeDecimal(line, n), ':');
  for (let k = 0; k < count; ) {
    const exponent = exponentAt(k, count);
    to = writeDecimal(writeByte(to, ' '), factorAt(k));
    if (exponent > 1) to = writeDecimal(writeByte(to, '^'), exponent);
    k += exponent;
  }
  return writeByte(to, '\n');
}

/** `{"n":"12","factors":[["2",2],["3",1]]}` */
export function writeJsonLine(line: usize, n: u64, count: i32): usize {
  let to = writeAscii(writeDecimal(writeAscii(line, '{"n":"'), n), '","factors":[');
  for (let k = 0; k < count; ) {
    const exponent = exponentAt(k, count);
    to = writeDecimal(writeAscii(to, k === 0 ? '["' : ',["'), factorAt(k));
    to = writeByte(writeDecimal(writeAscii(to, '",'), exponent), ']');
    k += exponent;
  }
  return writeAscii(to, ']}\n');
}
