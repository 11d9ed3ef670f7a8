// What the host may call. src/kernel.ts declares the same.
export { allocate, freeAll, freeFrom } from '@primekit/runtime/kernel/arena';
export { createCuts, lookUpPi } from './cuts';
export { sumC1 } from './easy/c1';
export { sumC2Offset } from './easy/c2';
export {
  advanceSweep,
  beginSweep,
  createSweep,
  fillReciprocals,
  leavesOfSweep,
  positionOfSweep,
  primesOfSweep,
  sumOfSweep,
} from './easy/sweep';
export { createFactorTable, fillFactorTable } from './factor-table';
export {
  advanceLeafSweep,
  beginLeafSweep,
  createLeafSweep,
  leafPrimeCount,
  leafSigns,
  leafSurvivors,
  leafSweepByte,
} from './hard-leaves';
export {
  areOrdinaryLeavesSummed,
  createOrdinaryLeaves,
  sumOrdinaryLeaves,
} from './ordinary-leaves';
export { createPiTable, fillPiTable } from './pi-table';
export { createPrimes, fillPrimes } from './primes';
export {
  advanceQuotientScan,
  createQuotientScan,
  quotientDivisors,
  quotientPrimes,
  quotientSum,
} from './quotients';
export { sigmaOverPrimes } from './sigma';
