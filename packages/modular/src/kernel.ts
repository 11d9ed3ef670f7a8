import { Kernel } from '@primekit/runtime';
import { kernelHex } from '../generated/kernel.js';
import type { MontgomeryExports } from './montgomery.js';

type Address = number;
type Bits = [exponent: Address, top: number, bottom: number];

/** The exports of kernel/index.ts, where each is documented. */
export interface ModularKernel extends MontgomeryExports {
  residueBytes(): number;
  copy(out: Address, a: Address): void;
  compare(a: Address, b: Address): number;
  raiseTwo(x: Address, ...bits: Bits): void;
  fillOddPowers(table: Address, count: number): void;
  raiseAll(first: Address, count: number, tables: Address, width: number, ...bits: Bits): void;
  climbLucas(v: Address, next: Address, p: Address, two: Address, ...bits: Bits): void;
}

export const modularKernel: Kernel<ModularKernel> = /* @__PURE__ */ new Kernel(kernelHex);
