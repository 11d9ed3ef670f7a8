// A is the sum of π(x/pq) over the primes x* < p < q ≤ √(x/p), doubled where x/pq < y.
import { Cuts } from '../cuts';
import { Row, squareRoot } from './row';

export function spanRowOfA(row: Row, cuts: Cuts, p: u64): void {
  row.span(cuts, p, row.dividend / cuts.y, squareRoot(row.dividend));
}
