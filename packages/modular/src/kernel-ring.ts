// A ring in the kernel, where a term is the address of a Montgomery residue.
import { bitLength } from '@primekit/core';
import type { ModularKernel } from './kernel.js';
import { Montgomery, writeWords } from './montgomery.js';
import type { Ladder, Ring, Term } from './ring.js';
import { MOST_WINDOW_BITS, STEP_WORK } from './tuning.js';

export class KernelRing extends Montgomery<ModularKernel> implements Ring {
  readonly exponentBits: number;
  readonly one: Term;
  readonly #exponent: number;

  constructor(kernel: ModularKernel, modulus: bigint, exponent: bigint) {
    super(kernel, modulus);
    this.exponentBits = exponent === modulus ? this.bits : bitLength(exponent);
    const count = 2 * (this.exponentBits >> 6) + 2;
    this.#exponent = kernel.allocate(4 * count);
    writeWords(kernel, this.#exponent, count, exponent);
    this.one = this.residue(1n);
  }

  compare(a: Term, b: Term): number {
    return this.kernel.compare(a, b);
  }

  powers(bases: readonly bigint[]): Ladder {
    const { kernel } = this;
    const terms = this.#copies(bases.map(() => this.one));
    const [x] = terms;
    const count = bases.length;
    const run = this.#run(count);
    if (count === 1 && bases[0] === 2n) {
      return {
        terms,
        run,
        climb: (top, bottom) => kernel.raiseTwo(x, this.#exponent, top, bottom),
      };
    }
    // A window one bit wider doubles the table, and pays once the exponent is about thrice as long.
    const width = Math.min(Math.floor(Math.log(this.exponentBits + 3)), MOST_WINDOW_BITS);
    const entries = 1 << (width - 1);
    const tables = kernel.allocateResidues(count * entries);
    bases.forEach((base, i) => {
      const table = tables + i * entries * kernel.residueBytes();
      this.write(table, base);
      kernel.fillOddPowers(table, entries);
    });
    return {
      terms,
      run,
      climb: (top, bottom) => kernel.raiseAll(x, count, tables, width, this.#exponent, top, bottom),
    };
  }

  lucas(p: bigint): Ladder {
    const two = this.residue(2n);
    const parameter = this.residue(p);
    const terms = this.#copies([two, parameter]);
    return {
      terms,
      run: this.#run(2),
      climb: (top, bottom) =>
        this.kernel.climbLucas(terms[0], terms[1], parameter, two, this.#exponent, top, bottom),
    };
  }

  /** They lie side by side. */
  #copies(originals: Term[]): Term[] {
    const first = this.kernel.allocateResidues(originals.length);
    return originals.map((original, i) => {
      const copy = first + i * this.kernel.residueBytes();
      this.kernel.copy(copy, original);
      return copy;
    });
  }

  #run(productsPerBit: number): number {
    return Math.ceil(STEP_WORK / (productsPerBit * Math.max(this.bits, 256) ** 2));
  }
}
