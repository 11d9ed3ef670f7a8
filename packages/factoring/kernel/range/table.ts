// The factorizations of a window as flat arrays, for the host to copy.
import { exponentAt, factorAt, factorSieved } from './factors';
import { WINDOW } from './tuning';
import { sieveWindow } from './window';

/** The product of the first 16 primes is no word. */
const MOST_POWERS: u32 = 15 * WINDOW;

/** For each number and one more, the u32 index of its first prime power. */
export const OFFSETS: usize = memory.data(i32(4 * (WINDOW + 1)), 4);
export const PRIMES: usize = memory.data(i32(8 * MOST_POWERS), 8);
export const EXPONENTS: usize = memory.data(i32(MOST_POWERS));

/** Returns the number of prime powers. The primes are f64 if `asFloat`, and else u64. */
export function tabulateWindow(start: u64, length: u32, asFloat: bool): u32 {
  sieveWindow(start, length);
  let powers: u32 = 0;
  for (let i: u32 = 0; i < length; i++) {
    store<u32>(OFFSETS + i * sizeof<u32>(), powers);
    const count = factorSieved(start + i);
    for (let k = 0; k < count; powers++) {
      const exponent = exponentAt(k, count);
      if (asFloat) store<f64>(PRIMES + powers * sizeof<f64>(), f64(i64(factorAt(k))));
      else store<u64>(PRIMES + powers * sizeof<u64>(), factorAt(k));
      store<u8>(EXPONENTS + powers, exponent);
      k += exponent;
    }
  }
  store<u32>(OFFSETS + length * sizeof<u32>(), powers);
  return powers;
}
