// The nth prime: estimate its place by the inverse of Riemann's R, count the primes as far as that,
// and do the same with the gap, onward or back, until it is short enough to walk. Each gap is about
// as wide as the square root of what was counted.
import type { Crew, Steps } from '@primekit/runtime';
import { type Selection, selectBySieve } from '@primekit/sieve';
import { countInterval } from './count-interval.js';
import { estimatedPlace, isOutOfReach } from './estimates.js';
import { MOST_COUNTS, MOST_WALKED_PRIMES } from './tuning.js';

/** A selection of the same prime from one side of its estimated place. */
function* narrowed(selection: Selection, crew: Crew): Steps<Selection> {
  const { start, stop, rank, descending } = selection;
  const place = estimatedPlace(selection);
  const near = descending ? { start: place, stop } : { start, stop: place };
  const far = descending ? { start, stop: place - 1n } : { start: place + 1n, stop };
  const counted = yield* countInterval(near, 'auto', crew);
  return counted < rank
    ? { start: far.start, stop: far.stop, rank: rank - counted, descending }
    : { start: near.start, stop: near.stop, rank: counted - rank + 1n, descending: !descending };
}

const isFar = ({ start, stop, rank }: Selection): boolean =>
  rank > MOST_WALKED_PRIMES && start <= stop;

/** The prime of a rank in an interval of at most 2^64 numbers, or `undefined` if it holds too few. */
export function* selectPrime(selection: Selection, crew: Crew): Steps<bigint | undefined> {
  if (isFar(selection) && isOutOfReach(selection.rank, selection)) return undefined;
  let gap = selection;
  for (let counts = 0; counts < MOST_COUNTS && isFar(gap); counts++) {
    gap = yield* narrowed(gap, crew);
  }
  return yield* selectBySieve(gap, crew);
}
