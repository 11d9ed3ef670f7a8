// Whether one word is prime: trial division, then Baillie-PSW, which no composite below 2^64
// passes. Its two tests share a loop, so that three chains of products hide each other's latency.
// Nothing here uses memory or needs setting up, so any kernel may import it.
import { addMod, scaleMod, wordInverse } from '@primekit/modular/kernel/word';
import { baseTwoExponent, endsDigit, halveByDigit, passesBaseTwo } from './base-two';
import { lucasParameter, lucasPath, passesLucas } from './lucas';
import { productLess, square, squareLess, unit } from './residues';
import { hasTinyFactor, isTinyPrime, LEAST_UNTRIED } from './trial';

/** The highest set bit of a word that has one. @inline */
function topBit(word: u64): u64 {
  return u64(1) << (63 - clz<u64>(word));
}

function passesBailliePsw<Word>(n: u64): bool {
  const parameter = lucasParameter(n);
  if (parameter === 0) return false;
  const inverse = wordInverse(n);
  const one = unit<Word>(n);
  const two = addMod(one, one, n);
  const p = scaleMod(one, parameter, n);
  const exponent = baseTwoExponent(n);
  const path = lucasPath(n);
  let power = one;
  let even = two;
  let odd = p;
  // Both ladders have taken the bits above `bit`. A leading zero leaves either where it started.
  for (let bit = topBit(exponent | path); bit !== 0; bit >>= 1) {
    power = square<Word>(power, n, inverse);
    const doubling = select<u64>(odd, even, (path & bit) !== 0);
    odd = productLess<Word>(even, odd, p, n, inverse);
    even = squareLess<Word>(doubling, two, n, inverse);
    if (endsDigit<Word>(bit)) power = halveByDigit<Word>(power, exponent, bit, n, inverse);
  }
  return (
    passesBaseTwo<Word>(power, one, n, inverse) && passesLucas<Word>(even, odd, two, p, n, inverse)
  );
}

/** `isPrime64` for n > 1 that is known to have no prime factor below 101. */
export function isRoughPrime64(n: u64): bool {
  if (n < LEAST_UNTRIED * LEAST_UNTRIED) return true;
  return n >> 32 === 0 ? passesBailliePsw<u32>(n) : passesBailliePsw<u64>(n);
}

/** Exact for every word. */
export function isPrime64(n: u64): bool {
  if (n < LEAST_UNTRIED) return isTinyPrime(u32(n));
  return !hasTinyFactor(n) && isRoughPrime64(n);
}

/** The same for a whole number from 0 to 2^53, which spares the host a bigint. */
export function isPrime53(n: f64): bool {
  return isPrime64(u64(n));
}
