// Dependencies among the cycles' rows over GF(2): by elimination while the matrix is small, and by
// block Lanczos, which keeps it sparse, from there on.
import type { Steps } from '@primekit/runtime';
import type { RelationsKernel } from './relations-kernel.js';
import { LANCZOS_ATTEMPTS, MOST_DENSE_ROWS, ROWS_PER_STEP } from './tuning.js';

export interface Matrix {
  readonly instance: RelationsKernel;
  readonly address: number;
  rows: number;
}

/** Is given the address of a bit array of rows, and returns true when it wants no more. */
type Consumer = (dependency: number) => Steps<boolean>;

const CANDIDATES = 256;
const ELIMINATED_ROWS_PER_STEP = 256;

/** A row for each cycle in the store, from the last back. */
export function* matrixSteps(instance: RelationsKernel): Steps<Matrix> {
  const address = instance.createMatrix();
  while (instance.addRows(address, ROWS_PER_STEP)) yield;
  return { instance, address, rows: instance.cycleCount.value };
}

/** Drops the rows that are alone in some column, until there are none. Lanczos relies on that. */
export function* pruneSteps(matrix: Matrix): Steps<void> {
  for (let before = -1; matrix.rows !== before; ) {
    before = matrix.rows;
    matrix.rows = matrix.instance.prune(matrix.address);
    yield;
  }
}

/** Offers a basis of the dependencies, and does only the work for those that are taken. */
export function* eliminationSteps(matrix: Matrix, consume: Consumer): Steps<void> {
  const { instance, address, rows } = matrix;
  instance.startElimination(address);
  for (let row = 0; row < rows; row++) {
    const dependency = instance.eliminateRow(address, row);
    if (dependency !== 0 && (yield* consume(dependency))) return;
    if ((row + 1) % ELIMINATED_ROWS_PER_STEP === 0) yield;
  }
}

/** Runs the iteration until it ends or breaks down, and leaves only dependencies as candidates. */
function* iterationSteps({ instance, address, rows }: Matrix, seed: number): Steps<void> {
  instance.startLanczos(address, seed);
  for (let spanned = 0; ; ) {
    yield { stage: 'linear algebra', fraction: spanned / (rows + 1) };
    instance.multiplyByTranspose();
    yield;
    instance.multiplyByMatrix();
    yield;
    const dimension = instance.chooseSubspace();
    spanned += dimension;
    if (dimension === 0 || spanned > rows) break;
    yield;
    instance.advance();
  }
  instance.startCombining(address);
  while (instance.cancelColumn()) yield;
}

/** Offers up to about 60 independent dependencies from each random start, perhaps with repeats. */
export function* lanczosSteps(matrix: Matrix, consume: Consumer): Steps<void> {
  for (let seed = 1, hasFound = false; seed <= LANCZOS_ATTEMPTS && !hasFound; seed++) {
    yield* iterationSteps(matrix, seed);
    for (let index = 0; index < CANDIDATES; index++) {
      const dependency = matrix.instance.candidate(index);
      yield;
      if (dependency === 0) continue;
      hasFound = true;
      if (yield* consume(dependency)) return;
    }
  }
}

/** Offers sets of rows that sum to zero, until the consumer has had enough or they run out. */
export function* dependenciesSteps(matrix: Matrix, consume: Consumer): Steps<void> {
  if (matrix.rows <= MOST_DENSE_ROWS) return yield* eliminationSteps(matrix, consume);
  yield* pruneSteps(matrix);
  yield* lanczosSteps(matrix, consume);
}
