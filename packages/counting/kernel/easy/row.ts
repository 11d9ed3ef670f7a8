import { Cuts } from '../cuts';

/**
 * The leaves of one prime p: the sum of π(x/pq) over a run of primes q ≤ √(x/p), of which the
 * upper part counts twice. The fields are indices of primes.
 */
@unmanaged
export class Row {
  /** ⌊x/p⌋. */
  dividend: u64;
  /** The leaves still to be summed are those above `first`, up to `last`. */
  first: u32;
  last: u32;
  lastSingle: u32;

  /** Takes the primes above `after` and up to `upTo`, and doubles those above `doubledAfter`. */
  span(cuts: Cuts, after: u64, doubledAfter: u64, upTo: u64): void {
    this.first = cuts.indexOf(after);
    this.lastSingle = cuts.indexOf(doubledAfter);
    this.last = cuts.indexOf(upTo);
  }

  /** @inline */
  isEmpty(): bool {
    return this.last <= this.first;
  }
}

/** ⌊√n⌋ for n < 2^63. Rounding can only make the first guess one too large. */
export function squareRoot(n: u64): u64 {
  const guess = u64(sqrt(f64(n)));
  return guess - u64(guess * guess > n);
}
