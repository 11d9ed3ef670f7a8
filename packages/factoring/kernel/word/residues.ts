// Montgomery arithmetic, with R = 2^64, modulo the word that is being split. The hottest loops are
// written once, for two types of `Residue`:
//
// - A u64 is tight: it lies in [0, n), and serves any n.
// - An i64 is loose, and serves n < 2^60 at two thirds of the cost. Sums are not reduced at all, and
//   a product lies within n of 0, provided that |a| + |b| ≤ 6n and |a·b| ≤ 8n².
import { addMod, highSquare, subtractMod, wordInverse } from '@primekit/modular/kernel/word';

export let modulus: u64 = 0;
/** Whether loose residues will do. */
export let isRoomy = false;
let inverse: u64 = 0;
let modulusHigh: u64 = 0;
let modulusLow: u64 = 0;
/** Of n and −n, the one whose low half is positive: its halves, and its inverse modulo R. */
let looseHigh: i64 = 0;
let looseLow: i64 = 0;
let looseInverse: i64 = 0;

/** a = high·2^32 + low, with the low half signed. @inline */
function lowHalf(a: i64): i64 {
  return i64(i32(a));
}

/** @inline */
function highHalf(a: i64): i64 {
  return (a - lowHalf(a)) >> 32;
}

export function setModulus(n: u64): void {
  modulus = n;
  isRoomy = n >> 60 === 0;
  inverse = wordInverse(n);
  modulusHigh = n >> 32;
  modulusLow = u32(n);
  const sign: i64 = lowHalf(n) > 0 ? 1 : -1;
  looseHigh = highHalf(sign * i64(n));
  looseLow = lowHalf(sign * i64(n));
  looseInverse = sign * i64(inverse);
}

/**
 * The high word of a product, from the halves of its factors and its low word. Halving the middle
 * column saves its carry, and errs only if both low halves are all ones. That would merely waste a
 * search, whose result is a true gcd whatever happens. @inline
 */
function highWord(aHigh: u64, aLow: u64, bHigh: u64, bLow: u64, low: u64): u64 {
  return aHigh * bHigh + ((((aHigh * bLow) >> 1) + ((aLow * bHigh) >> 1) + (~low >> 33)) >> 31);
}

/** (high·R + low)/R. @inline */
function reduceTight(high: u64, low: u64): u64 {
  const m = low * inverse;
  return subtractMod(high, highWord(m >> 32, u32(m), modulusHigh, modulusLow, low), modulus);
}

/**
 * (a·b − m·n)/R, from the top and middle columns of a·b and its low word. The result is a whole
 * number, and the two products of low halves vary it by less than 1. So they are left to the
 * rounding. @inline
 */
function reduceLoose(top: i64, middle: i64, low: i64): i64 {
  const m = low * looseInverse;
  const high = looseHigh;
  const rest = middle + (1 << 30) - (m >> 32) * looseLow - i64(u32(m)) * high;
  return top - (m >> 32) * high + (rest >> 32);
}

/** @inline */
export function product<Residue>(a: Residue, b: Residue): Residue {
  if (!isSigned<Residue>()) {
    const low = u64(a * b);
    return reduceTight(highWord(u64(a) >> 32, u32(a), u64(b) >> 32, u32(b), low), low) as Residue;
  }
  const middle = highHalf(i64(a)) * lowHalf(i64(b)) + lowHalf(i64(a)) * highHalf(i64(b));
  return reduceLoose(highHalf(i64(a)) * highHalf(i64(b)), middle, i64(a * b)) as Residue;
}

/** `product` as a call, which keeps the code small. */
export function times(a: u64, b: u64): u64 {
  return product(a, b);
}

/** @inline */
export function square<Residue>(a: Residue): Residue {
  if (!isSigned<Residue>()) {
    const low = u64(a * a);
    return reduceTight(highSquare(u64(a), low), low) as Residue;
  }
  const high = highHalf(i64(a));
  return reduceLoose(high * high, 2 * high * lowHalf(i64(a)), i64(a * a)) as Residue;
}

/** @inline */
export function plus<Residue>(a: Residue, b: Residue): Residue {
  return isSigned<Residue>() ? a + b : (addMod(u64(a), u64(b), modulus) as Residue);
}

/** @inline */
export function minus<Residue>(a: Residue, b: Residue): Residue {
  return isSigned<Residue>() ? a - b : (subtractMod(u64(a), u64(b), modulus) as Residue);
}

/** The same residue in [0, n), where it is one of either type. @inline */
export function tightened<Residue>(a: Residue): u64 {
  if (!isSigned<Residue>()) return u64(a);
  const remainder = i64(a) % i64(modulus);
  return u64(remainder) + select<u64>(modulus, 0, remainder < 0);
}

/** The greatest common divisor of a word and the modulus, by Stein's binary method. */
export function gcdWithModulus(word: u64): u64 {
  if (word === 0) return modulus;
  let a = word >> ctz<u64>(word);
  let b = modulus;
  while (a !== b) {
    const twos = ctz<u64>(a - b);
    const gap = select<u64>(a - b, b - a, a > b);
    b = select<u64>(b, a, a > b);
    a = gap >> twos;
  }
  return b;
}
