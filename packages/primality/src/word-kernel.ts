import { Kernel, type KernelExports } from '@primekit/runtime';
import { kernelHex } from '../generated/kernel.js';

type Constant = { readonly value: number };

/** The exports of kernel/index.ts, where each is documented. Its memory never grows. */
interface WordKernel extends KernelExports {
  isPrime53(n: number): number;
  isPrime64(n: bigint): number;

  readonly BATCH_LENGTH: Constant;
  readonly BATCH_VALUES: Constant;
  readonly BATCH_FLAGS: Constant;
  testBatch(count: number): void;
}

export const wordKernel: Kernel<WordKernel> = /* @__PURE__ */ new Kernel(kernelHex);

/** Whether 0 ≤ n < 2^64. V8 compiles this form to a few instructions. */
export function isWord(n: bigint): boolean {
  return BigInt.asUintN(64, n) === n;
}

/** Exact, for 0 ≤ n < 2^64. */
export function isPrimeWord(n: bigint): boolean {
  return wordKernel.shared.isPrime64(n) !== 0;
}
