// Fills a store with the relations of one family after another. The store never gets part of a
// family, nor one more than a single thread would give it, so the result is the same on any crew.
import { clamp } from '@primekit/core';
import { alone, type Crew, type Progress, retold, type Steps, spread } from '@primekit/runtime';
import type { Setup } from './factor-base.js';
import type { Families } from './families.js';
import type { RelationStore } from './relation-store.js';
import { type Piece, relationsTask } from './relations-task.js';
import type { SieveState } from './state.js';
import { PIECE_POSITIONS, PIECES_LEFT_PER_THREAD, SPARE_RELATIONS } from './tuning.js';

const STAGE = 'quadratic sieve';

/**
 * The share of the time that has passed, given the share of the relations. Those without large
 * primes come steadily, and cycles as a power of the time, so this solves share = wt + (1 − w)t^e.
 */
function elapsedShare(share: number, hasPairs: boolean): number {
  const [w, e] = hasPairs ? [0.4, 2.8] : [0.6, 1.8];
  let t = 1;
  for (let round = 0; round < 6; round++) {
    const cycles = (1 - w) * t ** (e - 1);
    t -= ((w + cycles) * t - share) / (w + e * cycles);
  }
  return clamp(t, 0, 1);
}

function* piecesFrom(start: number, count: number, nextSize: () => number): Generator<Piece> {
  for (let first = start, end = 0; first < count; first = end) {
    end = Math.min(count, first + nextSize());
    yield { first, end };
  }
}

/** Single families, for the calling thread to sieve while the workers start, or if there are none. */
function* ownPieces(start: number, count: number, crew: Crew): Generator<Piece> {
  for (let first = start; first < count && (crew === alone || !crew.muster()); first++) {
    yield { first, end: first + 1 };
  }
}

/** Sieves until the store has a few more dependencies than `tried`, or the families run out. */
export function* gatherSteps(
  setup: Setup,
  { count, members }: Families,
  store: RelationStore,
  state: SieveState,
  crew: Crew,
  tried: number,
): Steps<void> {
  const { primeCount, length, pairBits } = setup.parameters;
  const isEnough = (): boolean => store.surplus >= tried + SPARE_RELATIONS;
  const progress = (): Progress => ({
    stage: STAGE,
    fraction: elapsedShare(store.usable / primeCount, pairBits > 0),
  });
  const take = (harvests: Uint32Array[]): 'stop' | undefined => {
    for (const records of harvests) {
      store.add(records);
      state.nextFamily++;
      if (isEnough()) return 'stop';
    }
    return undefined;
  };
  const pieceSize = (): number => {
    const familiesLeft = (state.nextFamily * -store.surplus) / (store.usable + 1);
    const wanted = (familiesLeft * members * length) / (PIECES_LEFT_PER_THREAD * crew.threads);
    const positions = clamp(wanted, PIECE_POSITIONS.least, PIECE_POSITIONS.most);
    return Math.ceil(positions / members / length);
  };
  const run = (workers: Crew, pieces: Iterable<Piece>): Steps<void> => {
    const job = { task: relationsTask, setup, pieces, stage: STAGE, lead: 4 };
    return retold(spread(workers, job, take), progress);
  };
  if (!isEnough()) yield* run(alone, ownPieces(state.nextFamily, count, crew));
  if (!isEnough()) yield* run(crew, piecesFrom(state.nextFamily, count, pieceSize));
}
