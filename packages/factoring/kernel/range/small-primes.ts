// The odd primes below 2^16, listed only as far as a window has needed them. A prime is known by its
// place, which is its offset in each of the parallel columns and fits in 16 bits.
import { wordInverse } from '@primekit/modular/kernel/word';
import { writeDecimal } from './decimal';

export const DEEPEST: u32 = 65_535;
const MOST_PRIMES: i32 = 6541;

/** Place 0 stands for no prime: its text is empty. */
export const PLACE_BYTES: usize = 8;
export const FIRST_PLACE: usize = PLACE_BYTES;

const COLUMN_BYTES: i32 = (MOST_PRIMES + 3) * i32(PLACE_BYTES);
const VALUES = memory.data(COLUMN_BYTES, 8);
const INVERSES = memory.data(COLUMN_BYTES, 8);
const MOST_COFACTORS = memory.data(COLUMN_BYTES, 8);
/** A space and the prime's digits, with their length in the last byte. */
const TEXTS = memory.data(COLUMN_BYTES, 8);
const TEXT_LENGTHS: usize = TEXTS + 7;

const SPACE: u8 = 32;

let end = FIRST_PLACE;
let candidate: u64 = 3;

/** @inline */
export function primeAt(place: usize): u64 {
  return load<u64>(place, VALUES);
}

/** Modulo 2^64: multiplying by it divides a multiple of the prime. @inline */
export function inverseAt(place: usize): u64 {
  return load<u64>(place, INVERSES);
}

/** The largest word whose product with the prime is a word too. @inline */
export function mostCofactorAt(place: usize): u64 {
  return load<u64>(place, MOST_COFACTORS);
}

/** Writes a space and the prime, and returns the end of that. @inline */
export function writePrime(to: usize, place: usize): usize {
  store<u64>(to, load<u64>(place, TEXTS));
  return to + usize(load<u8>(place, TEXT_LENGTHS));
}

function isPrime(n: u64): bool {
  for (let place = FIRST_PLACE; place < end; place += PLACE_BYTES) {
    if (primeAt(place) * primeAt(place) > n) break;
    if (n * inverseAt(place) <= mostCofactorAt(place)) return false;
  }
  return true;
}

/** Lists the primes up to `depth` at least, and returns the place after the last. */
export function listSmallPrimes(depth: u32): usize {
  for (; candidate <= depth; candidate += 2) {
    if (!isPrime(candidate)) continue;
    store<u64>(end, candidate, VALUES);
    store<u64>(end, wordInverse(candidate), INVERSES);
    store<u64>(end, u64.MAX_VALUE / candidate, MOST_COFACTORS);
    const text = TEXTS + end;
    store<u8>(text, SPACE);
    store<u8>(end, writeDecimal(text + 1, candidate) - text, TEXT_LENGTHS);
    end += PLACE_BYTES;
  }
  return end;
}
