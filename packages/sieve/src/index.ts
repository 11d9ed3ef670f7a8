export { primeChunks, primeChunksAsync } from './chunks.js';
export {
  countTuplets,
  countTupletsAsync,
  type SieveOptions,
  sieveCount,
  sieveCountAsync,
} from './count.js';
export { PrimeCursor } from './cursor.js';
export { type IterateOptions, iteratePrimes } from './iterate.js';
export type { TupletPattern } from './pattern.js';
export { type FirstPrimesOptions, firstPrimes, primes } from './primes.js';
export { PrimeTable } from './table.js';
export { tuplets } from './tuplets.js';

// For the other primekit packages.

export { countShapesAsync } from './count.js';
export { checkWidth, countBySieve, sieveCountNanoseconds } from './counter.js';
export { hasBigInt, type Pattern, parsePattern } from './pattern.js';
export { testedPlan } from './plan.js';
export { printPrimesAsync } from './print.js';
export { continueCountAsync, type Frontier } from './resume-count.js';
export { type Selection, selectBySieve } from './select.js';
export { tasks as sieveTasks } from './tasks.js';
export { defaultSegmentKiB } from './tuning.js';
export type { LikeTuplets } from './tuplets.js';
