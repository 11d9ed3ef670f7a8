export { BATCH_FLAGS, BATCH_VALUES, testBatch } from './batch';
export { BATCH_LENGTH } from './columns';
export { isPrime53, isPrime64 } from './is-prime';
