import { Kernel, type KernelExports } from '@primekit/runtime';
import { kernelHex } from '../../generated/qs-kernel.js';
import type { Global } from './records.js';

/** The exports of kernel/qs/index.ts, where each is documented. Its memory never grows. */
export interface SieveKernel extends KernelExports {
  readonly NUMBER: Global;
  readonly OFFERED: Global;
  readonly PRIME: Global;
  readonly SQUARE_ROOT: Global;
  readonly RECORDS: Global;

  startFactorBase(wordCount: number, offered: number): number;
  extendFactorBase(offered: number, size: number): number;
  setDiscriminant(lowBit: number, lowQuarter: bigint, rough: number): void;
  setPlan(
    length: number,
    threshold: number,
    leastSieved: number,
    largePrimeLimit: number,
    cofactorLimit: number,
  ): void;

  startFamily(): void;
  addTerm(index: number): void;
  sieveMembers(from: number, to: number): void;
  recordWords(): number;
}

export const sieveKernel: Kernel<SieveKernel> = /* @__PURE__ */ new Kernel(kernelHex);
