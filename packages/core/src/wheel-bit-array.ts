import { BitArray, MOST_BYTES } from './bit-array.js';
import { mustBe } from './errors.js';
import { type Integer, toNumber, toSize } from './integer.js';
import { isOnWheel, wheelIndex, wheelNumber } from './wheel.js';

const numberAt = (index: number | undefined): number | undefined =>
  index === undefined ? undefined : wheelNumber(index);

/**
 * A bit array indexed by integer that stores only those from 7 up with no factor 2, 3 or 5: one
 * byte for every 30. Every other index reads as clear. Methods mean what they do on `BitArray`.
 *
 * @example
 * const bits = new WheelBitArray(50).fill();
 * bits.clear(49);
 * [...bits]; // [7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47]
 */
export class WheelBitArray implements Iterable<number> {
  /** Indices run from 0 to `length - 1`. */
  readonly length: number;
  /** The storage: the bits of byte i stand for 30i + 7, 11, 13, 17, 19, 23, 29 and 31. */
  readonly bytes: Uint8Array;
  readonly #bits: BitArray;

  /** Covers the integers below `length`, all clear, or lays the array over existing bytes. */
  constructor(length: Integer);
  constructor(bytes: Uint8Array, length?: Integer);
  constructor(source: Integer | Uint8Array, length?: Integer) {
    if (source instanceof Uint8Array) {
      const capacity = 30 * source.length + 7;
      this.length = length === undefined ? capacity : toNumber(length, 'length', 0, capacity);
      this.#bits = new BitArray(source, wheelIndex(this.length));
    } else {
      this.length = toSize(source, 'length', 0, 30 * MOST_BYTES);
      this.#bits = new BitArray(wheelIndex(this.length));
    }
    this.bytes = this.#bits.bytes;
  }

  get(index: Integer): boolean {
    const n = this.#checked(index);
    return isOnWheel(n) && this.#bits.get(wheelIndex(n));
  }

  /** @throws `OUT_OF_RANGE` for an integer that has no bit. */
  set(index: Integer): void {
    const n = this.#checked(index);
    if (!isOnWheel(n)) throw mustBe('OUT_OF_RANGE', 'index', 'above 1 and coprime to 30', n);
    this.#bits.set(wheelIndex(n));
  }

  clear(index: Integer): void {
    const n = this.#checked(index);
    if (isOnWheel(n)) this.#bits.clear(wheelIndex(n));
  }

  fill(value: boolean | 0 | 1 = true, start: Integer = 0, end: Integer = this.length): this {
    this.#bits.fill(value, this.#boundary(start, 'start'), this.#boundary(end, 'end'));
    return this;
  }

  count(start: Integer = 0, end: Integer = this.length): number {
    return this.#bits.count(this.#boundary(start, 'start'), this.#boundary(end, 'end'));
  }

  rank(index: Integer): number {
    return this.#bits.rank(this.#boundary(index, 'index'));
  }

  select(k: Integer, start: Integer = 0): number | undefined {
    return numberAt(this.#bits.select(k, this.#boundary(start, 'start')));
  }

  nextSet(index: Integer): number | undefined {
    return numberAt(this.#bits.nextSet(wheelIndex(toNumber(index, 'index', -Infinity))));
  }

  previousSet(index: Integer): number | undefined {
    const end = toNumber(index, 'index', -Infinity) + 1;
    return numberAt(this.#bits.previousSet(wheelIndex(end) - 1));
  }

  and(other: WheelBitArray): this {
    this.#bits.and(this.#bitsOf(other));
    return this;
  }

  or(other: WheelBitArray): this {
    this.#bits.or(this.#bitsOf(other));
    return this;
  }

  xor(other: WheelBitArray): this {
    this.#bits.xor(this.#bitsOf(other));
    return this;
  }

  *[Symbol.iterator](): Generator<number, undefined, undefined> {
    for (const index of this.#bits) yield wheelNumber(index);
    return undefined;
  }

  #bitsOf(other: WheelBitArray): BitArray {
    if (!(#bits in Object(other))) {
      throw mustBe('BAD_DATA', 'other', 'a WheelBitArray', other);
    }
    if (other.length !== this.length) {
      throw mustBe('OUT_OF_RANGE', 'the length of other', `${this.length}`, other.length);
    }
    return other.#bits;
  }

  #checked(index: Integer): number {
    return toNumber(index, 'index', 0, this.length - 1);
  }

  #boundary(index: Integer, name: string): number {
    return wheelIndex(toNumber(index, name, 0, this.length));
  }
}
