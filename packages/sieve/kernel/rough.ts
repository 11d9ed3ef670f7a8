// Crossing off by rough multipliers. Each composite is its least prime factor times a number with no
// smaller one. So the primes above some bound need only the multipliers that survive a sieve to that
// bound: under a third of those on the wheel. One list of them serves every such prime.
//
// A multiple is kept as its address in fixed point: the byte above the point, and its place among the
// byte's 30 numbers below. A step to the next is then one product and one sum.
import { WHEEL_START, wheelMask, wheelNumber } from '@primekit/core/kernel/wheel';
import { allocate, allocateStruct } from '@primekit/runtime/kernel/arena';
import { firstMultiplier } from './arrivals';
import { Multipliers } from './multipliers';
import {
  LEAST_MULTIPLIER_LIMIT,
  LEAST_ROUGH,
  MOST_MULTIPLIER_LIMIT,
  MULTIPLIERS_PER_BYTE,
  MULTIPLIERS_PER_ROOT,
} from './tuning';

/** The multiples of one prime that are cleared together. */
const GROUP: u32 = 4;

const POINT: u64 = 32;

/** A thirtieth of a byte, rounded up. Over the longest segment it gains less than one entry of `masks`. */
const PER_NUMBER: u64 = (u64(1) << POINT) / 30 + 1;

/** What to keep of a byte, by the first five bits below the point. */
const masks = memory.data(32);
const MASK_SHIFT: u32 = u32(POINT) - 5;

function prepareMasks(): void {
  for (let bit: u32 = 0; bit < 8; bit++) {
    const entry = masks + (u32((wheelNumber(bit) - WHEEL_START) * PER_NUMBER) >> MASK_SHIFT);
    memory.fill(entry, ~wheelMask(wheelNumber(bit)), 2);
  }
}

/** Multiples past the segment are cleared here, where they do no harm. */
const spareBytes = memory.data(GROUP);

@unmanaged
class RoughPrime {
  multiple: u64;
  /** The address of the gap that follows its multiplier. */
  gap: usize;
  prime: u32;
}

/** @inline */
function clear(multiple: u64): void {
  const byte = usize(multiple >> POINT);
  store<u8>(byte, load<u8>(byte) & load<u8>(u32(multiple) >> MASK_SHIFT, masks));
}

/** @inline */
function clearIfBefore(limit: u64, multiple: u64, spare: usize): void {
  clear(select<u64>(multiple, u64(spareBytes + spare) << POINT, multiple < limit));
}

/**
 * Clears a prime's multiples before `limit`, and returns the next. They go in groups, and the last
 * group takes no branch, so a prime with few multiples seldom costs a wrong prediction. @inline
 */
function clearBefore(limit: u64, entry: RoughPrime): u64 {
  const step = PER_NUMBER * entry.prime;
  let first = entry.multiple;
  let gap = entry.gap;
  let second: u64, third: u64, fourth: u64;
  while (true) {
    second = first + step * load<u8>(gap);
    third = second + step * load<u8>(gap, 1);
    fourth = third + step * load<u8>(gap, 2);
    if (fourth >= limit) break;
    clear(first);
    clear(second);
    clear(third);
    first = fourth + step * load<u8>(gap, 3);
    clear(fourth);
    gap += GROUP;
  }
  clearIfBefore(limit, first, 0);
  clearIfBefore(limit, second, 1);
  clearIfBefore(limit, third, 2);
  entry.gap = gap + u32(first < limit) + u32(second < limit) + u32(third < limit);
  const later = select<u64>(fourth, third, third < limit);
  return select<u64>(select<u64>(later, second, second < limit), first, first < limit);
}

/** The primes above this are best served by rough multipliers, in a sieve of `bytes` that ends at `stop`. */
export function roughBound(stop: f64, bytes: f64): f64 {
  const wanted = max(MULTIPLIERS_PER_ROOT * sqrt(stop), LEAST_MULTIPLIER_LIMIT);
  const limit = min(min(wanted, MOST_MULTIPLIER_LIMIT), MULTIPLIERS_PER_BYTE * bytes);
  return max(stop / limit, LEAST_ROUGH);
}

@unmanaged
export class RoughPrimes {
  private start: usize;
  private end: usize;
  private multipliers: Multipliers;

  /** For the primes above `bound` and up to `largest`, and their multiples below `stop`. */
  static create(bound: u32, largest: u32, stop: f64): RoughPrimes {
    prepareMasks();
    const primes = allocateStruct<RoughPrimes>();
    primes.start = allocate((largest / 30 + 1) * 8 * offsetof<RoughPrime>());
    primes.end = primes.start;
    primes.multipliers = Multipliers.create(bound, u32(stop / bound));
    return primes;
  }

  /** Call until true, before adding primes. */
  listMultipliers(): bool {
    return this.multipliers.list();
  }

  /** Starts the u32 primes from `start` to `end` at their first multiples from `low`, the segment's least number. */
  add(start: usize, end: usize, low: u64, segment: usize): void {
    const multipliers = this.multipliers;
    for (let at = start; at < end; at += sizeof<u32>()) {
      const prime = load<u32>(at);
      multipliers.seek(u32(firstMultiplier(prime, low)));
      const entry = changetype<RoughPrime>(this.end);
      const distance = u64(multipliers.current) * prime - low;
      entry.multiple = (u64(segment) << POINT) + distance * PER_NUMBER;
      entry.gap = multipliers.gap;
      entry.prime = prime;
      this.end += offsetof<RoughPrime>();
    }
  }

  /** Clears every multiple before `end`, then moves each prime back by `rewind` bytes. */
  crossOff(end: usize, rewind: u32): void {
    const limit = u64(end) << POINT;
    const back = 30 * PER_NUMBER * rewind;
    for (let at = this.start, last = this.end; at < last; at += offsetof<RoughPrime>()) {
      const entry = changetype<RoughPrime>(at);
      entry.multiple = clearBefore(limit, entry) - back;
    }
  }
}
