// The three parts of Σ that are sums over primes. Every π in them is of a number up to y.
import { Cuts } from './cuts';

/**
 * Σ₄ + Σ₅ + Σ₆, over the primes x* < p ≤ x^(1/3), which have the indices `first` to `last`.
 * Each part is below x/2. As p > x^(1/4), x/p is below 2^48 and its rounded root is exact.
 */
export function sigmaOverPrimes(cuts: Cuts, first: u32, last: u32): i64 {
  const table = cuts.table;
  const y = cuts.y;
  const piOfY = i64(cuts.primes.count);
  let sum: i64 = 0;
  for (let index = first; index <= last; index++) {
    const prime = u64(cuts.primes.at(index));
    const quotient = cuts.x / prime;
    if (prime * y <= quotient) sum += piOfY * table.pi(u32(quotient / y));
    else sum += table.pi(u32(quotient / prime));
    const piOfRoot = i64(table.pi(u32(sqrt(f64(quotient)))));
    sum -= piOfRoot * piOfRoot;
  }
  return sum;
}
