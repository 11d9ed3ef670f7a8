import { nextPrime } from '@primekit/primality';
import { alone, runToEnd } from '@primekit/runtime';
import { describe, expect, test } from 'vitest';
import { loadSteps } from '../src/qs/factor-base.js';
import { parametersFor } from '../src/qs/parameters.js';
import { newSieveState, quadraticSieveSteps } from '../src/qs/quadratic-sieve.js';
import { RelationStore } from '../src/qs/relation-store.js';
import { relationsTask } from '../src/qs/relations-task.js';
import { sieveKernel } from '../src/qs/sieve-kernel.js';
import { productOf } from './built.js';

const ascending = (a, b) => (a < b ? -1 : 1);
const sieved = (n, state = newSieveState()) =>
  runToEnd(quadraticSieveSteps(n, alone, state)).sort(ascending);
const primeOf = (bits, salt = 0) =>
  nextPrime((1n << BigInt(bits - 1)) + BigInt.asUintN(bits - 1, 3n ** BigInt(200 + salt)));
const pairOf = (bits, salt = 0) =>
  [primeOf(bits >> 1, salt), primeOf((bits + 3) >> 1, salt + 1)].sort(ascending);

function prepared(bits) {
  const [p, q] = pairOf(bits - 1);
  const setup = { n: p * q, parameters: parametersFor(bits) };
  const base = runToEnd(sieveKernel.borrow((instance) => loadSteps(instance, setup)));
  return { setup, base };
}

describe('the quadratic sieve', () => {
  test('splits semiprimes of every size from 6 to 150 bits', () => {
    for (let bits = 6; bits <= 150; bits++) {
      const [p, q] = pairOf(bits, bits);
      expect(sieved(p * q)).toEqual([p, q]);
    }
  });

  test('splits 2^128 + 1', () => {
    expect(sieved(2n ** 128n + 1n)).toEqual([59649589127497217n, 5704689200685129054721n]);
  });

  test('splits several factors, and a square times a prime', () => {
    const [p, q, r] = [primeOf(30), primeOf(32), primeOf(34)];
    for (const n of [p * q * r, p * p * r, p ** 3n * q, 10007n ** 2n * q * r]) {
      const divisors = sieved(n);
      expect(divisors.length).toBeGreaterThan(0);
      for (const divisor of divisors) expect(divisor > 1n && divisor < n && n % divisor).toBe(0n);
    }
  });

  test.each([3n, 97n, 1009n, 5003n, 20011n])('finds %i, in or just past the factor base', (p) => {
    expect(sieved(p * primeOf(90))).toEqual([p, primeOf(90)]);
  });

  test('needs no second start where both factors are among the large primes', () => {
    const state = newSieveState();
    expect([sieved(443n * 503n, state), state.restarts]).toEqual([[443n, 503n], 0]);
  });

  test('starts again when the families run out', () => {
    const [p, q] = pairOf(70);
    const state = { ...newSieveState(), nextFamily: 1e9 };
    expect(sieved(p * q, state)).toEqual([p, q]);
    expect(state.restarts).toBe(1);
  });

  test('goes on from a saved state, with progress that rises', () => {
    const [p, q] = pairOf(150);
    const sievedTo = (end, state) => {
      let fraction = 0;
      for (const pause of quadraticSieveSteps(p * q, alone, state)) {
        expect(pause?.fraction ?? fraction).toBeGreaterThanOrEqual(fraction);
        fraction = pause?.fraction ?? fraction;
        if (fraction > end) break;
      }
      return state;
    };
    const stopped = sievedTo(0.5, newSieveState());
    // Other work must leave the relations of a stopped sieve alone.
    sieved(primeOf(40) * primeOf(50));
    const saved = JSON.stringify(stopped);
    expect(stopped.relations.length).toBeGreaterThan(0);
    expect(sievedTo(0.8, JSON.parse(saved))).toEqual(sievedTo(0.8, newSieveState()));
    expect(sieved(p * q, JSON.parse(saved))).toEqual([p, q]);
    expect(() => sieved(p * nextPrime(q + 1n), JSON.parse(saved))).toThrow(/saved relation/);
  });

  test.each([
    ['pairs of large primes', { pairBits: 34, slackBits: 10, largeMultiple: 40 }],
    ['an interval of several blocks', { length: 96 * 1024 }],
    ['an interval of no whole number of blocks', { length: 77 * 1024 }],
    ['the shortest interval', { length: 3 * 1024, leastSieved: 1000, slackBits: 35 }],
    ['the longest interval', { length: 256 * 1024, leastSieved: 7, slackBits: 3 }],
  ])('works with %s', (_, changes) => {
    const [p, q] = pairOf(140);
    const state = { ...newSieveState(), parameters: { ...parametersFor(140), ...changes } };
    expect([sieved(p * q, state), state.restarts]).toEqual([[p, q], 0]);
  });

  test.each([65, 90, 128])('never repeats an A at %i bits', (bits) => {
    const { families } = prepared(bits).base;
    const count = Math.min(families.count, 3000);
    const primesOf = (_, number) => String(families.indicesOf(number).sort());
    expect(new Set(Array.from({ length: count }, primesOf)).size).toBe(count);
  });

  test.each([65, 128, 200, 233, 252, 332])('finds only true relations at %i bits', (bits) => {
    const { setup, base } = prepared(bits);
    const store = new RelationStore(setup.n, base.oddPrimes);
    store.add(runToEnd(relationsTask.start(setup)({ first: 1, end: 2 }))[0]);
    const found = store.save().map((relation) => `0x${relation}`.split(' ').map(BigInt));
    expect(found.length).toBeGreaterThan(10);
    expect(found.some(([, , second]) => second > 1n)).toBe(setup.parameters.pairBits > 0);
    for (const [root, ...factors] of found) {
      expect(productOf(factors)).toBe(root * root - base.discriminant);
    }
  });
});
