import { mustBe, toNumber } from '@primekit/core';
import type { Steps } from '@primekit/runtime';
import { checkParameters, type Parameters } from './parameters.js';
import type { RelationStore } from './relation-store.js';

/** How far the quadratic sieve has got with one number. It survives a round trip through JSON. */
export interface SieveState {
  /** How often the families of polynomials have run out. Only a tiny number sees that. */
  restarts: number;
  /** Fixed when sieving starts, since the families and the factor base follow from them. */
  parameters?: Parameters;
  nextFamily: number;
  /** Those of the families before it. The list only grows, until a restart. */
  readonly relations: readonly string[];
}

const RESTORED_PER_STEP = 200;

export function newSieveState(): SieveState {
  return { restarts: 0, nextFamily: 0, relations: [] };
}

/** @throws `BAD_DATA`, `NOT_AN_INTEGER` or `OUT_OF_RANGE` for a state that has been damaged. */
export function checkSieveState({ restarts, parameters, nextFamily, relations }: SieveState): void {
  if (parameters !== undefined) checkParameters(parameters);
  toNumber(restarts, 'restarts', 0);
  toNumber(nextFamily, 'nextFamily', 0);
  if (!Array.isArray(relations)) throw mustBe('BAD_DATA', 'relations', 'an array', relations);
}

function showRelations(state: SieveState, get: () => readonly string[]): void {
  Object.defineProperty(state, 'relations', { get, enumerable: true, configurable: true });
}

/**
 * Fills an empty store from the state, which from then on follows the store. Relations are put into
 * words only when they are read, so a state that nobody saves costs nothing.
 */
export function* restoreSteps(state: SieveState, store: RelationStore): Steps<void> {
  let count = 0;
  for (const relation of state.relations) {
    store.restore(relation);
    if (++count % RESTORED_PER_STEP === 0) yield;
  }
  showRelations(state, () => store.save());
}

/** Ends the state's hold on its store. */
export function dropRelations(state: SieveState): void {
  showRelations(state, () => []);
}

export function startAgain(state: SieveState): void {
  state.restarts++;
  state.parameters = undefined;
  state.nextFamily = 0;
}
