// A ring on BigInt, whose subquadratic products suit the longest moduli. A term is an index.
import { mod } from './residue.js';
import type { Ladder, Ring, Term } from './ring.js';

export class BigIntRing implements Ring {
  readonly exponentBits: number;
  readonly one: Term;
  readonly #modulus: bigint;
  readonly #digits: string;
  /** Within the modulus of 0, so that a small negative value stays short. */
  readonly #values: bigint[] = [];

  constructor(modulus: bigint, exponent: bigint) {
    this.#modulus = modulus;
    this.#digits = exponent.toString(2);
    this.exponentBits = this.#digits.length;
    this.one = this.residue(1n);
  }

  residue(value: bigint): Term {
    return this.#values.push(value % this.#modulus) - 1;
  }

  read(term: Term): bigint {
    return mod(this.#values[term], this.#modulus);
  }

  compare(a: Term, b: Term): number {
    const [x, y] = [this.read(a), this.read(b)];
    if (x === y) return 1;
    return x + y === this.#modulus ? -1 : 0;
  }

  powers(bases: readonly bigint[]): Ladder {
    const n = this.#modulus;
    const values = this.#values;
    const factors = bases.map((base) => base % n);
    const terms = bases.map(() => this.residue(1n));
    return this.#ladder(terms, (isSet) =>
      terms.forEach((x, i) => {
        values[x] = values[x] ** 2n % n;
        if (isSet) values[x] = (values[x] * factors[i]) % n;
      }),
    );
  }

  lucas(p: bigint): Ladder {
    const values = this.#values;
    const terms = [this.residue(2n), this.residue(p)];
    return this.#ladder(terms, (isSet) => {
      const doubled = terms[isSet ? 1 : 0];
      const mixed = terms[isSet ? 0 : 1];
      values[mixed] = (values[mixed] * values[doubled] - p) % this.#modulus;
      values[doubled] = (values[doubled] ** 2n - 2n) % this.#modulus;
    });
  }

  #ladder(terms: Term[], step: (isSet: boolean) => void): Ladder {
    const climb = (top: number, bottom: number): void => {
      for (let i = top; i > bottom; i--) step(this.#digits.at(-i) === '1');
    };
    return { terms, run: 1, climb };
  }
}
