import type { Steps, Task } from '@primekit/runtime';
import { type FactorBase, loadSteps, type Setup } from './factor-base.js';
import { splitCofactors, wordsAt } from './records.js';
import { type SieveKernel, sieveKernel } from './sieve-kernel.js';
import { POSITIONS_PER_STEP } from './tuning.js';

/** The families with numbers from `first` to before `end`. */
export interface Piece {
  readonly first: number;
  readonly end: number;
}

/** The records of each family. */
function* pieceSteps(instance: SieveKernel, setup: Setup, piece: Piece): Steps<Uint32Array[]> {
  // Had the factor base held a divisor, there would be no job.
  const { families, largePrimeLimit } = (yield* loadSteps(instance, setup)) as FactorBase;
  const { members } = families;
  const { length, pairBits } = setup.parameters;
  const membersPerStep = Math.ceil(POSITIONS_PER_STEP / length);
  const records = (): Uint32Array => wordsAt(instance, instance.RECORDS, instance.recordWords());
  const harvests: Uint32Array[] = [];
  for (let number = piece.first; number < piece.end; number++) {
    instance.startFamily();
    for (const index of families.indicesOf(number)) instance.addTerm(index);
    for (let member = 0; member < members; member += membersPerStep) {
      if (member > 0 || number > piece.first) yield;
      const start = member === 0 ? 0 : instance.recordWords();
      instance.sieveMembers(member, Math.min(members, member + membersPerStep));
      if (pairBits > 0) splitCofactors(records(), start, largePrimeLimit);
    }
    harvests.push(records().slice());
  }
  return harvests;
}

export const relationsTask: Task<Setup, Piece, Uint32Array[]> = {
  name: 'quadratic sieve',
  start: (setup) => (piece) => sieveKernel.borrow((instance) => pieceSteps(instance, setup, piece)),
};
