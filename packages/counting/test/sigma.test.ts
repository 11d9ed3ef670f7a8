import { expect, test } from 'vitest';
import { parametersFor } from '../src/parameters';
import { sigma } from '../src/terms/sigma';
import { naiveSigma, sumOf, testAgainstDefinition } from './definitions';

const evaluate = (parameters) => sumOf([sigma], parameters);

testAgainstDefinition('Σ', [sigma], naiveSigma);

test('Σ is that of primecount', () => {
  expect(evaluate(parametersFor(10n ** 15n, 737_200, 1_474_400))).toBe(982_718_153_395n);
});

test('Σ does not wrap at 2^64 − 1', () => {
  const parameters = parametersFor(2n ** 64n - 1n, 48_154_915, 96_309_830);
  expect(evaluate(parameters)).toBe(9_987_632_070_959_433n);
});
