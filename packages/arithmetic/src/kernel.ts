import { Kernel, type KernelExports } from '@primekit/runtime';
import { kernelHex } from '../generated/kernel.js';
import type { Kind } from '../kernel/kind.js';

type Address = number;

/** The exports of kernel/index.ts, where each is documented. */
export interface TableKernel extends KernelExports {
  allocate(bytes: number): Address;
  freeAll(): void;

  readonly PERIOD: { readonly value: number };
  beginTable(kind: Kind, start: bigint, longest: number, primes: Address, count: number): void;
  sieveSegment(start: bigint, length: number): Address;
  narrow(values: Address, length: number, entryBytes: number): void;
}

export const tableKernel: Kernel<TableKernel> = /* @__PURE__ */ new Kernel(kernelHex);
