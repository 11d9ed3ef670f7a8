// From dependencies to divisors. Each gives x² ≡ y² (mod n). Modulo each prime of n, x is y or −y as
// by the toss of a coin, so gcd(x − y, n) parts those primes in two.
import { bitLength } from '@primekit/core';
import { gcd, perfectPower, writeWords } from '@primekit/modular';
import { isPrime } from '@primekit/primality';
import type { Steps } from '@primekit/runtime';
import { dependenciesSteps, type Matrix, matrixSteps } from './matrix.js';
import { fromWords, wordsAt } from './records.js';
import type { RelationsKernel } from './relations-kernel.js';
import { ROWS_PER_STEP } from './tuning.js';

/** x − y, times a power of 2. */
function* differenceSteps(n: bigint, matrix: Matrix, dependency: number): Steps<bigint> {
  const { instance, address, rows } = matrix;
  const words = Math.ceil(bitLength(n) / 32) + 1;
  writeWords(instance, instance.MODULUS.value, words, n);
  instance.startSquares(words);
  for (let row = 0; row < rows; row += ROWS_PER_STEP) {
    instance.multiplyRows(address, dependency, row, Math.min(rows, row + ROWS_PER_STEP));
    yield;
  }
  return (
    fromWords(wordsAt(instance, instance.X, words)) -
    fromWords(wordsAt(instance, instance.Y, words))
  );
}

/** Squares cannot split a prime's power, and the root of any power is a much smaller job. */
const isFinished = (part: bigint): boolean => isPrime(part) || perfectPower(part) !== undefined;

class Parts {
  readonly finished: bigint[] = [];
  open: bigint[];
  readonly #n: bigint;
  readonly #matrix: Matrix;

  constructor(n: bigint, matrix: Matrix) {
    this.open = [n];
    this.#n = n;
    this.#matrix = matrix;
  }

  /** Returns whether all are finished. */
  *splitSteps(dependency: number): Steps<boolean> {
    const difference = yield* differenceSteps(this.#n, this.#matrix, dependency);
    for (const part of this.open.splice(0)) {
      const divisor = gcd(difference, part);
      if (divisor === 1n || divisor === part) {
        this.open.push(part);
        continue;
      }
      for (const half of [divisor, part / divisor]) {
        (isFinished(half) ? this.finished : this.open).push(half);
      }
    }
    return this.open.length === 0;
  }
}

/** Proper divisors whose product is an odd n, or none. Takes no more dependencies than it needs. */
export function* splitSteps(n: bigint, instance: RelationsKernel): Steps<bigint[]> {
  const matrix = yield* matrixSteps(instance);
  const parts = new Parts(n, matrix);
  yield* dependenciesSteps(matrix, (dependency) => parts.splitSteps(dependency));
  return parts.open[0] === n ? [] : [...parts.finished, ...parts.open];
}
