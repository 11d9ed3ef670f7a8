// Addition chains for points that can be added only where their difference is known, after
// Montgomery's PRAC. The prime is kept as d·a + e·b for two multiples a and b of the point, and d
// and e shrink as in Euclid's algorithm. Starting them near the golden ratio makes most steps one
// addition: some 9 products a bit, where the ladder takes 11.
import { addPoints, copyPoint, doublePoint, register } from './points';

// A chain is a byte for each step. That of 2 is one DOUBLE.
const SUBTRACT: u32 = 0;
const HALVE_DIFFERENCE: u32 = 1;
const HALVE_LARGER: u32 = 2;
const HALVE_SMALLER: u32 = 3;
const BEGIN: u32 = 4;
const END: u32 = 5;
const DOUBLE: u32 = 6;
const SWAP_FIRST: u32 = 8;

const ADDITION_PRODUCTS: u32 = 6;
const DOUBLING_PRODUCTS: u32 = 5;
const GOLDEN: f64 = 0.618_033_988_749_894_9;

/** Writes a chain for an odd prime. Returns the products that it takes between BEGIN and END. */
function writeChain(code: usize, prime: u32, ratio: f64): u32 {
  const split = u32(nearest(f64(prime) * ratio));
  let d = prime - split;
  let e = split - d;
  let at = code;
  let products: u32 = 0;
  store<u8>(at++, BEGIN);
  while (d !== e) {
    // No branch, since no predictor could guess this.
    const swap = u32(d < e) * SWAP_FIRST;
    const larger = max(d, e);
    e = min(d, e);
    d = larger;
    let rule = SUBTRACT;
    if (d <= 4 * e) d -= e;
    else if (((d ^ e) & 1) === 0) {
      rule = HALVE_DIFFERENCE;
      d = (d - e) >> 1;
    } else if ((d & 1) === 0) {
      rule = HALVE_LARGER;
      d >>= 1;
    } else {
      rule = HALVE_SMALLER;
      e >>= 1;
    }
    store<u8>(at++, swap | rule);
    products += ADDITION_PRODUCTS + (rule === SUBTRACT ? 0 : DOUBLING_PRODUCTS);
  }
  store<u8>(at, END);
  return products;
}

/**
 * Writes the best of so many chains for a prime below 2^30, and returns its length. They start from
 * 1/φ, and from the numbers whose continued fractions differ from it by one 2, ever further down.
 */
export function writeBestChain(code: usize, prime: u32, tries: i32): u32 {
  if (prime === 2) {
    store<u8>(code, DOUBLE);
    return 1;
  }
  let best = GOLDEN;
  let least = writeChain(code, prime, best);
  let ratio = 1 / (2 + GOLDEN);
  for (let tried = 1; tried < tries; tried++) {
    ratio = 1 / (1 + ratio);
    const products = writeChain(code, prime, ratio);
    if (products < least) {
      best = ratio;
      least = products;
    }
  }
  writeChain(code, prime, best);
  let length: u32 = 1;
  while (u32(load<u8>(code + length - 1)) !== END) length++;
  return length;
}

/** Multiplies a point by the primes whose chains lie between two addresses. */
export function followChains(point: usize, start: usize, end: usize): void {
  // c = a − b throughout.
  let a = register(0);
  let b = register(1);
  let c = register(2);
  let spare = register(3);
  for (let at = start; at < end; at++) {
    const code = u32(load<u8>(at));
    const oldA = a;
    a = select<usize>(b, a, code & SWAP_FIRST);
    b = select<usize>(oldA, b, code & SWAP_FIRST);
    const rule = code & ~SWAP_FIRST;
    const out = spare;
    if (rule === SUBTRACT) {
      addPoints(out, a, b, c);
      spare = c;
      c = b;
      b = out;
    } else if (rule === BEGIN) {
      doublePoint(a, point);
      copyPoint(b, point);
      copyPoint(c, point);
    } else if (rule === END) {
      addPoints(point, a, b, c);
    } else if (rule === HALVE_DIFFERENCE) {
      addPoints(b, a, b, c);
      doublePoint(a, a);
    } else if (rule === HALVE_LARGER) {
      addPoints(c, a, c, b);
      doublePoint(a, a);
    } else if (rule === HALVE_SMALLER) {
      addPoints(c, b, c, a);
      doublePoint(b, b);
    } else {
      doublePoint(point, point);
    }
  }
}
