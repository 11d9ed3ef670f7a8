// Two running products modulo an odd n, by Montgomery's method: each word of a factor also divides
// the product by 2^32. Only their ratio matters, so nothing is converted, and the words are counted.
//
// A factor adds less than n to a product's size, so one spare word makes subtractions needless.
import { wordInverse } from '@primekit/modular/kernel/word';

const MOST_BYTES = 64;

/** The host writes n here and reads the products, as 32-bit words, the spare one included. */
export const MODULUS = memory.data(MOST_BYTES, 16);
export const X = memory.data(MOST_BYTES, 16);
export const Y = memory.data(MOST_BYTES, 16);
const SUM = memory.data(MOST_BYTES, 16);

let bytes: usize = 0;
let negatedInverse: u32 = 0;

/** Sets both to 1. */
export function startProducts(words: u32): void {
  bytes = 4 * words;
  negatedInverse = -u32(wordInverse(load<u32>(MODULUS)));
  memory.fill(X, 0, MOST_BYTES);
  memory.fill(Y, 0, MOST_BYTES);
  store<u32>(X, 1);
  store<u32>(Y, 1);
}

/** Multiplies X or Y by a number of one word or more. */
export function multiply(product: usize, factor: usize, factorWords: u32): void {
  const end = bytes;
  for (let i: u32 = 0; i < factorWords; i++) {
    const word = u64(load<u32>(factor + 4 * i));
    // The first word finds no sum to add to, and the last leaves the sum as the product.
    const mask = -u32(i > 0);
    const target = i === factorWords - 1 ? product : SUM;
    const lowest: u32 = (load<u32>(SUM) & mask) + load<u32>(product) * u32(word);
    const multiple = u64(lowest * negatedInverse);
    let plain: u64 = 0;
    let reduced: u64 = 0;
    for (let at: usize = 0; at < end; at += 4) {
      plain = (plain >> 32) + (load<u32>(at, SUM) & mask) + word * load<u32>(product + at);
      reduced = (reduced >> 32) + u32(plain) + multiple * load<u32>(at, MODULUS);
      if (at > 0) store<u32>(target + at - 4, u32(reduced));
    }
    store<u32>(target + end - 4, u32((plain >> 32) + (reduced >> 32)));
  }
}
