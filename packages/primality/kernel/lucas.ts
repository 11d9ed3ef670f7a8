// The extra strong Lucas test, in parts that callers interleave. With Q = 1 it needs only the V
// sequence, at two products a bit: V(2k) = V(k)² − 2 and V(2k + 1) = V(k)·V(k + 1) − P.
//
// The ladder climbs to k = d, where n + 1 = d·2^s and d is odd. It keeps V(k) and V(k + 1) as
// `even` and `odd`, by the parity of their index, starting from 2 and P. So a step swaps nothing:
// the new `odd` comes from both, and the new `even` from the one that the Gray code of d picks.
import { squareLess } from './residues';

// Bit r is set where n ≡ r gives the symbol −1. For P = 3 to 6, P² − 4 is 5, 3·4, 3·7 and 2·16.
const FIVE_IS_NONRESIDUE_MOD_5: u32 = (1 << 2) | (1 << 3);
const THREE_IS_NONRESIDUE_MOD_12: u32 = (1 << 5) | (1 << 7);
const SEVEN_IS_NONRESIDUE_MOD_28: u32 =
  (1 << 5) | (1 << 11) | (1 << 13) | (1 << 15) | (1 << 17) | (1 << 23);
const TWO_IS_NONRESIDUE_MOD_8: u32 = (1 << 3) | (1 << 5);

/** The Jacobi symbol (a/n), for odd n. */
function jacobi(a: u64, n: u64): i32 {
  let sign = 1;
  while (a !== 0) {
    const twos = ctz<u64>(a);
    a >>= twos;
    if (u32(twos) & (TWO_IS_NONRESIDUE_MOD_8 >> u32(n & 7)) & 1) sign = -sign;
    if (a & n & 2) sign = -sign;
    const remainder = n % a;
    n = a;
    a = remainder;
  }
  return n === 1 ? sign : 0;
}

/**
 * Baillie's P: the least from 3 up for which P² − 4 has Jacobi symbol −1, or 0 if the search shows
 * n to be composite. n has no tiny factor.
 */
export function lucasParameter(n: u64): u64 {
  // One remainder settles P = 3 to 6, and so 15 numbers in 16, with no branch to mispredict.
  const r = u32(n % 840);
  const fitting =
    ((FIVE_IS_NONRESIDUE_MOD_5 >> (r % 5)) & 1) |
    (((THREE_IS_NONRESIDUE_MOD_12 >> (r % 12)) & 1) << 1) |
    (((SEVEN_IS_NONRESIDUE_MOD_28 >> (r % 28)) & 1) << 2) |
    (((TWO_IS_NONRESIDUE_MOD_8 >> (r % 8)) & 1) << 3);
  if (fitting !== 0) return 3 + ctz<u32>(fitting);
  // A square has no such P.
  const root = u64(nearest<f64>(sqrt<f64>(f64(n))));
  if (root * root === n) return 0;
  let p: u64 = 6;
  let symbol = 1;
  while (symbol === 1) {
    p++;
    symbol = jacobi(p * p - 4, n);
  }
  return symbol === 0 ? 0 : p;
}

/** The Gray code of d: a set bit tells its step to square `odd`. n is below 2^64 − 1. @inline */
export function lucasPath(n: u64): u64 {
  const d = (n + 1) >> ctz<u64>(n + 1);
  return d ^ (d >> 1);
}

/** The verdict, given V(d + 1) and V(d). `two` and `p` are in Montgomery form. */
export function passesLucas<Word>(
  even: u64,
  odd: u64,
  two: u64,
  p: u64,
  n: u64,
  inverse: u64,
): bool {
  // U(d) is 0 exactly when 2·V(d + 1) = P·V(d).
  if (odd === two) return even === p;
  if (odd === n - two) return even === n - p;
  for (let left = ctz<u64>(n + 1) - 1; left !== 0; left--) {
    if (odd === 0) return true;
    odd = squareLess<Word>(odd, two, n, inverse);
  }
  return false;
}
