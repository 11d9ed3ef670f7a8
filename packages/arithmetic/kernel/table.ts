// A function's values on a segment, with no factorization ever written down. Each number has a
// cell of two lanes: its value so far, and the part of it found so far. A prime power visits only
// its multiples, and for most functions updates both lanes with one multiplication. At the end, the
// number over the part found is 1 or a prime. The densest powers come from a repeating pattern.
import { allocate } from '@primekit/runtime/kernel/arena';
import { Kind } from './kind';
import { atNextPower, atPrimes, lcm } from './rules';

/** 2^4·3^2·5·7. The powers that divide it make up half of all visits. */
export const PERIOD: u32 = 5040;
const LAST_PATTERN_PRIME: u32 = 7;
const CELL_BYTES: u32 = 2 * sizeof<f64>();
const PART: usize = sizeof<f64>();

let kind: Kind = Kind.Totient;
let primes: usize = 0;
let primesEnd: usize = 0;
let pattern: usize = 0;
let cells: usize = 0;

/** Takes p into every `step`th cell, whose value changes as the function's `before` to `after`. @inline */
function visit(first: usize, end: usize, step: usize, p: f64, before: f64, after: f64): void {
  if (kind === Kind.Carmichael) {
    for (let cell = first; cell < end; cell += step) {
      store<f64>(cell, lcm(load<f64>(cell), after));
      store<f64>(cell, load<f64>(cell, PART) * p, PART);
    }
  } else if (kind === Kind.DivisorCount || kind === Kind.DivisorSum) {
    // Here `after / before` is a fraction, but `before` divides the value.
    const divisors = f64x2(before, 1);
    const factors = f64x2(after, p);
    for (let cell = first; cell < end; cell += step) {
      v128.store(cell, f64x2.mul(f64x2.div(v128.load(cell), divisors), factors));
    }
  } else {
    const factors = f64x2(after === 0 ? 0 : after / before, p);
    for (let cell = first; cell < end; cell += step) {
      v128.store(cell, f64x2.mul(v128.load(cell), factors));
    }
  }
}

/** Sieves by the powers of a prime, ascending: those of the pattern, or else all the others. */
function sieveByPrime(to: usize, start: u64, length: u32, prime: u32, isPattern: bool): void {
  const p = f64(prime);
  const end = to + length * CELL_BYTES;
  const last = f64(i64(start + length - 1));
  let before: f64 = 1;
  let after = f64x2.extract_lane(atPrimes(kind, f64x2.splat(p)), 0);
  for (let power = p; ; ) {
    const stride = u64(i64(power));
    const first = stride - 1 - ((start - 1) % stride);
    // Without a multiple of this power, there is none of a higher one.
    if (first >= length) return;
    const isInPattern = prime <= LAST_PATTERN_PRIME && PERIOD % stride === 0;
    if (isInPattern === isPattern) {
      const step = usize(min<u64>(stride, length)) * CELL_BYTES;
      visit(to + usize(first) * CELL_BYTES, end, step, p, before, after);
    }
    power *= p;
    if (power > last) return;
    before = after;
    after = atNextPower(kind, p, power, before);
  }
}

/**
 * Takes in each number's last prime, two numbers at a time, and packs the values over the cells
 * that have been read. An odd length spills into one cell more.
 */
function finish(start: u64, length: u32): void {
  const one = f64x2.splat(1);
  let numbers = f64x2(f64(start), f64(start + 1));
  for (let i: u32 = 0; i < length; i += 2) {
    const even = v128.load(cells + i * CELL_BYTES);
    const odd = v128.load(cells + i * CELL_BYTES, CELL_BYTES);
    const values = v128.shuffle<f64>(even, odd, 0, 2);
    const rests = f64x2.div(numbers, v128.shuffle<f64>(even, odd, 1, 3));
    const factors = v128.bitselect(atPrimes(kind, rests), one, f64x2.gt(rests, one));
    const to = cells + i * sizeof<f64>();
    if (kind === Kind.Carmichael) {
      store<f64>(to, lcm(f64x2.extract_lane(values, 0), f64x2.extract_lane(factors, 0)));
      store<f64>(to, lcm(f64x2.extract_lane(values, 1), f64x2.extract_lane(factors, 1)), PART);
    } else {
      v128.store(to, f64x2.mul(values, factors));
    }
    numbers = f64x2.add(numbers, f64x2.splat(2));
  }
}

/**
 * Prepares for segments that begin a multiple of `PERIOD` after `start` ≥ 1, none longer than
 * `longest`. The list holds the primes up to 7 and up to the root of the last number, as u32.
 */
export function beginTable(which: Kind, start: u64, longest: u32, list: usize, count: u32): void {
  kind = which;
  primes = list;
  primesEnd = list + count * sizeof<u32>();
  const length = min(longest, PERIOD);
  pattern = allocate(length * CELL_BYTES);
  cells = allocate((longest + 1) * CELL_BYTES);
  for (let i: u32 = 0; i < length; i++) v128.store(pattern + i * CELL_BYTES, f64x2.splat(1));
  for (
    let at = primes;
    at < primesEnd && load<u32>(at) <= LAST_PATTERN_PRIME;
    at += sizeof<u32>()
  ) {
    sieveByPrime(pattern, start, length, load<u32>(at), true);
  }
}

/** The address of the values at `length` numbers from `start`, as f64. */
export function sieveSegment(start: u64, length: u32): usize {
  for (let i: u32 = 0; i < length; i += PERIOD) {
    memory.copy(cells + i * CELL_BYTES, pattern, min(PERIOD, length - i) * CELL_BYTES);
  }
  v128.store(cells + length * CELL_BYTES, f64x2.splat(1));
  for (let at = primes; at < primesEnd; at += sizeof<u32>()) {
    sieveByPrime(cells, start, length, load<u32>(at), false);
  }
  finish(start, length);
  return cells;
}
