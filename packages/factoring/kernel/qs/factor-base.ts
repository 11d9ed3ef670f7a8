// The factor base: the odd primes modulo which the discriminant is a square, each with a square root.
import { remainder } from '@primekit/modular/kernel/natural';
import { wordInverse } from '@primekit/modular/kernel/word';
import { CELL_BYTES, INVERSE, MOST_QUOTIENT, PRIME, SQUARE_ROOT, WEIGHT } from './layout';
import { roughLog2 } from './logarithm';
import { bestMultiplier, scorePrime, startScores } from './multiplier';
import { squareRoot } from './square-roots';
import { MULTIPLIER_PRIME_LIMIT } from './tuning';

/** The host writes n here, as little-endian 32-bit words. */
export const NUMBER = memory.data(64, 8);
/** The host writes ascending odd primes here, up to 4096 at a time. */
export const OFFERED = memory.data(4096 * CELL_BYTES, 8);

/** The row after the last. */
export let endRow: usize = 0;
let words = 0;
let multiplier: u32 = 1;

/**
 * Empties the factor base, and returns the multiplier that makes n into the discriminant. The
 * primes on offer start from 3.
 */
export function startFactorBase(wordCount: i32, offered: u32): u32 {
  words = wordCount;
  endRow = 0;
  const nModulo8 = load<u32>(NUMBER) & 7;
  startScores(nModulo8);
  for (let i: u32 = 0; i < offered; i++) {
    const p = load<u32>(i * CELL_BYTES, OFFERED);
    if (p >= MULTIPLIER_PRIME_LIMIT) break;
    scorePrime(p, remainder(NUMBER, words, p));
  }
  multiplier = bestMultiplier();
  if (((multiplier * nModulo8) & 3) !== 1) multiplier *= 4;
  return multiplier;
}

/**
 * Takes the suitable primes on offer, until it holds `size`. Returns how many it then holds, or
 * minus a prime that divides n.
 */
export function extendFactorBase(offered: u32, size: u32): i32 {
  for (let i: u32 = 0; i < offered && endRow < size * CELL_BYTES; i++) {
    const p = load<u32>(i * CELL_BYTES, OFFERED);
    const nModuloP = remainder(NUMBER, words, p);
    if (nModuloP === 0) return -i32(p);
    const residue = (nModuloP * multiplier) % p;
    const root = residue === 0 ? 0 : squareRoot(residue, p);
    if (root < 0) continue;
    store<u32>(endRow, p, PRIME);
    store<u32>(endRow, root, SQUARE_ROOT);
    store<u32>(endRow, root === 0 ? 0 : u32(roughLog2(p) + 0.5), WEIGHT);
    store<u32>(endRow, u32(wordInverse(p)), INVERSE);
    store<u32>(endRow, u32.MAX_VALUE / p, MOST_QUOTIENT);
    endRow += CELL_BYTES;
  }
  return i32(endRow / CELL_BYTES);
}
