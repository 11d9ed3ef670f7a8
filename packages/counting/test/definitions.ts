// The terms of Gourdon's formula, straight from their definitions. For x up to about 10^9.
import { alone, runToEnd } from '@primekit/runtime';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { naivePrimeFlags, naivePrimes } from '../../../test/support/naive';
import { sumTerms } from '../src/formula';
import { kernel } from '../src/kernel';
import { chooseParameters, LEAST_X, parametersFor } from '../src/parameters';
import { buildTables } from '../src/tables';

const floor = Math.floor;
const sum = (items, termOf) => items.reduce((total, item) => total + termOf(item), 0);

let counts = new Uint32Array(0);

export function pi(n) {
  if (n >= counts.length) {
    counts = Uint32Array.from(naivePrimeFlags(floor(2 * n) + 2));
    for (let i = 1; i < counts.length; i++) counts[i] += counts[i - 1];
  }
  return counts[floor(n)];
}

/** How many of 1 to n have no factor among the first `a` of `primes`. */
function phi(n, a, primes) {
  if (a === 0 || n === 0) return n;
  if (n <= primes[a - 1]) return 1;
  if (n < primes[a - 1] ** 2) return pi(n) - a + 1;
  return phi(n, a - 1, primes) - phi(floor(n / primes[a - 1]), a - 1, primes);
}

/** Each [m, μ(m)] for the squarefree m ≤ z whose factors are among `primes` from index `from` on. */
function* squarefree(z, primes, from, m = 1, mu = 1) {
  yield [m, mu];
  for (let i = from; i < primes.length && m * primes[i] <= z; i++) {
    yield* squarefree(z, primes, i + 1, m * primes[i], -mu);
  }
}

/** The special leaves p·m of the primes up to x* that `isCounted(p, m)` picks. */
function specialLeaves({ x, y, z, k, xStar }, isCounted) {
  const primes = naivePrimes(y);
  let total = 0;
  for (let i = k; i < pi(xStar); i++) {
    const p = primes[i];
    for (const [m, mu] of squarefree(z, primes, i + 1)) {
      if (p * m > z && isCounted(p, m)) total -= mu * phi(floor(Number(x) / (p * m)), i, primes);
    }
  }
  return BigInt(total);
}

const primesPastXStar = ({ x, y, xStar }) => naivePrimes(y).filter((p) => p > xStar && p ** 3 <= x);

export function naiveA(parameters) {
  const [x, y] = [Number(parameters.x), parameters.y];
  let total = 0;
  for (const p of primesPastXStar(parameters)) {
    for (const q of naivePrimes(floor(Math.sqrt(x / p)))) {
      const n = floor(x / (p * q));
      if (q > p) total += (n < y ? 2 : 1) * pi(n);
    }
  }
  return BigInt(total);
}

export function naiveB({ x, y }) {
  const primes = naivePrimes(floor(Math.sqrt(Number(x)))).filter((p) => p > y);
  return BigInt(sum(primes, (p) => pi(Number(x) / p)));
}

export const naiveC = (parameters) =>
  specialLeaves(parameters, (p, m) => p ** 3 * m > parameters.x && p ** 2 * m <= parameters.x);

export const naiveD = (parameters) =>
  specialLeaves(parameters, (p, m) => p ** 3 * m <= parameters.x);

export function naivePhi0({ x, y, z, k }) {
  const primes = naivePrimes(y);
  const leaves = [...squarefree(z, primes, k)];
  return BigInt(sum(leaves, ([m, mu]) => mu * phi(floor(Number(x) / m), k, primes)));
}

export function naiveSigma(parameters) {
  const { y, xStar } = parameters;
  const x = Number(parameters.x);
  const middle = primesPastXStar(parameters);
  const [a, c, d, root] = [y, Math.sqrt(x / y), xStar, Math.sqrt(x)].map(pi);
  const b = d + middle.length;
  const parts = [
    a - 1 + (root * (root - 1)) / 2 - (a * (a - 1)) / 2,
    ((a - b) * (a - b - 1)) / 2,
    a * (b - c - (c * (c - 3)) / 2 + (d * (d - 3)) / 2),
    (b * (b - 1) * (2 * b - 1)) / 6 - b - (d * (d - 1) * (2 * d - 1)) / 6 + d,
    sum(middle, (p) => (p * p * y <= x ? a * pi(x / (p * y)) : pi(x / (p * p)))),
    -sum(middle, (p) => pi(Math.sqrt(x / p)) ** 2),
  ];
  return BigInt(sum(parts, (part) => part));
}

/** Parameters for an x from the least to 10^digits, with y and z anywhere within their bounds. */
export function anyParameters(digits) {
  const place = fc.integer({ min: 0, max: 1000 }).map((thousandths) => thousandths / 1000);
  return fc.tuple(place, place, place).map(([ofX, ofY, ofZ]) => {
    const x = Math.round(Number(LEAST_X) ** (1 - ofX) * 10 ** (digits * ofX));
    const y = x ** (1 / 3 + ofY / 6);
    return parametersFor(BigInt(x), y, y * (Math.sqrt(x) / y) ** ofZ);
  });
}

export const sumOf = (terms, parameters, threads = 1) =>
  runToEnd(sumTerms(parameters, { ...alone, threads }, terms));

export const tablesFor = (parameters) => runToEnd(buildTables(kernel.instantiate(), parameters));

export function tallyOf(term, parameters, span) {
  const tables = tablesFor(parameters);
  return runToEnd(term.sum(tables, span, term.prepare && runToEnd(term.prepare(tables))));
}

/** The same term, seeming so slow that it is cut into many pieces. */
function finelyCut(term) {
  const workload = (parameters) => {
    const work = term.workload(parameters);
    return { ...work, nanosecondsBefore: (byte) => 1e9 * work.nanosecondsBefore(byte) };
  };
  return { ...term, workload };
}

/** The tests that hold some terms to the definition of their sum. */
export function testAgainstDefinition(name, terms, naive) {
  test(`${name} meets its definition for every small x`, () => {
    for (let x = LEAST_X; x <= 700n; x++) {
      const parameters = chooseParameters(x);
      expect(sumOf(terms, parameters), `x = ${x}`).toBe(naive(parameters));
    }
  });

  test(`${name} meets its definition for any y and z, whole and in pieces`, () => {
    const meets = (parameters, threads) => {
      const expected = naive(parameters);
      expect(sumOf(terms, parameters)).toBe(expected);
      expect(sumOf(terms.map(finelyCut), parameters, threads)).toBe(expected);
    };
    fc.assert(fc.property(anyParameters(9), fc.integer({ min: 1, max: 9 }), meets));
  });
}
