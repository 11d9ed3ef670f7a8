// The self-initialising quadratic sieve. It gathers relations, squares that are congruent modulo n
// to products of small primes, until some of them multiply to a congruence of two squares.
import { bitLength } from '@primekit/core';
import { alone, type Crew, explainingTraps, type Steps } from '@primekit/runtime';
import { type FactorBase, loadSteps, type Setup } from './factor-base.js';
import { gatherSteps } from './gathering.js';
import { parametersFor } from './parameters.js';
import { RelationStore } from './relation-store.js';
import { sieveKernel } from './sieve-kernel.js';
import {
  checkSieveState,
  dropRelations,
  restoreSteps,
  type SieveState,
  startAgain,
} from './state.js';
import { LEAST_POOLED_BITS } from './tuning.js';

export { newSieveState, type SieveState } from './state.js';

/** When the families run out, the sieve starts again as if n were this much longer. */
const BITS_PER_RESTART = 16;

/** Sieves with one factor base. Returns no divisor only if its families run out. */
function* attemptSteps(
  setup: Setup,
  { oddPrimes, families }: FactorBase,
  crew: Crew,
  state: SieveState,
): Steps<bigint[]> {
  const store = new RelationStore(setup.n, oddPrimes);
  yield* restoreSteps(state, store);
  let divisors: bigint[];
  let tried = 0;
  do {
    yield* gatherSteps(setup, families, store, state, crew, tried);
    divisors = yield* store.divisorsSteps();
    tried = store.surplus;
  } while (divisors.length === 0 && state.nextFamily < families.count);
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
  const workers = bits < LEAST_POOLED_BITS ? alone : crew;
  // They start while the factor base is found.
  workers.muster();
  for (; ; startAgain(state)) {
    state.parameters ??= parametersFor(bits + BITS_PER_RESTART * state.restarts);
    const setup = { n, parameters: state.parameters };
    const base = yield* sieveKernel.borrow((instance) => loadSteps(instance, setup));
    if (typeof base === 'number') return [BigInt(base), n / BigInt(base)];
    const divisors = yield* explainingTraps(attemptSteps(setup, base, workers, state));
    if (divisors.length > 0) return divisors;
  }
}
