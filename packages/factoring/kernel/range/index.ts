export { allocate, freeFrom } from '@primekit/runtime/kernel/arena';
export { prepareDigits } from './decimal';
export { isPrinted, printSome, rewind } from './print';
export { queueRange, queueText, skipToken } from './queue';
export { EXPONENTS, OFFSETS, PRIMES, tabulateWindow } from './table';
export { WINDOW } from './tuning';
