import { BitArray } from '@primekit/core';
import { bytesAt, runToEnd } from '@primekit/runtime';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  dependenciesSteps,
  eliminationSteps,
  lanczosSteps,
  matrixSteps,
  pruneSteps,
} from '../src/qs/matrix.js';
import { RelationStore } from '../src/qs/relation-store.js';
import { randomRows, recordOf } from './fixtures/relations.js';

/** Each list becomes a relation without large primes, and so a row. */
function matrixOf(lists, columns) {
  const store = new RelationStore(1n, new Uint32Array(columns));
  lists.toReversed().forEach((factors, i) => {
    store.add(recordOf({ root: BigInt(i), factors }));
  });
  store.release();
  return runToEnd(matrixSteps(store.instance));
}

function naiveRank(lists) {
  const basis = [];
  for (const list of lists) {
    let row = list.reduce((bits, bit) => bits | (1n << BigInt(bit)), 0n);
    for (const other of basis) if ((row ^ other) < row) row ^= other;
    if (row !== 0n) basis.push(row);
  }
  return basis.length;
}

/** Everything that a solver offers, as lists of rows. */
function offersOf(solver, matrix) {
  const found = [];
  runToEnd(
    solver(matrix, function* (address) {
      yield;
      const bytes = bytesAt(matrix.instance, address, Math.ceil(matrix.rows / 8));
      found.push([...new BitArray(bytes, matrix.rows)]);
      return false;
    }),
  );
  return found;
}

/** The same, each checked to sum to zero. */
function solve(solver, lists, columns) {
  const found = offersOf(solver, matrixOf(lists, columns));
  for (const dependency of found) {
    const sum = new Uint8Array(columns);
    for (const row of dependency) for (const column of lists[row]) sum[column] ^= 1;
    expect([dependency.length > 0, sum.includes(1)]).toEqual([true, false]);
  }
  return found;
}

test('elimination finds a basis of the dependencies', () => {
  const size = fc.oneof(fc.integer({ min: 1, max: 300 }), fc.constantFrom(64, 65, 127, 128, 129));
  fc.assert(
    fc.property(size, size, fc.nat(20), fc.nat(1e6), (count, columns, weight, seed) => {
      const lists = randomRows(count, columns, weight, seed);
      const found = solve(eliminationSteps, lists, columns);
      expect(found.length).toBe(count - naiveRank(lists));
      expect(naiveRank(found)).toBe(found.length);
    }),
  );
});

test('block Lanczos finds many independent dependencies', () => {
  fc.assert(
    fc.property(fc.integer({ min: 300, max: 1500 }), fc.nat(1e6), (columns, seed) => {
      const found = solve(lanczosSteps, randomRows(columns + 64, columns, 30, seed), columns);
      expect(naiveRank(found)).toBeGreaterThan(50);
    }),
    { numRuns: 25 },
  );
});

test('block Lanczos finds a lone dependency, and ends when there is none', () => {
  const lists = randomRows(3000, 3300, 40, 1);
  expect(solve(lanczosSteps, lists, 3300)).toEqual([]);
  expect(solve(lanczosSteps, [...lists, lists[5]], 3300)[0]).toEqual([5, 3000]);
});

test('pruning drops rows, and no dependency', () => {
  const lists = randomRows(700, 800, 4, 1);
  const matrix = matrixOf(lists, 800);
  runToEnd(pruneSteps(matrix));
  expect(matrix.rows).toBeLessThan(600);
  expect(offersOf(eliminationSteps, matrix).length).toBe(700 - naiveRank(lists));
});

test.each([
  [1000, 12],
  [4000, 3],
  [8000, 20],
])('%i columns at weight %i have many dependencies', (columns, weight) => {
  const matrix = matrixOf(randomRows(columns + 70, columns, weight, 2), columns);
  expect(naiveRank(offersOf(dependenciesSteps, matrix))).toBeGreaterThan(50);
});
