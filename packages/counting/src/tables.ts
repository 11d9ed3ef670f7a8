// The tables that the terms share, in kernel memory.
import type { Steps } from '@primekit/runtime';
import type { Address, CountingKernel } from './kernel.js';
import type { Parameters } from './parameters.js';

export interface Tables {
  readonly instance: CountingKernel;
  readonly parameters: Parameters;
  /** The kernel's `Cuts`: the parameters, π up to z, and the primes up to y. */
  readonly cuts: Address;
  /** Where free memory starts. */
  readonly end: Address;
}

/** Takes over the whole of an instance's memory. */
export function* buildTables(instance: CountingKernel, parameters: Parameters): Steps<Tables> {
  const { x, y, z, xStar } = parameters;
  instance.freeAll();
  const table = instance.createPiTable(z);
  while (!instance.fillPiTable(table)) yield;
  const primes = instance.createPrimes(table, y);
  while (!instance.fillPrimes(primes)) yield;
  const cuts = instance.createCuts(x, y, z, xStar, table, primes);
  return { instance, parameters, cuts, end: instance.allocate(0) };
}

/** π(n), for n up to z. */
export function pi({ instance, cuts }: Tables, n: number): number {
  return instance.lookUpPi(cuts, n);
}
