export type { AsyncOptions } from './run-async.js';
export type { Progress } from './steps.js';

// For the other primekit packages.

export { unlessAborted } from './abort.js';
export { alone, type Crew, type Job, spread } from './crew.js';
export { backgroundTimer, discard, nextTurn } from './host.js';
export { bytesAt, explainingTraps, Kernel, type KernelExports } from './kernel.js';
export { checkAsyncOptions, runAsync } from './run-async.js';
export { serveTasks } from './serve.js';
export { retold, runInSlices, runToEnd, type Steps } from './steps.js';
export { itemsAsync, itemsOf, mapItems, type Stream } from './stream.js';
export type { Task } from './task.js';
export { toTimeLimit, withinTime } from './time-limit.js';
