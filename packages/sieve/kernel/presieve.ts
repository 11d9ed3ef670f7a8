// The multiples of a few primes repeat every (their product) bytes. ANDing such patterns removes the
// densest multiples, sixteen bytes to an instruction, and most of the sieve's work with them.
import {
  isCoprimeTo30,
  WHEEL_START,
  wheelByte,
  wheelMask,
  wheelNumber,
} from '@primekit/core/kernel/wheel';
import { byteFor, Origin } from './origin';
import { LARGEST_PRESIEVED, LONGEST_PERIOD } from './tuning';

/**
 * The bytes done per visit to a pattern: seven vectors, and seven more being loaded, fill the
 * registers. Each pattern repeats this many past its period.
 */
const STRIDE: u32 = 112;

const MOST_PATTERNS: u32 = LARGEST_PRESIEVED / 8;

@unmanaged
class Pattern {
  /** The address of the byte that lines up with the next byte of the sieve. */
  cursor: usize;
  end: usize;
  period: u32;
}

const patterns = memory.data(MOST_PATTERNS * offsetof<Pattern>());
const patternBytes = memory.data(MOST_PATTERNS * (LONGEST_PERIOD + STRIDE));
let patternsEnd = patterns;

function isPresieved(n: u32): bool {
  if (!isCoprimeTo30(n)) return false;
  for (let divisor = WHEEL_START; divisor * divisor <= n; divisor += 2) {
    if (n % divisor === 0) return false;
  }
  return true;
}

function drawPattern(bytes: usize, period: u32): void {
  memory.fill(bytes, 0xff, period + STRIDE);
  for (let prime = WHEEL_START; prime <= LARGEST_PRESIEVED; prime += 2) {
    if (period % prime !== 0 || !isPresieved(prime)) continue;
    for (let bit: u32 = 0; bit < 8; bit++) {
      const multiple = prime * wheelNumber(bit);
      const mask = ~wheelMask(multiple);
      for (let at = u32(wheelByte(multiple)) % prime; at < period + STRIDE; at += prime) {
        store<u8>(bytes + at, load<u8>(bytes + at) & mask);
      }
    }
  }
  const pattern = changetype<Pattern>(patternsEnd);
  pattern.end = bytes + period;
  pattern.period = period;
  patternsEnd += offsetof<Pattern>();
}

function drawPatterns(): void {
  let bytes = patternBytes;
  let period: u32 = 1;
  for (let prime = WHEEL_START; prime <= LARGEST_PRESIEVED; prime += 2) {
    if (!isPresieved(prime)) continue;
    if (period * prime > LONGEST_PERIOD) {
      drawPattern(bytes, period);
      bytes += period + STRIDE;
      period = 1;
    }
    period *= prime;
  }
  drawPattern(bytes, period);
}

/** ANDs every pattern into the STRIDE bytes at `at`, which stay in registers meanwhile. @inline */
function applyStride(at: usize): void {
  let a = v128.load(at);
  let b = v128.load(at, 16);
  let c = v128.load(at, 32);
  let d = v128.load(at, 48);
  let e = v128.load(at, 64);
  let f = v128.load(at, 80);
  let g = v128.load(at, 96);
  for (let next = patterns, end = patternsEnd; next < end; next += offsetof<Pattern>()) {
    const pattern = changetype<Pattern>(next);
    const cursor = pattern.cursor;
    a = v128.and(a, v128.load(cursor));
    b = v128.and(b, v128.load(cursor, 16));
    c = v128.and(c, v128.load(cursor, 32));
    d = v128.and(d, v128.load(cursor, 48));
    e = v128.and(e, v128.load(cursor, 64));
    f = v128.and(f, v128.load(cursor, 80));
    g = v128.and(g, v128.load(cursor, 96));
    const moved = cursor + STRIDE;
    pattern.cursor = moved < pattern.end ? moved : moved - pattern.period;
  }
  v128.store(at, a);
  v128.store(at, b, 16);
  v128.store(at, c, 32);
  v128.store(at, d, 48);
  v128.store(at, e, 64);
  v128.store(at, f, 80);
  v128.store(at, g, 96);
}

/** The patterns remove their own primes too. */
function restorePrimes(segment: usize, firstByte: u64): void {
  for (let prime = WHEEL_START; prime <= LARGEST_PRESIEVED; prime += 2) {
    if (!isPresieved(prime) || wheelByte(prime) < firstByte) continue;
    const at = segment + usize(wheelByte(prime) - firstByte);
    store<u8>(at, load<u8>(at) | wheelMask(prime));
  }
}

/** Clears the multiples of the presieved primes in `length` bytes, rounded up to whole strides. */
export function presieve(segment: usize, length: u32, firstByte: u64, origin: Origin | null): void {
  if (patternsEnd === patterns) drawPatterns();
  for (let next = patterns; next < patternsEnd; next += offsetof<Pattern>()) {
    const pattern = changetype<Pattern>(next);
    const phase = byteFor(pattern.period, firstByte, origin) % pattern.period;
    pattern.cursor = pattern.end - pattern.period + usize(phase);
  }
  for (let at = segment; at < segment + length; at += STRIDE) applyStride(at);
  if (!origin && firstByte <= wheelByte(LARGEST_PRESIEVED)) restorePrimes(segment, firstByte);
}
