// Square roots modulo a prime.

export function power(base: u64, exponent: u32, p: u64): u64 {
  let result: u64 = 1;
  for (let rest = exponent, square = base; rest !== 0; rest >>= 1) {
    result = (result * select<u64>(square, 1, rest & 1)) % p;
    square = (square * square) % p;
  }
  return result;
}

/** The least k for which a^(2^k) is 1. */
function orderBits(a: u64, p: u64): u32 {
  let bits: u32 = 0;
  for (let square = a; square !== 1; square = (square * square) % p) bits++;
  return bits;
}

/** A square root of a ≠ 0 by Tonelli and Shanks, or −1 if there is none. */
export function squareRoot(a: u64, p: u32): i32 {
  const twos = ctz(p - 1);
  const odd = p >> twos;
  const half = power(a, odd >> 1, p);
  // root² = a · error, and each round lowers the order of the error.
  let root = (half * a) % p;
  let error = (half * root) % p;
  let bits = orderBits(error, p);
  if (bits === twos) return -1;
  let generator: u64 = 1;
  for (let z = 2; bits !== 0 && orderBits(generator, p) !== twos; z++) generator = power(z, odd, p);
  for (; bits !== 0; bits = orderBits(error, p)) {
    const factor = power(generator, 1 << (twos - bits - 1), p);
    root = (root * factor) % p;
    error = (((error * factor) % p) * factor) % p;
  }
  return i32(root);
}
