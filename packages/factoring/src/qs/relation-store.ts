// The relations that the sieve has found, which live in a kernel, and their saved form. A relation
// is root² ≡ its two large primes times its factors (mod n).
import { mustBe } from '@primekit/core';
import { writeWords } from '@primekit/modular';
import type { Steps } from '@primekit/runtime';
import {
  FACTOR_COUNT,
  FACTORS,
  FIRST_LARGE,
  fromWords,
  ROOT,
  ROOT_WORDS,
  SECOND_LARGE,
  wordsAt,
} from './records.js';
import { type RelationsKernel, relationsKernel } from './relations-kernel.js';
import { splitSteps } from './square-root.js';
import { MOST_SPARE_BYTES } from './tuning.js';

/** The root in hexadecimal, then the two large primes and the other factors in decimal. */
const SAVED_RELATION = /^[\da-f]{1,200}( [1-9]\d{0,14}){2}( -1| [1-9]\d{0,14}){0,600}$/;

/** Not borrowed from the kernel, since a store is still read after its work has been dropped. */
let spare: RelationsKernel | undefined;

export class RelationStore {
  readonly instance: RelationsKernel = spare ?? relationsKernel.instantiate();
  readonly #n: bigint;
  /** The factor base, from −1 and 2. */
  readonly #primes: Int32Array;
  readonly #saved: string[] = [];
  #lastSaved: number;
  #indices: Map<number, number> | undefined;

  constructor(n: bigint, oddPrimes: Uint32Array) {
    const { instance } = this;
    spare = undefined;
    const count = 2 + oddPrimes.length;
    instance.startStore(count);
    const primes = wordsAt(instance, instance.PRIMES, count);
    primes.set([1, 2]);
    primes.set(oddPrimes, 2);
    this.#n = n;
    this.#primes = new Int32Array(primes).fill(-1, 0, 1);
    this.#lastSaved = instance.newest.value;
  }

  /** The relations without large primes, and the independent cycles of the others. */
  get usable(): number {
    return this.instance.cycleCount.value;
  }

  /** There are at least this many dependencies, and each splits n at least half the time. */
  get surplus(): number {
    return this.usable - this.instance.columnsMet.value;
  }

  /** Copies relations, unchecked, but for those whose root has been seen before. */
  add(records: ArrayLike<number>): void {
    const { instance } = this;
    wordsAt(instance, instance.RECORDS, records.length).set(records);
    instance.addRecords(records.length);
  }

  /** A string for each relation. Every call returns the same list, with the new ones added. */
  save(): readonly string[] {
    const { instance } = this;
    const words = new Uint32Array(instance.memory.buffer, instance.RECORDS.value);
    while (this.#lastSaved !== instance.newest.value) {
      this.#lastSaved = instance.writeRecordAfter(this.#lastSaved);
      const root = fromWords(words.subarray(ROOT, FACTORS));
      const fields = [root.toString(16), words[FIRST_LARGE], words[SECOND_LARGE]];
      for (let i = 0; i < words[FACTOR_COUNT]; i++) fields.push(this.#primes[words[FACTORS + i]]);
      this.#saved.push(fields.join(' '));
    }
    return this.#saved;
  }

  /**
   * Adds one string of `save`, unless it is a repeat or one that this sieve could not have found.
   * Nothing may have been added in any other way.
   * @throws `BAD_DATA` unless it holds for this n.
   */
  restore(saved: string): void {
    const [root, [first, second, ...factors]] = this.#parse(saved);
    this.#indices ??= new Map(Array.from(this.#primes, (prime, index) => [prime, index]));
    const indices = factors.map((prime) => this.#indices?.get(prime) ?? -1);
    const fits = root >> BigInt(32 * ROOT_WORDS) === 0n && Math.max(first, second) < 2 ** 32;
    if (!fits || indices.includes(-1)) return;
    const { instance } = this;
    const record = wordsAt(instance, instance.RECORDS, FACTORS + indices.length);
    record.set([indices.length, first, second]);
    writeWords(instance, instance.RECORDS.value + 4 * ROOT, ROOT_WORDS, root);
    record.set(indices, FACTORS);
    instance.addRecords(record.length);
    if (this.#lastSaved !== instance.newest.value) this.#saved.push(saved);
    this.#lastSaved = instance.newest.value;
  }

  /**
   * Proper divisors whose product is n, split until each is a prime or a perfect power or the
   * dependencies run out. With none, add more relations and ask again.
   */
  divisorsSteps(): Steps<bigint[]> {
    return splitSteps(this.#n, this.instance);
  }

  /** Leaves the memory to the next store. This one must not be used again. */
  release(): void {
    if (this.instance.memory.buffer.byteLength <= MOST_SPARE_BYTES) spare = this.instance;
  }

  #parse(saved: unknown): [root: bigint, values: number[]] {
    if (typeof saved === 'string' && SAVED_RELATION.test(saved)) {
      const [hexadecimal, ...decimals] = saved.split(' ');
      const root = BigInt(`0x${hexadecimal}`);
      const values = decimals.map(Number);
      const product = values.reduce((sofar, value) => sofar * BigInt(value), 1n);
      if ((root * root - product) % this.#n === 0n) return [root, values];
    }
    throw mustBe('BAD_DATA', 'a saved relation', 'true of the number being factored', saved);
  }
}
