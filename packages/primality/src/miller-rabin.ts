// The strong test. Modulo a prime, 1 has no square roots but ±1. So with n − 1 = d·2^s and d odd,
// either base^d is 1, or squaring it meets −1 within s − 1 steps. Three bases in four expose a
// composite.
import { bitLength, type Integer, mustBe, toBigInt, toNumber, toOptions } from '@primekit/core';
import { climbTo, type Ring, trailingZeros, withRing } from '@primekit/modular';
import { runToEnd, type Steps } from '@primekit/runtime';
import { BASES_PER_GROUP } from './tuning.js';

/** Give one or the other. */
export interface MillerRabinOptions {
  /** How many random bases to try. The default is 20. */
  rounds?: number;
  /** The bases to try, each at least 2. A multiple of n says nothing, and is passed over. */
  bases?: readonly Integer[];
}

const DEFAULT_ROUNDS = 20;
/** The most that Web Crypto fills in one call. */
const MOST_RANDOM_WORDS = 8192;

/**
 * Whether an odd n ≥ 3 is a strong probable prime to these few bases, none a multiple of it.
 * n is the ring's modulus and its exponent too: above the lowest, its bits are those of n − 1.
 */
export function* strongTestSteps(ring: Ring, n: bigint, bases: readonly bigint[]): Steps<boolean> {
  const s = trailingZeros(n - 1n);
  const ladder = ring.powers(bases);
  yield* climbTo(ring, ladder, s);
  let undecided = ladder.terms.filter((power) => ring.compare(power, ring.one) === 0);
  for (let bit = s - 1; bit > 0 && undecided.length > 0; bit--) {
    ladder.climb(bit + 1, bit);
    undecided = undecided.filter((power) => ring.compare(power, ring.one) !== -1);
    yield;
  }
  return undecided.length === 0;
}

/** From 2 to n − 2. A spare word makes the bias of the remainder negligible. */
function randomBase(n: bigint): bigint {
  let noise = 0n;
  for (let left = Math.ceil(bitLength(n) / 64) + 1; left > 0; left -= MOST_RANDOM_WORDS) {
    const words = crypto.getRandomValues(new BigUint64Array(Math.min(left, MOST_RANDOM_WORDS)));
    for (const word of words) noise = (noise << 64n) | word;
  }
  return 2n + (noise % (n - 3n));
}

function* randomBases(n: bigint, rounds: number): Iterable<bigint> {
  for (let round = 0; round < rounds; round++) yield randomBase(n);
}

function basesFor(n: bigint, { rounds, bases }: MillerRabinOptions): Iterable<bigint> {
  if (bases === undefined) {
    return randomBases(n, rounds === undefined ? DEFAULT_ROUNDS : toNumber(rounds, 'rounds', 1));
  }
  if (rounds !== undefined) throw mustBe('BAD_DATA', 'rounds', 'left out beside bases', rounds);
  if (!Array.isArray(bases)) throw mustBe('BAD_DATA', 'bases', 'an array', bases);
  if (bases.length === 0) throw mustBe('OUT_OF_RANGE', 'the number of bases', 'at least 1', 0);
  return Array.from(bases, (base, i) => toBigInt(base, `bases[${i}]`, 2));
}

/** The bases that say something of n. The first goes alone, as it exposes most composites. */
function* inGroups(n: bigint, bases: Iterable<bigint>): Iterable<bigint[]> {
  let group: bigint[] = [];
  let length = 1;
  for (const base of bases) {
    if (base % n === 0n || group.push(base) < length) continue;
    yield group;
    group = [];
    length = BASES_PER_GROUP;
  }
  if (group.length > 0) yield group;
}

/**
 * The bare Miller-Rabin test, by default to 20 random bases from Web Crypto. `false` is certain. A
 * composite passes a random base at most one time in four. To learn whether a number is prime, use
 * `isPrime`, which is faster and surer.
 *
 * @example
 * millerRabin(2047, { bases: [2] }); // true, though 2047 = 23 · 89
 * millerRabin(2047, { rounds: 50 }); // false
 * @throws `OUT_OF_RANGE` for no rounds, no bases or a base below 2; `BAD_DATA` if both are given.
 */
export function millerRabin(n: Integer, options?: MillerRabinOptions): boolean {
  const value = toBigInt(n, 'n');
  const bases = basesFor(value, toOptions(options));
  if (value < 5n || value % 2n === 0n) return value === 2n || value === 3n;
  for (const group of inGroups(value, bases)) {
    if (!runToEnd(withRing(value, value, (ring) => strongTestSteps(ring, value, group))))
      return false;
  }
  return true;
}
