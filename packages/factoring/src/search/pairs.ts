// Prime pairing for stage 2. One product tests both i·D − j and i·D + j, so it pays to find each
// prime a partner across some multiple of D. With j < D/2 a prime has one candidate, and most stay
// single. Baby steps that reach several times as far give it several, and most find a partner.
import { primeChunks } from '@primekit/sieve';

/** Candidates for D, each with the count of numbers below it and prime to it. */
const GIANT_STEPS = [
  [30, 8],
  [60, 16],
  [210, 48],
  [420, 96],
  [630, 144],
  [1050, 240],
  [2310, 480],
  [4620, 960],
  [9240, 1920],
];
/** This many halves of the largest D keep a baby step's place within 16 bits. */
const MOST_REACH = 16;
const STEP_PRODUCTS = 6;
const DIVISION_PRODUCTS = 4;

export interface Stride {
  /** D. */
  readonly giantStep: number;
  /** The baby steps are the odd numbers up to this. */
  readonly babyLimit: number;
  /** An estimate for the whole stage. */
  readonly products: number;
}

export interface PairBlock {
  /** The block's giant steps are this multiple of D and those after it. */
  readonly firstGiant: number;
  readonly giantCount: number;
  /** For each pair i·D ± j, (j − 1)/2 and then i − firstGiant, as little-endian u16s. */
  readonly pairs: Uint8Array;
}

export const PAIR_BYTES = 4;

/** The steps that cover the primes above b1 and up to b2 in the fewest products. */
export function chooseStride(b1: number, b2: number): Stride {
  const density = 1 / Math.log(b2 / 2 + 2);
  let best = { giantStep: 0, babyLimit: 0, products: Number.POSITIVE_INFINITY };
  for (const [giantStep, totient] of GIANT_STEPS) {
    const chance = Math.min(1, (density * giantStep) / totient);
    const giants = ((b2 - b1) / giantStep) * (STEP_PRODUCTS + DIVISION_PRODUCTS);
    const babiesPerReach = (giantStep / 6) * STEP_PRODUCTS + (totient / 2) * DIVISION_PRODUCTS;
    for (let reach = 1; reach <= MOST_REACH; reach++) {
      // A fit to what greedy pairing achieves.
      const single = (1 - chance) / (1 - chance + reach * chance);
      const products = giants + reach * babiesPerReach + ((b2 - b1) * density * (1 + single)) / 2;
      if (products < best.products) {
        best = { giantStep, babyLimit: (reach * giantStep) / 2, products };
      }
    }
  }
  return best;
}

/** Pairs that cover the primes from start to stop, but for those that are baby steps themselves. */
export function pairUp(start: number, stop: number, { giantStep, babyLimit }: Stride): PairBlock {
  const firstGiant = Math.max(1, Math.floor(start / giantStep));
  const giantCount = Math.max(1, Math.ceil(stop / giantStep) - firstGiant + 1);
  // Offsets count from one giant step before the first, which keeps them small and positive.
  const base = (firstGiant - 1) * giantStep;
  const chunks = [...primeChunks(Math.max(start, babyLimit + 1), stop)];
  const isWaiting = new Uint8Array((stop - base + 2 * babyLimit + 2) >> 1);
  let primeCount = 0;
  for (const chunk of chunks) {
    for (let i = 0; i < chunk.length; i++) isWaiting[(chunk[i] - base) >> 1] = 1;
    primeCount += chunk.length;
  }
  const pairs = new DataView(new ArrayBuffer(PAIR_BYTES * primeCount));
  let end = 0;
  for (const chunk of chunks) {
    for (let i = 0; i < chunk.length; i++) {
      const offset = (chunk[i] - base) | 0;
      if (!isWaiting[offset >> 1]) continue;
      const below = (offset / giantStep) | 0;
      const rest = offset - below * giantStep;
      // The nearest partner is the one with the fewest chances left.
      let giant = below + 1;
      let baby = giantStep - rest;
      for (; baby <= babyLimit && !isWaiting[(offset >> 1) + baby]; baby += giantStep) giant++;
      if (baby <= babyLimit) isWaiting[(offset >> 1) + baby] = 0;
      else {
        giant = 2 * rest < giantStep ? below : below + 1;
        baby = Math.min(rest, giantStep - rest);
      }
      pairs.setUint32(end, ((giant - 1) << 16) | (baby >> 1), true);
      end += PAIR_BYTES;
    }
  }
  return { firstGiant, giantCount, pairs: new Uint8Array(pairs.buffer.slice(0, end)) };
}
