// C is the sum of −μ(m)·(π(x/pm) − b + 2), for the b-th prime p ≤ x*, over the m above x/p³ and z/p
// and up to z whose prime factors lie above p and up to y. C1 is the part where m is composite.
// Then p³ > x/z > z, so m is a product of just two primes, and x/pm < p² < z.
import { Cuts } from '../cuts';

/** The b-th prime's part of C1. */
export function sumC1(cuts: Cuts, b: u32): i64 {
  const primes = cuts.primes;
  const p = u64(primes.at(b));
  const dividend = cuts.x / p;
  const hardUpTo = dividend / (p * p);
  let sum: i64 = 0;
  for (let i = b + 1; i < primes.count; i++) {
    const q = u64(primes.at(i));
    if (q * q >= cuts.z) break;
    const last = cuts.indexOf(min(cuts.y, cuts.z / q));
    for (let j = max(i, cuts.indexOf(hardUpTo / q)) + 1; j <= last; j++) {
      sum -= i64(cuts.table.pi(u32(dividend / (q * primes.at(j))))) - b + 2;
    }
  }
  return sum;
}
