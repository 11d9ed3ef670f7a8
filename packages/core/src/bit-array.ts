import { mustBe, PrimekitError } from './errors.js';
import { type Integer, toNumber, toSize } from './integer.js';
import { highestBit, lowestBit, popcount, popcountBytes } from './popcount.js';

/** 4 GiB, the longest Uint8Array that Node 20 can make. */
export const MOST_BYTES: number = 4_294_967_296;

// Indices pass 2^32, where shifts would wrap. The low three bits survive, so `& 7` is safe.
const byteOf = (index: number): number => Math.floor(index / 8);

/** Zeroed bytes. @throws `TOO_LARGE` where the machine has no room. */
function allocate(length: number): Uint8Array {
  try {
    return new Uint8Array(length);
  } catch (cause) {
    throw new PrimekitError('TOO_LARGE', `there is no memory for ${length} bytes`, { cause });
  }
}

/**
 * A fixed number of bits. Bit i is bit `i % 8` of byte `floor(i / 8)`.
 *
 * @example
 * const bits = new BitArray(100);
 * bits.set(3);
 * bits.set(70);
 * bits.rank(70); // 1
 * [...bits]; // [3, 70]
 */
export class BitArray implements Iterable<number> {
  readonly length: number;
  /** The storage. Bits in it past `length` are never read or changed. */
  readonly bytes: Uint8Array;

  /**
   * Makes `length` clear bits, or lays the array over existing bytes without copying them.
   * @throws `TOO_LARGE` past 2^35 bits; `OUT_OF_RANGE` if the bytes hold fewer than `length`.
   */
  constructor(length: Integer);
  constructor(bytes: Uint8Array, length?: Integer);
  constructor(source: Integer | Uint8Array, length?: Integer) {
    if (source instanceof Uint8Array) {
      const capacity = 8 * source.length;
      this.length = length === undefined ? capacity : toNumber(length, 'length', 0, capacity);
      this.bytes = source;
    } else {
      this.length = toSize(source, 'length', 0, 8 * MOST_BYTES);
      this.bytes = allocate(Math.ceil(this.length / 8));
    }
  }

  get(index: Integer): boolean {
    const at = this.#checked(index);
    return ((this.bytes[byteOf(at)] >> (at & 7)) & 1) === 1;
  }

  set(index: Integer): void {
    const at = this.#checked(index);
    this.bytes[byteOf(at)] |= 1 << (at & 7);
  }

  clear(index: Integer): void {
    const at = this.#checked(index);
    this.bytes[byteOf(at)] &= ~(1 << (at & 7));
  }

  /** Sets or clears the bits from `start` up to, but not including, `end`; by default, sets all. */
  fill(value: boolean | 0 | 1 = true, start: Integer = 0, end: Integer = this.length): this {
    let from = this.#boundary(start, 'start');
    let to = this.#boundary(end, 'end');
    const write = (index: number): void => (value ? this.set(index) : this.clear(index));
    while (from < to && from & 7) write(from++);
    while (from < to && to & 7) write(--to);
    if (from < to) this.bytes.fill(value ? 0xff : 0, from / 8, to / 8);
    return this;
  }

  /** The set bits from `start` up to, but not including, `end`; by default, all of them. */
  count(start: Integer = 0, end: Integer = this.length): number {
    const from = this.#boundary(start, 'start');
    const to = this.#boundary(end, 'end');
    if (from >= to) return 0;
    const wholeBytes = popcountBytes(this.bytes, byteOf(from), byteOf(to));
    return wholeBytes - this.#setBelowInByte(from) + this.#setBelowInByte(to);
  }

  /** The set bits below `index`. Takes time in proportion to `index`. */
  rank(index: Integer): number {
    return this.count(0, this.#boundary(index, 'index'));
  }

  /** The index of set bit number `k`, counting from 0 at `start`; `undefined` if there are too few. */
  select(k: Integer, start: Integer = 0): number | undefined {
    const from = this.#boundary(start, 'start');
    let left = toNumber(k, 'k', 0) + this.#setBelowInByte(from);
    for (let at = byteOf(from); 8 * at < this.length; at++) {
      let byte = this.bytes[at];
      const here = popcount(byte);
      if (left < here) {
        for (; left > 0; left--) byte &= byte - 1;
        return this.#ifInside(8 * at + lowestBit(byte));
      }
      left -= here;
    }
    return undefined;
  }

  /** The first set bit at or after `index`. */
  nextSet(index: Integer): number | undefined {
    const from = Math.max(0, toNumber(index, 'index', -Infinity));
    let mask = 0xff << (from & 7);
    for (let at = byteOf(from); 8 * at < this.length; at++, mask = 0xff) {
      const byte = this.bytes[at] & mask;
      if (byte !== 0) return this.#ifInside(8 * at + lowestBit(byte));
    }
    return undefined;
  }

  /** The last set bit at or before `index`. */
  previousSet(index: Integer): number | undefined {
    const from = Math.min(this.length - 1, toNumber(index, 'index', -Infinity));
    let mask = (2 << (from & 7)) - 1;
    for (let at = byteOf(from); at >= 0; at--, mask = 0xff) {
      const byte = this.bytes[at] & mask;
      if (byte !== 0) return 8 * at + highestBit(byte);
    }
    return undefined;
  }

  /** Keeps only the bits that `other`, of the same length, has too. */
  and(other: BitArray): this {
    return this.#combine(other, (a, b) => a & b);
  }

  /** Adds the bits of `other`, of the same length. */
  or(other: BitArray): this {
    return this.#combine(other, (a, b) => a | b);
  }

  /** Flips the bits that are set in `other`, of the same length. */
  xor(other: BitArray): this {
    return this.#combine(other, (a, b) => a ^ b);
  }

  /** The indices of the set bits, ascending. */
  *[Symbol.iterator](): Generator<number, undefined, undefined> {
    for (let at = this.nextSet(0); at !== undefined; at = this.nextSet(at + 1)) yield at;
    return undefined;
  }

  #combine(other: BitArray, operation: (a: number, b: number) => number): this {
    if (!(#combine in Object(other))) throw mustBe('BAD_DATA', 'other', 'a BitArray', other);
    if (other.length !== this.length) {
      throw mustBe('OUT_OF_RANGE', 'the length of other', `${this.length}`, other.length);
    }
    const { bytes } = this;
    const whole = byteOf(this.length);
    for (let at = 0; at < whole; at++) bytes[at] = operation(bytes[at], other.bytes[at]);
    const inside = (1 << (this.length & 7)) - 1;
    if (inside !== 0) {
      bytes[whole] ^= (bytes[whole] ^ operation(bytes[whole], other.bytes[whole])) & inside;
    }
    return this;
  }

  #setBelowInByte(index: number): number {
    return index & 7 ? popcount(this.bytes[byteOf(index)] & ((1 << (index & 7)) - 1)) : 0;
  }

  #ifInside(index: number): number | undefined {
    return index < this.length ? index : undefined;
  }

  #checked(index: Integer): number {
    return toNumber(index, 'index', 0, this.length - 1);
  }

  #boundary(index: Integer, name: string): number {
    return toNumber(index, name, 0, this.length);
  }
}
