// C2 is the part of C where m is a prime q: the sum of π(x/pq) − b + 2 for the b-th prime p ≤ x*.
//
// Above √(x/p), many q share a value of π. Those leaves count the pairs of primes with qr ≤ x/p,
// so they are summed over r instead (Gourdon's reflection): each r ≤ x/py pairs with every q, and
// each larger r with π(x/pr) of them, less those below the run. That is a sum of the same form as
// the leaves below the root, and mostly over the same primes, which then simply count twice.
import { Cuts } from '../cuts';
import { Row, squareRoot } from './row';

/** The leaves are the primes above this, up to y. */
function lowerBound(cuts: Cuts, p: u64): u64 {
  return max(cuts.x / p / (p * p), max(p, cuts.z / p));
}

/** The row holds the values of π, and `sumC2Offset` all the rest. */
export function spanRowOfC2(row: Row, cuts: Cuts, p: u64): void {
  const y = cuts.y;
  const after = lowerBound(cuts, p);
  const root = squareRoot(row.dividend);
  const mirrorOfY = row.dividend / y;
  if (y <= max(after, root)) row.span(cuts, after, y, y);
  else if (after > root) row.span(cuts, mirrorOfY, y, row.dividend / (after + 1));
  else row.span(cuts, min(after, mirrorOfY), max(after, mirrorOfY), root);
}

/** The b-th prime's part of C2, less its row. */
export function sumC2Offset(cuts: Cuts, b: u32): i64 {
  const y = cuts.y;
  const p = u64(cuts.primes.at(b));
  const after = lowerBound(cuts, p);
  if (y <= after) return 0;
  const last = i64(cuts.indexOf(y));
  const offset = (last - cuts.indexOf(after)) * (2 - i64(b));

  const dividend = cuts.x / p;
  const root = squareRoot(dividend);
  if (y <= root) return offset;
  const unreflected = i64(cuts.indexOf(max(after, root)));
  const pairedWithAll = i64(cuts.indexOf(dividend / y));
  const pairedWithAny = i64(cuts.indexOf(after > root ? dividend / (after + 1) : root));
  return offset + pairedWithAll * last - pairedWithAny * unreflected;
}
