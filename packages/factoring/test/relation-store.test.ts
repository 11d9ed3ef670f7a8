import { runToEnd } from '@primekit/runtime';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { failure } from '../../../test/support/errors.js';
import { naivePrimes } from '../../../test/support/naive.js';
import { RelationStore } from '../src/qs/relation-store.js';
import { naiveRelations, oddPrimesTo, recordOf } from './fixtures/relations.js';

const base = oddPrimesTo(300);
const N = 1_000_003n * 9_999_991n;

function filled(n, isWanted = (_relation) => true, primes = base, largeLimit = 3000) {
  const store = new RelationStore(n, primes);
  for (const relation of naiveRelations(n, primes, largeLimit)) {
    if (isWanted(relation)) store.add(recordOf(relation));
    if (store.usable >= primes.length + 12) break;
  }
  return store;
}

const divisorsOf = (store) =>
  runToEnd(store.divisorsSteps())
    .map(Number)
    .sort((a, b) => a - b);

test.each([0, 1, 2])('relations with %i large primes each split n', (count) => {
  const store = filled(N, ({ large }) => large.filter((prime) => prime > 1).length === count);
  expect(divisorsOf(store)).toEqual([1_000_003, 9_999_991]);
});

test('products of two to four primes are split fully', () => {
  const prime = fc.constantFrom(...naivePrimes(9000).filter((p) => p > 3000));
  fc.assert(
    fc.property(fc.uniqueArray(prime, { minLength: 2, maxLength: 4 }), (primes) => {
      const n = primes.reduce((product, p) => product * BigInt(p), 1n);
      expect(divisorsOf(filled(n))).toEqual([...primes].sort((a, b) => a - b));
    }),
    { numRuns: 25 },
  );
});

test('a square factor comes out whole', () => {
  expect(divisorsOf(filled(10_007n ** 2n * 10_009n))).toEqual([10_009, 10_007 ** 2]);
});

test('a factor base large enough for pruning and block Lanczos', () => {
  const store = filled(N, undefined, oddPrimesTo(70_000), 75_000);
  expect(divisorsOf(store)).toEqual([1_000_003, 9_999_991]);
});

test('an empty store, and a prime, give no divisors', () => {
  expect(divisorsOf(new RelationStore(N, base))).toEqual([]);
  expect(divisorsOf(filled(1_000_000_007n))).toEqual([]);
});

test('a relation is kept once, with any number of large primes', () => {
  const store = filled(N);
  const [saved, usable] = [[...store.save()], store.usable];
  for (const relation of saved) store.restore(relation);
  expect([store.save(), store.usable]).toEqual([saved, usable]);
});

test('the surplus counts only the primes that some cycle has', () => {
  const store = new RelationStore(N, base);
  const add = (root, factors, large) => {
    store.add(recordOf({ root, factors, large }));
    return store.surplus;
  };
  expect([add(1n, [2, 3]), add(2n, [3, 4], [401, 1]), add(3n, [5], [401, 1])]).toEqual([
    -1, -1, -2,
  ]);
});

test('every cycle of any graph is counted', () => {
  const vertex = fc.integer({ min: 1, max: 12 });
  fc.assert(
    fc.property(fc.array(fc.tuple(vertex, vertex), { maxLength: 30, size: 'max' }), (edges) => {
      const store = new RelationStore(N, base);
      let components = Array.from({ length: 13 }, (_, i) => i);
      let cycles = 0;
      edges.forEach((large, i) => {
        store.add(recordOf({ root: BigInt(i), factors: [], large }));
        const [a, b] = large.map((end) => components[end]);
        if (a === b) cycles++;
        components = components.map((component) => (component === a ? b : component));
      });
      expect(store.usable).toBe(cycles);
      store.release();
    }),
  );
});

test('indices and roots of every packed length come back', () => {
  const store = new RelationStore(
    N,
    Uint32Array.from({ length: 90_000 }, (_, i) => i + 2),
  );
  const factors = [65_535, 2, 65_534, 65_536, 90_001];
  const roots = Array.from({ length: 192 }, (_, i) => (2n << BigInt(i)) - 1n - BigInt(i));
  for (const root of roots) store.add(recordOf({ root, factors }));
  expect(store.save()).toEqual(
    roots.map((root) => `${root.toString(16)} 1 1 ${factors.join(' ')}`),
  );
});

test('a saved relation names its primes', () => {
  const store = new RelationStore(N, Uint32Array.of(7, 11));
  store.add(recordOf({ root: 255n, factors: [0, 1, 3, 3], large: [2 ** 32 - 5, 0] }));
  expect(store.save()).toEqual(['ff 4294967291 1 -1 2 11 11']);
});

test('a store with a smaller factor base keeps the saved relations that it can use', () => {
  const saved = filled(N).save();
  const smaller = base.subarray(0, 20);
  const fits = (relation) =>
    Math.max(...relation.split(' ').slice(3).map(Number)) <= smaller.at(-1);
  const store = new RelationStore(N, smaller);
  for (const relation of saved) store.restore(relation);
  expect(store.save()).toEqual(saved.filter(fits));
  expect(store.save().length).toBeGreaterThan(0);
  expect(store.save().length).toBeLessThan(saved.length);
});

test('saved relations restore the store', () => {
  const store = filled(N);
  const copy = new RelationStore(N, base);
  for (const saved of JSON.parse(JSON.stringify(store.save()))) copy.restore(saved);
  expect([copy.usable, copy.surplus]).toEqual([store.usable, store.surplus]);
  expect(copy.save()).toEqual(store.save());
  expect(divisorsOf(copy)).toEqual([1_000_003, 9_999_991]);
});

test('a saved relation that is damaged, or of another number, is refused', () => {
  const [good] = filled(N).save();
  const store = new RelationStore(N, base);
  const damaged = [`1${good}`, `${good} 0`, `${good} -1`, `${good} ${base.length}`, `${good} `];
  for (const bad of [...damaged, '0 0 1', '', 7, null, [good], filled(N + 4n).save()[0]]) {
    expect(() => store.restore(bad)).toThrow(failure('BAD_DATA', 'a saved relation'));
  }
  expect(store.save()).toEqual([]);
});
