import { alone, runAsync, runToEnd } from '@primekit/runtime';
import { sieveCount } from '@primekit/sieve';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { naivePrimes } from '../../../test/support/naive';
import { workerScript } from '../generated/worker';
import { countByFormula, sumTerms } from '../src/formula';
import { chooseParameters, parametersFor } from '../src/parameters';
import { anyParameters, pi } from './definitions';

const count = (x) => Number(runToEnd(countByFormula(BigInt(x), alone)));

/** Compares with one pass of the sieve, from each x to the next. */
function expectSieveCounts(xs) {
  let [previous, expected] = [-1, 0];
  for (const x of [...new Set(xs)].sort((a, b) => a - b)) {
    expected += sieveCount(previous + 1, x);
    previous = x;
    expect(count(x), `x = ${x}`).toBe(expected);
  }
}

describe('the formula', () => {
  test('is right for every x to 10^4', () => {
    for (let x = 0; x <= 10_000; x++) expect(count(x), `x = ${x}`).toBe(pi(x));
  });

  test('agrees with the sieve at random x and around prime powers, to 10^10', () => {
    const powers = [2, 3, 4].flatMap((exponent) => {
      const primes = naivePrimes(Math.floor(1e10 ** (1 / exponent)));
      // There are 9592 squares; the slow suite has them all.
      const picked = primes.filter((prime, index) => prime < 2200 || index % 20 === 0);
      return picked.map((prime) => prime ** exponent);
    });
    const edges = [...powers, 2 ** 31, 2 ** 32].flatMap((x) => [x - 1, x, x + 1]);
    const random = [5, 6, 7, 8, 9, 10].flatMap((digits) =>
      fc.sample(fc.noBias(fc.integer({ min: 0, max: 10 ** digits })), 50),
    );
    expectSieveCounts([...edges, ...random]);
  }, 60_000);

  test('holds for every y and z of a small x', () => {
    for (let x = 125; x <= 500; x++) {
      for (let y = Math.floor(Math.cbrt(x)); y * y < x; y++) {
        for (let z = y; z * z < x; z++) {
          const total = runToEnd(sumTerms(parametersFor(BigInt(x), y, z), alone));
          expect(Number(total), `x = ${x}, y = ${y}, z = ${z}`).toBe(pi(x));
        }
      }
    }
  });

  test('holds for any y and z', () => {
    const holds = (parameters) => {
      expect(runToEnd(sumTerms(parameters, alone))).toBe(sieveCount(parameters.x));
    };
    fc.assert(fc.property(anyParameters(8.5), holds), { numRuns: 300 });
  });

  test.each([
    [1, 0, 0],
    [2, 10_001, 900_000],
    [3, 50_000, 100_000],
    [5, 999_999, 999_999],
  ])('gives π(10^12) on %i threads with y near %i and z near %i', async (threads, y, z) => {
    const parameters = parametersFor(10n ** 12n, y, z);
    const total = await runAsync(workerScript, { threads }, (crew) => sumTerms(parameters, crew));
    expect(total).toBe(37_607_912_018n);
  });

  test('reports one rising fraction', () => {
    const reports = [...countByFormula(10n ** 13n, alone)].filter(Boolean);
    const fractions = reports.map(({ fraction }) => fraction);
    expect(new Set(reports.map(({ stage }) => stage))).toEqual(new Set(['counting']));
    const falls = fractions.filter((fraction, index) => fraction < fractions[index - 1] - 1e-9);
    expect(falls).toEqual([]);
    expect(fractions[0]).toBeLessThan(0.1);
    expect(fractions.at(-1)).toBe(1);
  });

  test('leaves the pool alone for a small x', () => {
    const crew = { threads: 2, open: () => expect.unreachable() };
    expect(runToEnd(countByFormula(10n ** 10n, crew))).toBe(455_052_511n);
  });
});

test('the chosen parameters keep their bounds up to 2^64', () => {
  const keepsBounds = (x) => {
    const chosen = chooseParameters(x);
    const [y, z, xStar] = [chosen.y, chosen.z, chosen.xStar].map(BigInt);
    expect(y ** 3n > x && y <= z && z * z < x).toBe(true);
    expect((xStar + 1n) ** 4n > x && (xStar + 1n) * y * y > x).toBe(true);
    expect(xStar <= y && xStar * xStar * y <= x).toBe(true);
  };
  for (let bits = 4n; bits <= 64n; bits++) {
    fc.assert(fc.property(fc.bigInt(10n, 2n ** bits - 1n), keepsBounds), { numRuns: 20 });
    keepsBounds(2n ** bits - 1n);
  }
});
