import { expect, test } from 'vitest';
import { failure } from '../../../test/support/errors.js';
import { range } from '../../../test/support/naive.js';
import { isPrimitiveRoot, multiplicativeOrder, primitiveRoot } from '../src/index.js';
import { DEFINITIONS, orderOf } from './definitions.js';

test('orders and primitive roots meet their definitions', () => {
  for (const n of range(1, 130)) {
    const bases = range(-2, n + 2);
    const size = DEFINITIONS.totient(n);
    const roots = bases.filter((a) => orderOf(a, n) === size);
    expect(bases.map((a) => multiplicativeOrder(a, n))).toEqual(bases.map((a) => orderOf(a, n)));
    expect(bases.filter((a) => isPrimitiveRoot(a, n))).toEqual(roots);
    expect(primitiveRoot(n)).toBe(roots.find((a) => a >= 0));
  }
});

test('the least root of a prime may fail for its square', () => {
  expect([primitiveRoot(40_487), primitiveRoot(40_487 ** 2)]).toEqual([5, 10]);
});

test('results follow the arguments', () => {
  expect(multiplicativeOrder(2, 2n ** 127n - 1n)).toBe(127n);
  expect(multiplicativeOrder(3n, 2 ** 52)).toBe(2n ** 50n);
  expect(multiplicativeOrder(-(7n ** 40n) + 10n, 49)).toBe(42n);
  expect([primitiveRoot(4n), primitiveRoot(2n * 3n ** 40n)]).toEqual([3n, 5n]);
  expect(primitiveRoot(2n ** 127n - 1n)).toBe(43n);
});

test('a modulus with no root is not factored', () => {
  expect(primitiveRoot(2n ** 1277n - 1n)).toBeUndefined();
  expect(isPrimitiveRoot(3, 2n ** 1277n - 1n)).toBe(false);
});

test('the modulus is at least 1', () => {
  for (const call of [
    () => multiplicativeOrder(2, 0),
    () => isPrimitiveRoot(2, -7),
    () => primitiveRoot(0),
  ]) {
    expect(call).toThrow(failure('OUT_OF_RANGE', 'n must'));
  }
});
