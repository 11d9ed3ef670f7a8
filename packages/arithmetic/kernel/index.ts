// What the host may call. src/kernel.ts declares the same.
export { allocate, freeAll } from '@primekit/runtime/kernel/arena';
export { narrow } from './narrow';
export { beginTable, PERIOD, sieveSegment } from './table';
