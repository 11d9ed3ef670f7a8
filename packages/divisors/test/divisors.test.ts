import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { failure } from '../../../test/support/errors.js';
import { naiveDivisors, naivePrimes, range, take } from '../../../test/support/naive.js';
import { divisors, divisorsInRange, iterateDivisors } from '../src/index.js';

const sorted = (values) => [...values].sort((a, b) => (a < b ? -1 : 1));

function expectEveryWay(n, options, expected) {
  expect(divisors(n, options)).toEqual(expected);
  expect([...iterateDivisors(n, options)]).toEqual(expected);
  expect(sorted(iterateDivisors(n, { ...options, order: 'any' }))).toEqual(expected);
}

test('small numbers, with max on and beside each end', () => {
  for (const n of range(1, 150)) {
    for (const max of [undefined, -1, 0, 1, n >> 1, n - 1, n, n + 1]) {
      for (const proper of [false, true]) {
        const expected = naiveDivisors(n).filter((d) => d <= (max ?? n) && !(proper && d === n));
        expectEveryWay(n, { max, proper }, expected);
        expectEveryWay(BigInt(-n), { max, proper }, expected.map(BigInt));
      }
    }
  }
});

test('factorizations give every product of their powers', () => {
  const primes = [2n, 3n, 7n, 101n, 2n ** 31n - 1n, 2n ** 64n + 13n];
  const exponents = fc.array(fc.nat(3), { minLength: 6, maxLength: 6 });
  const property = fc.property(exponents, fc.nat(), fc.boolean(), (chosen, cut, proper) => {
    const powers = primes.map((p, i) => [p, chosen[i]]).filter(([, e]) => e > 0);
    let all = [1n];
    for (const [p, e] of powers)
      all = all.flatMap((d) => [d, ...range(1, e).map((k) => d * p ** BigInt(k))]);
    all = sorted(all);
    const max = all[cut % all.length];
    const wanted = proper ? all.slice(0, -1) : all;
    expectEveryWay([[-1n, 1], ...powers], { proper }, wanted);
    expectEveryWay(
      powers,
      { max, proper },
      wanted.filter((d) => d <= max),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test('a composite that is trusted as a prime gives its products with repeats', () => {
  const powers = [2, 4].map((base) => [base, 2]);
  expect(divisors(powers)).toEqual([1, 2, 4, 4, 8, 16, 16, 32, 64]);
});

test('results follow the arguments', () => {
  expectEveryWay([], undefined, [1]);
  expectEveryWay(
    [
      [2, 1],
      [3n, 1],
    ],
    undefined,
    [1n, 2n, 3n, 6n],
  );
  expectEveryWay(6, { max: 3n }, [1n, 2n, 3n]);
});

test('a number result is exact or refused', () => {
  const powersOfTwo = range(1, 53).map((k) => 2 ** (k - 1));
  expectEveryWay([[2, 53]], { proper: true }, powersOfTwo);
  expectEveryWay([[2, 1e15]], { max: 2 ** 53 - 1 }, powersOfTwo);
  expect(divisors(2 ** 53 - 1).at(-1)).toBe(2 ** 53 - 1);
  expect(() => divisors([[2, 53]])).toThrow(failure('UNSAFE_INTEGER'));
  for (const order of ['ascending', 'any']) {
    const iterator = iterateDivisors([[2, 53]], { order });
    expect(powersOfTwo.map(() => iterator.next().value)).toEqual(powersOfTwo);
    expect(() => iterator.next()).toThrow(failure('UNSAFE_INTEGER'));
  }
});

describe('a number with too many divisors to list', () => {
  const vast = naivePrimes(20_000).map((p) => [p, 1e15]);

  test('gives its first ones', () => {
    expect(take(1000, iterateDivisors(vast, { proper: true }))).toEqual(range(1, 1000));
    expectEveryWay(vast, { max: 20_000 }, range(1, 20_000));
  });

  test.each([
    [vast, undefined],
    [vast, 10n ** 30n],
    [[[2n, 1e6]], undefined],
  ])('is refused as an array (%#)', (n, max) => {
    expect(() => divisors(n, { max })).toThrow(failure('TOO_LARGE', 'iterateDivisors'));
  });
});

test('an iterator does not see later changes to its factorization', () => {
  const powers = [[2, 2]];
  const iterator = iterateDivisors(powers);
  powers[0][0] = 3;
  expect([...iterator]).toEqual([1, 2, 4]);
});

test.each([
  [0, 'OUT_OF_RANGE', 'non-zero'],
  ['12', 'NOT_AN_INTEGER', 'n must'],
  [2 ** 53, 'UNSAFE_INTEGER', 'bigint'],
  [[[2 ** 53, 1]], 'UNSAFE_INTEGER', 'factorization[0]'],
  [[2, 3], 'BAD_DATA', 'factorization[0]'],
  [
    [
      [2, 1],
      [2, 1],
    ],
    'BAD_DATA',
    'prime of factorization[1]',
  ],
  [
    [
      [2, 1],
      [-1, 1],
    ],
    'BAD_DATA',
    'prime of factorization[1]',
  ],
  [[[1, 1]], 'BAD_DATA', 'prime of factorization[0]'],
  [[['2', 1]], 'BAD_DATA', 'prime of factorization[0]'],
  [[[2, 0]], 'BAD_DATA', 'exponent of factorization[0]'],
  [[[2, 1.5]], 'BAD_DATA', 'exponent of factorization[0]'],
])('%j is refused at the call', (n, code, text) => {
  expect(() => divisors(n)).toThrow(failure(code, text));
  expect(() => iterateDivisors(n)).toThrow(failure(code, text));
});

test('bad options are refused at the call', () => {
  expect(() => iterateDivisors(6, { order: 'down' })).toThrow(failure('OUT_OF_RANGE', 'order'));
  expect(() => iterateDivisors(6, { max: 1.5 })).toThrow(failure('NOT_AN_INTEGER', 'max'));
  expect(() => divisorsInRange(1.5)).toThrow(failure('NOT_AN_INTEGER', 'stop'));
});

test('a range agrees with the definition, and with single numbers across word seams', () => {
  expect([...divisorsInRange(-5, 3000)]).toEqual(range(1, 3000).map((n) => [n, naiveDivisors(n)]));
  expect([...divisorsInRange(4, 3)]).toEqual([]);
  for (const seam of [2n ** 32n, 2n ** 53n, 2n ** 64n]) {
    const expected = [-2n, -1n, 0n, 1n].map((offset) => [seam + offset, divisors(seam + offset)]);
    expect([...divisorsInRange(seam - 2n, seam + 1n)]).toEqual(expected);
  }
});
