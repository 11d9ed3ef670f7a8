import { Kernel, type KernelExports } from '@primekit/runtime';
import { kernelHex } from '../generated/kernel.js';

export type Address = number;

/** The exports of kernel/index.ts, where each is documented. */
export interface CountingKernel extends KernelExports {
  allocate(bytes: number): Address;
  freeFrom(address: Address): void;
  freeAll(): void;

  createPiTable(limit: number): Address;
  fillPiTable(table: Address): number;
  createPrimes(table: Address, limit: number): Address;
  fillPrimes(primes: Address): number;
  createCuts(
    x: bigint,
    y: number,
    z: number,
    xStar: number,
    table: Address,
    primes: Address,
  ): Address;
  lookUpPi(cuts: Address, n: number): number;

  sumC1(cuts: Address, b: number): bigint;
  sumC2Offset(cuts: Address, b: number): bigint;
  createSweep(cuts: Address, after: number, upTo: number): Address;
  fillReciprocals(sweep: Address): number;
  beginSweep(sweep: Address, firstByte: number, bytes: number, segmentBytes: number): void;
  advanceSweep(sweep: Address): number;
  sumOfSweep(sweep: Address): bigint;
  leavesOfSweep(sweep: Address): bigint;
  primesOfSweep(sweep: Address): number;
  positionOfSweep(sweep: Address): number;

  createOrdinaryLeaves(cuts: Address, k: number): Address;
  sumOrdinaryLeaves(walk: Address): bigint;
  areOrdinaryLeavesSummed(walk: Address): number;

  sigmaOverPrimes(cuts: Address, first: number, last: number): bigint;

  createQuotientScan(
    x: bigint,
    leastDivisor: bigint,
    greatestDivisor: bigint,
    firstByte: number,
    stop: bigint,
    segmentBytes: number,
  ): Address;
  advanceQuotientScan(scan: Address): number;
  quotientSum(scan: Address): bigint;
  quotientDivisors(scan: Address): number;
  quotientPrimes(scan: Address): bigint;

  createFactorTable(cuts: Address): Address;
  fillFactorTable(table: Address): number;
  createLeafSweep(cuts: Address, table: Address): Address;
  beginLeafSweep(sweep: Address, firstByte: number, endByte: number): void;
  advanceLeafSweep(sweep: Address): bigint;
  leafSweepByte(sweep: Address): number;
  leafPrimeCount(sweep: Address): number;
  leafSurvivors(sweep: Address, index: number): bigint;
  leafSigns(sweep: Address, index: number): bigint;
}

export const kernel: Kernel<CountingKernel> = /* @__PURE__ */ new Kernel(kernelHex);
