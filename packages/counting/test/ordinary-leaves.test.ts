import { expect, test } from 'vitest';
import { parametersFor } from '../src/parameters';
import { ordinaryLeaves } from '../src/terms/ordinary-leaves';
import { naivePhi0, sumOf, testAgainstDefinition } from './definitions';

const evaluate = (parameters) => sumOf([ordinaryLeaves], parameters);

testAgainstDefinition('Φ₀', [ordinaryLeaves], naivePhi0);

test('Φ₀ is that of primecount, with its eight tabled primes', () => {
  const parameters = { ...parametersFor(10n ** 15n, 737_200, 1_474_400), k: 8 };
  expect(evaluate(parameters)).toBe(9_230_903_137_263n);
});

test('Φ₀ does not wrap at 2^64 − 1', () => {
  const parameters = { ...parametersFor(2n ** 64n - 1n, 48_154_915, 96_309_830), k: 8 };
  expect(evaluate(parameters)).toBe(121_951_210_620_098_745n);
});
