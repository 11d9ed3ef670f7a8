// The built-in functions over a window, by the kernel's sieve.
import { type Interval, widthOf } from '@primekit/core';
import { bytesAt, runToEnd, type Steps } from '@primekit/runtime';
import { primeChunks } from '@primekit/sieve';
import type { Traits } from './define.js';
import { type TableKernel, tableKernel } from './kernel.js';
import { LONGEST_SEGMENT, leastSievedWidth, NUMBERS_PER_PRIME } from './tuning.js';

export type TypedTable = Int8Array | Uint32Array | Float64Array | BigUint64Array;

/** Whether the kernel is exact on a window, and the quicker way. */
export function suitsKernel(window: Interval, { excess }: Traits): boolean {
  const stop = Number(window.stop);
  return stop * excess <= Number.MAX_SAFE_INTEGER && widthOf(window) >= leastSievedWidth(stop);
}

function loadPrimes(kernel: TableKernel, upTo: number): { address: number; count: number } {
  const chunks = [...primeChunks(upTo)];
  const count = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
  const address = kernel.allocate(Uint32Array.BYTES_PER_ELEMENT * count);
  const list = new Uint32Array(kernel.memory.buffer, address, count);
  let filled = 0;
  for (const chunk of chunks) {
    list.set(chunk, filled);
    filled += chunk.length;
  }
  return { address, count };
}

function* sieveSteps(
  kernel: TableKernel,
  window: Interval,
  traits: Traits,
  table: TypedTable,
): Steps<void> {
  kernel.freeAll();
  const width = widthOf(window);
  const root = Math.floor(Math.sqrt(Number(window.stop)));
  const { address, count } = loadPrimes(kernel, Math.max(7, root));
  const period = kernel.PERIOD.value;
  const wanted = Math.min(NUMBERS_PER_PRIME * count, LONGEST_SEGMENT);
  const longest = Math.min(width, period * Math.ceil(wanted / period));
  kernel.beginTable(traits.kind, window.start, longest, address, count);
  const entryBytes = table.BYTES_PER_ELEMENT;
  for (let offset = 0; offset < width; offset += longest) {
    const length = Math.min(longest, width - offset);
    const values = kernel.sieveSegment(window.start + BigInt(offset), length);
    if (!(table instanceof Float64Array)) kernel.narrow(values, length, entryBytes);
    const bytes = bytesAt(kernel, values, length * entryBytes);
    new Uint8Array(table.buffer, offset * entryBytes, bytes.length).set(bytes);
    yield;
  }
}

/** Fills a new table with the values of a window that `suitsKernel`. */
export function sieveInto(table: TypedTable, window: Interval, traits: Traits): void {
  runToEnd(tableKernel.borrow((kernel) => sieveSteps(kernel, window, traits, table)));
}
