// Montgomery arithmetic modulo an odd n below 2^64, with R = 2^64. Residues lie in [0, n).
//
// WebAssembly gives only the low half of a product. Knowing that half saves one of the four
// products of 32-bit halves that make the high one, and a reduction knows its low half for free.
// One chain of products is bound by latency, so callers should interleave two to four.

const HALF: u64 = 0xffffffff;

/** The high word of a·b, given `low`, its low word. @inline */
export function highProduct(a: u64, b: u64, low: u64): u64 {
  const cross = (a >> 32) * (b & HALF);
  // The missing product can only round the middle column up to the digit that `low` shows.
  const middle = (a & HALF) * (b >> 32) + (cross & HALF) + (~low >> 32);
  return (a >> 32) * (b >> 32) + (cross >> 32) + (middle >> 32);
}

/** The high word of a², given `low`, its low word. @inline */
export function highSquare(a: u64, low: u64): u64 {
  return (a >> 32) * (a >> 32) + (((a >> 32) * (a & HALF) + (~low >> 33)) >> 31);
}

/** 1/n modulo 2^64, for odd n. It folds away on a constant. @inline */
export function wordInverse(n: u64): u64 {
  // Five bits are right at first, and each of Newton's steps doubles them.
  const x5 = (3 * n) ^ 2;
  const x10 = x5 * (2 - n * x5);
  const x20 = x10 * (2 - n * x10);
  const x40 = x20 * (2 - n * x20);
  return x40 * (2 - n * x40);
}

/** a − b modulo n, for a < n and b ≤ n. @inline */
export function subtractMod(a: u64, b: u64, n: u64): u64 {
  return select<u64>(a + n, a, a < b) - b;
}

/** a + b modulo n, also where the sum passes 2^64. @inline */
export function addMod(a: u64, b: u64, n: u64): u64 {
  return subtractMod(a, n - b, n);
}

/** (high·R + low)/R modulo n, for high < n. `inverse` is `wordInverse(n)`. @inline */
export function montgomeryReduce(high: u64, low: u64, n: u64, inverse: u64): u64 {
  return subtractMod(high, highProduct(low * inverse, n, low), n);
}

/** R modulo n: 1 in Montgomery form. @inline */
export function montgomeryOne(n: u64): u64 {
  return (0 - n) % n;
}

/** k·a modulo n by doubling, for small k. With `montgomeryOne` as a, k in Montgomery form. */
export function scaleMod(a: u64, k: u64, n: u64): u64 {
  let sum: u64 = 0;
  for (let bit = u64(1) << (63 - clz<u64>(k | 4)); bit !== 0; bit >>= 1) {
    sum = addMod(addMod(sum, sum, n), select<u64>(a, 0, (k & bit) !== 0), n);
  }
  return sum;
}
