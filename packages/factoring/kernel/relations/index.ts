// From relations to a congruence of squares. An instance holds the relations of one number, and
// src/qs/relations-kernel.ts declares the same exports.
export { cancelColumn, candidate } from '../matrix/combine';
export { eliminateRow, startElimination } from '../matrix/elimination';
export {
  advance,
  chooseSubspace,
  multiplyByMatrix,
  multiplyByTranspose,
  startCombining,
  startLanczos,
} from '../matrix/lanczos';
export { prune } from '../matrix/prune';
export { RECORDS } from '../qs/records';
export { PRIMES } from './columns';
export { MODULUS, X, Y } from './products';
export { addRows, createMatrix } from './rows';
export { multiplyRows, startSquares } from './squares';
export { addRecords, columnsMet, cycleCount, newest, startStore, writeRecordAfter } from './store';
