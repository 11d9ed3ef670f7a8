import { Kernel, type KernelExports } from '@primekit/runtime';
import { kernelHex } from '../../generated/relations-kernel.js';
import type { Global } from './records.js';

/**
 * The exports of kernel/relations/index.ts, where each is documented. A matrix, a relation and a
 * dependency are addresses.
 */
export interface RelationsKernel extends KernelExports {
  readonly RECORDS: Global;
  readonly PRIMES: Global;
  readonly newest: Global;
  readonly cycleCount: Global;
  readonly columnsMet: Global;
  startStore(primeCount: number): void;
  addRecords(words: number): void;
  writeRecordAfter(relation: number): number;

  createMatrix(): number;
  addRows(matrix: number, most: number): number;
  prune(matrix: number): number;
  startElimination(matrix: number): void;
  eliminateRow(matrix: number, row: number): number;
  startLanczos(matrix: number, seed: number): void;
  multiplyByTranspose(): void;
  multiplyByMatrix(): void;
  chooseSubspace(): number;
  advance(): void;
  startCombining(matrix: number): void;
  cancelColumn(): number;
  candidate(index: number): number;

  readonly MODULUS: Global;
  readonly X: Global;
  readonly Y: Global;
  startSquares(words: number): void;
  multiplyRows(matrix: number, dependency: number, from: number, to: number): void;
}

export const relationsKernel: Kernel<RelationsKernel> = /* @__PURE__ */ new Kernel(kernelHex);
