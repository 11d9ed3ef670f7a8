// Factors and prints the queue. It is taken in runs of numbers that lie within one window, in any
// order: a run that fills enough of its window is sieved, and any other is factored one by one.
import { factor64 } from '../word/factor';
import { FACTORS, factorSieved } from './factors';
import { writeExponentLine, writeJsonLine, writePlainLine, writeSievedLine } from './lines';
import { queued, queueLength } from './queue';
import { MOST_SEARCHES, SHORTEST_SIEVED, SPARSEST_SIEVED, WINDOW } from './tuning';
import { sieveWindow } from './window';

/** The order of `LINE_STYLES` in the host. */
enum Style {
  Plain,
  Exponents,
  Json,
}

/** The queue is printed up to `next`, and the run in hand lasts up to `runEnd`. */
let next: u32 = 0;
let runEnd: u32 = 0;
let isSieved = false;

function beginRun(): void {
  let least = queued(next);
  let most = least;
  let end = next + 1;
  for (; end < queueLength; end++) {
    const n = queued(end);
    if (n > most) {
      if (n - least >= WINDOW) break;
      most = n;
    } else if (n < least) {
      if (most - n >= WINDOW) break;
      least = n;
    }
  }
  const length = end - next;
  runEnd = end;
  isSieved = length >= SHORTEST_SIEVED && most - least < length * SPARSEST_SIEVED && least > 0;
  if (isSieved) sieveWindow(least, u32(most - least) + 1);
}

/** To be called once the queue has been filled anew. */
export function rewind(): void {
  next = runEnd = 0;
}

export function isPrinted(): bool {
  return next === queueLength;
}

function writeSievedLines(text: usize, from: u32, end: u32): usize {
  let to = text;
  for (let index = from; index < end; index++) to = writeSievedLine(to, queued(index));
  return to;
}

function writeLines(text: usize, from: u32, end: u32, style: Style): usize {
  let to = text;
  for (let index = from; index < end; index++) {
    const n = queued(index);
    const count = isSieved ? factorSieved(n) : factor64(n, FACTORS);
    if (style === Style.Plain) to = writePlainLine(to, n, count);
    else if (style === Style.Exponents) to = writeExponentLine(to, n, count);
    else to = writeJsonLine(to, n, count);
  }
  return to;
}

/** Prints some more of the queue, and returns the end of the text. */
export function printSome(text: usize, style: Style): usize {
  let to = text;
  for (let searches: u32 = 0; next < queueLength && searches < MOST_SEARCHES; ) {
    if (next === runEnd) beginRun();
    const from = next;
    next = runEnd;
    if (queued(from) > u64(u32.MAX_VALUE)) {
      next = min(runEnd, from + MOST_SEARCHES - searches);
      searches += next - from;
    }
    const isReadyText = isSieved && style === Style.Plain;
    to = isReadyText ? writeSievedLines(to, from, next) : writeLines(to, from, next, style);
  }
  return to;
}
