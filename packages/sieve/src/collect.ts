// V8 stores an array of numbers unboxed, and converts it by copying when it meets another kind of
// element, or when the code that fills it has filled another kind of array. So numbers and bigints
// each get arrays, and a loop, of their own.
import type { Integer } from '@primekit/core';

/** V8 makes a longer presized array a hash table, so a long result is filled in parts and joined. */
const LONGEST_PART = 33_554_432;

/** Room for about `expected` items, every one of which is yet to be written. */
function newPart(expected: number, asBigInt: boolean): Integer[] {
  const part: Integer[] = asBigInt ? [0n] : [0.5];
  part.length = Math.min(Math.max(0, Math.ceil(1.01 * expected)), LONGEST_PART);
  return part;
}

function copyNumbers(part: Integer[], at: number, batch: ArrayLike<Integer>, count: number): void {
  for (let index = 0; index < count; index++) part[at + index] = batch[index];
}

function copyBigInts(part: Integer[], at: number, batch: ArrayLike<Integer>, count: number): void {
  for (let index = 0; index < count; index++) part[at + index] = batch[index];
}

/** The first `most` items of some batches. Presizing for `expected` spares copying as it grows. */
export function collect(
  batches: Iterable<ArrayLike<Integer>>,
  asBigInt: boolean,
  expected: number,
  most = Infinity,
): Integer[] {
  const copy = asBigInt ? copyBigInts : copyNumbers;
  const parts: Integer[][] = [];
  let part = newPart(expected, asBigInt);
  let filled = 0;
  let total = 0;
  for (const batch of batches) {
    const count = Math.min(batch.length, most - total);
    if (filled + count > LONGEST_PART) {
      part.length = filled;
      parts.push(part);
      part = newPart(expected - total, asBigInt);
      filled = 0;
    }
    copy(part, filled, batch, count);
    filled += count;
    total += count;
    if (total === most) break;
  }
  part.length = filled;
  return parts.length === 0 ? part : parts[0].concat(...parts.slice(1), part);
}
