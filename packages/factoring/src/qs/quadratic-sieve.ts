// The self-initialising quadratic sieve. It gathers relations, squares that are congruent modulo n
// to products of small primes, until some of them multiply to a congruence of two squares.
import { bitLength } from '@primekit/core';
import {
  alone,
  type Crew,
  explainingTraps,
  type Progress,
  retold,
  type Steps,
  spread,
} from '@primekit/runtime';
import { type FactorBase, loadSteps, type Setup } from './factor-base.js';
import { parametersFor } from './parameters.js';
import { RelationStore } from './relation-store.js';
import { type Piece, relationsTask } from './relations-task.js';
import { sieveKernel } from './sieve-kernel.js';
import {
  checkSieveState,
  dropRelations,
  restoreSteps,
  type SieveState,
  startAgain,
} from './state.js';
import { LEAST_POOLED_BITS, positionsPerPiece, SPARE_RELATIONS } from './tuning.js';

export { newSieveState, type SieveState } from './state.js';

const STAGE = 'quadratic sieve';

/** When the families run out, the sieve starts again as if n were this much longer. */
const BITS_PER_RESTART = 16;

function* piecesFrom(start: number, count: number, size: number): Generator<Piece> {
  for (let first = start; first < count; first += size) {
    yield { first, end: Math.min(count, first + size) };
  }
}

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
  return Math.max(0, Math.min(1, t));
}

/** Sieves with one factor base. Returns no divisor only if its families run out. */
function* attemptSteps(
  setup: Setup,
  base: FactorBase,
  crew: Crew,
  state: SieveState,
): Steps<bigint[]> {
  const { n, parameters } = setup;
  const store = new RelationStore(n, base.oddPrimes);
  yield* restoreSteps(state, store);

  const { count, members } = base.families;
  // The calling thread goes a family at a time, so as to stop as soon as it has enough.
  const pieceSize =
    crew === alone ? 1 : Math.ceil(positionsPerPiece(bitLength(n)) / members / parameters.length);
  let wanted = SPARE_RELATIONS;
  const progress = (): Progress => ({
    stage: STAGE,
    fraction: elapsedShare(store.usable / parameters.primeCount, parameters.pairBits > 0),
  });
  const take = (harvests: Uint32Array[]): 'stop' | undefined => {
    // The store never gets part of a family, nor one more than a single thread would give it.
    for (const records of harvests) {
      store.add(records);
      state.nextFamily++;
      if (store.surplus >= wanted) return 'stop';
    }
    return undefined;
  };
  let divisors: bigint[];
  do {
    if (store.surplus < wanted) {
      const pieces = piecesFrom(state.nextFamily, count, pieceSize);
      const job = { task: relationsTask, setup, pieces, stage: STAGE, lead: 4 };
      yield* retold(spread(crew, job, take), progress);
    }
    divisors = yield* store.divisorsSteps();
    wanted = store.surplus + SPARE_RELATIONS;
  } while (divisors.length === 0 && state.nextFamily < count);
  dropRelations(state);
  store.release();
  return divisors;
}

/**
 * Proper divisors of n: at least one, and the same on any crew. n is odd, composite, no perfect
 * power, and has at most `MOST_SIEVE_DIGITS` digits. `state` is kept current at every pause, and a
 * later call for the same n goes on from it.
 *
 * @throws `BAD_DATA` for a state that is not this number's.
 */
export function* quadraticSieveSteps(n: bigint, crew: Crew, state: SieveState): Steps<bigint[]> {
  checkSieveState(state);
  const bits = bitLength(n);
  for (; ; startAgain(state)) {
    state.parameters ??= parametersFor(bits + BITS_PER_RESTART * state.restarts);
    const setup = { n, parameters: state.parameters };
    const base = yield* sieveKernel.borrow((instance) => loadSteps(instance, setup));
    if (typeof base === 'number') return [BigInt(base), n / BigInt(base)];
    const divisors = yield* explainingTraps(
      attemptSteps(setup, base, bits < LEAST_POOLED_BITS ? alone : crew, state),
    );
    if (divisors.length > 0) return divisors;
  }
}
