// The families of polynomials, by number. A family's leading coefficient A is a product of s primes
// of the factor base, near the size at which the values over the interval are least.
//
// The primes are dealt into s classes, and A takes one from each. The digits of the family's number
// choose all but the last, so no two families share an A; the last makes up the size.
import { clamp } from '@primekit/core';
import type { Parameters } from './parameters.js';
import { MOST_TERM_CHOICES } from './tuning.js';

const LEAST_TERMS = 3;
/** As in kernel/qs/layout.ts. */
const MOST_TERMS = 16;
const LEAST_TERM_CHOICES = 3;

export class Families {
  readonly count: number;
  /** The polynomials in each. */
  readonly members: number;
  readonly #oddPrimes: Uint32Array;
  readonly #idealA: number;
  readonly #termCount: number;
  /** The indices of the primes that may divide A: those that do not divide the discriminant. */
  readonly #eligible: number[] = [];
  /** The place in that list from which all but the last prime are chosen, and how many ways each. */
  readonly #windowStart: number;
  readonly #choices: number;

  constructor(
    discriminant: number,
    oddPrimes: Uint32Array,
    squareRoots: Uint32Array,
    { length, termPrime }: Parameters,
  ) {
    this.#oddPrimes = oddPrimes;
    for (let index = 0; index < oddPrimes.length; index++) {
      if (squareRoots[index] !== 0) this.#eligible.push(index);
    }
    this.#idealA = Math.sqrt(2 * discriminant) / length;
    const idealCount = Math.round(Math.log(this.#idealA) / Math.log(termPrime));
    const termCount = clamp(idealCount, LEAST_TERMS, MOST_TERMS);
    const middle = this.#placeOf(this.#idealA ** (1 / termCount));
    const room = Math.floor((2 * Math.min(middle, this.#eligible.length - middle)) / termCount) - 1;
    this.#termCount = termCount;
    this.#choices = clamp(room, LEAST_TERM_CHOICES, MOST_TERM_CHOICES);
    const width = this.#choices * termCount;
    this.#windowStart = clamp(middle - (width >> 1), 0, this.#eligible.length - width);
    this.count = this.#choices ** (termCount - 1);
    this.members = 2 ** (termCount - 1);
  }

  /** Those of A's primes, among the factor base's odd primes. */
  indicesOf(number: number): number[] {
    const [choices, termCount] = [this.#choices, this.#termCount];
    const places: number[] = [];
    let missing = this.#idealA;
    for (let term = 0, digits = number, choice = 0; term < termCount - 1; term++) {
      // Carrying each choice into the next keeps neighbouring families from sharing most primes,
      // and so finding the same relations. Mirroring every other one keeps their product steady.
      choice = (choice + digits) % choices;
      digits = Math.floor(digits / choices);
      places.push(
        this.#windowStart + term + termCount * (term % 2 ? choices - 1 - choice : choice),
      );
      missing /= this.#primeAt(places[term]);
    }
    const lastClass = this.#windowStart + termCount - 1;
    let last = lastClass + termCount * Math.round((this.#placeOf(missing) - lastClass) / termCount);
    if (last < 0) last += termCount;
    if (last >= this.#eligible.length) last -= termCount;
    return [...places, last].map((place) => this.#eligible[place]);
  }

  #primeAt(place: number): number {
    return this.#oddPrimes[this.#eligible[place]];
  }

  /** The place of the first eligible prime from `least` up, or else of the last. */
  #placeOf(least: number): number {
    let [low, high] = [0, this.#eligible.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#primeAt(middle) < least) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
