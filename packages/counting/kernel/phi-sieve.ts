// One segment of the sieve that φ is read from. Byte i has the eight numbers from 30i to 30i + 29
// that are coprime to 30; unlike in a prime sieve, 1 has a bit and a prime removes itself.
//
// Each block of 32 bytes has a one-byte counter of its survivors. Small primes are removed a vector
// at a time by a pattern, and the blocks counted afresh; the others adjust a counter at each multiple.
import { isCoprimeTo30 } from '@primekit/core/kernel/wheel';
import { allocateZeroed } from '@primekit/runtime/kernel/arena';

/** With its counters, a segment should fit the L1 cache. */
export const SEGMENT_BYTES: u32 = 32_768;
export const BLOCK_BYTES: u32 = 32;

/** A pattern is applied to four blocks at a time. */
const STRIDE: u32 = 4 * BLOCK_BYTES;

/** A pattern costs the same for any prime, and crossing off less for a larger one. */
const LARGEST_PATTERNED: u32 = 127;

/**
 * Primes, all below 2^16, do whole turns of the wheel. What falls outside the segment lands in this
 * many zero bytes on either side, and changes no count.
 */
const SLACK: u32 = 65_536;
const PADDED_BYTES: u32 = SEGMENT_BYTES + 2 * SLACK;

const paddedBits = memory.data(PADDED_BYTES, 64);
const paddedCounters = memory.data(PADDED_BYTES / BLOCK_BYTES, 64);
export const bits: usize = paddedBits + SLACK;
export const counters: usize = paddedCounters + SLACK / BLOCK_BYTES;

/** The bit, within its byte, of a number that is coprime to 30. @inline */
function bitOf(n: u32): u32 {
  return popcnt<u32>(0x208a2882 & ((1 << (n % 30)) - 1));
}

/** Starts a segment of this many bytes, with every number in it. */
export function resetSegment(bytes: u32): void {
  memory.fill(bits, 0xff, bytes);
  memory.fill(bits + bytes, 0, SEGMENT_BYTES - bytes);
  memory.fill(counters, 0, SEGMENT_BYTES / BLOCK_BYTES);
}

/** Keeps the bits of a block that the pattern has too, and counts them. @inline */
function maskBlock(at: usize, pattern: usize): u32 {
  v128.store(at, v128.and(v128.load(at, bits), v128.load(pattern)), bits);
  v128.store(at, v128.and(v128.load(at, bits + 16), v128.load(pattern, 16)), bits + 16);
  const lower = popcnt(load<u64>(at, bits)) + popcnt(load<u64>(at, bits + 8));
  return u32(lower + popcnt(load<u64>(at, bits + 16)) + popcnt(load<u64>(at, bits + 24)));
}

/** @inline */
function clearBit(at: usize, bit: u32): void {
  const byte = u32(load<u8>(at, paddedBits));
  store<u8>(at, byte & ~(1 << bit), paddedBits);
  const wasSet = (byte >> bit) & 1;
  const block = at / BLOCK_BYTES;
  store<u8>(block, u32(load<u8>(block, paddedCounters)) - wasSet, paddedCounters);
}

/** A prime p from 7 up. Its multiples repeat every p bytes, a turn, and have each bit once in it. */
@unmanaged
export class SievingPrime {
  prime: u32;
  /** Eight u32: the byte of a turn in which each bit is a multiple. */
  private spokes: usize;
  /** For a small prime: its multiples cleared from a turn and a stride. */
  private pattern: usize;

  prepare(prime: u32): void {
    this.prime = prime;
    this.spokes = allocateZeroed(8 * sizeof<u32>());
    for (let multiple = prime; multiple < 30 * prime; multiple += 2 * prime) {
      if (!isCoprimeTo30(multiple)) continue;
      store<u32>(this.spokes + bitOf(multiple) * sizeof<u32>(), multiple / 30);
    }
    if (prime <= LARGEST_PATTERNED) this.drawPattern();
  }

  private drawPattern(): void {
    const length = this.prime + STRIDE;
    this.pattern = allocateZeroed(length);
    memory.fill(this.pattern, 0xff, length);
    for (let bit: u32 = 0; bit < 8; bit++) {
      for (let at = load<u32>(this.spokes + bit * sizeof<u32>()); at < length; at += this.prime) {
        store<u8>(this.pattern + at, u32(load<u8>(this.pattern + at)) & ~(1 << bit));
      }
    }
  }

  /** Removes the multiples from a segment of whole strides. */
  sieve(firstByte: u64, bytes: u32): void {
    const phase = u32(firstByte % this.prime);
    if (this.prime <= LARGEST_PATTERNED) this.applyPattern(phase, bytes);
    else this.crossOff(phase, bytes);
  }

  private applyPattern(phase: u32, bytes: u32): void {
    const prime = this.prime;
    const step = STRIDE % prime;
    for (let at: usize = 0, shift = phase; at < bytes; at += STRIDE) {
      const pattern = this.pattern + shift;
      const block = at / BLOCK_BYTES;
      store<u8>(block, maskBlock(at, pattern), counters);
      store<u8>(block, maskBlock(at + 32, pattern + 32), counters + 1);
      store<u8>(block, maskBlock(at + 64, pattern + 64), counters + 2);
      store<u8>(block, maskBlock(at + 96, pattern + 96), counters + 3);
      shift = min(shift + step, shift + step - prime);
    }
  }

  private crossOff(phase: u32, bytes: u32): void {
    const prime = this.prime;
    const spokes = this.spokes;
    for (let turn = SLACK - phase; turn < SLACK + bytes; turn += prime) {
      clearBit(turn + load<u32>(spokes, 0), 0);
      clearBit(turn + load<u32>(spokes, 4), 1);
      clearBit(turn + load<u32>(spokes, 8), 2);
      clearBit(turn + load<u32>(spokes, 12), 3);
      clearBit(turn + load<u32>(spokes, 16), 4);
      clearBit(turn + load<u32>(spokes, 20), 5);
      clearBit(turn + load<u32>(spokes, 24), 6);
      clearBit(turn + load<u32>(spokes, 28), 7);
    }
  }
}
