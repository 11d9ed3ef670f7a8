export { BitArray } from './bit-array.js';
export { type ErrorCode, PrimekitError } from './errors.js';
export type { Integer } from './integer.js';
export type { RangeOptions } from './range.js';
export { WheelBitArray } from './wheel-bit-array.js';

// For the other primekit packages.

export { checkArrayLength, heapRoom } from './array-limit.js';
export { flattenBatches, type Lazy } from './batch-iterator.js';
export { oneLine, quote } from './echo.js';
export { describe, mustBe } from './errors.js';
export {
  anyBigInt,
  checkInteger,
  type Like,
  MAX_SAFE,
  MAX_UINT64,
  toBigInt,
  toNumber,
  toResult,
  toSize,
  unsafeResult,
} from './integer.js';
export { abs, bitLength, clamp, logarithm, max, min } from './math.js';
export { checkCallback, isRecord, toChoice, toFlag, toOptions } from './options.js';
export {
  type Interval,
  type LikeRange,
  type ParsedRange,
  parseRange,
  type RangeArguments,
  widthOf,
} from './range.js';
export { WHEEL, WHEEL_PRIMES, wheelIndex } from './wheel.js';
export { isWorkerFailure, workerFailure } from './worker-failure.js';
