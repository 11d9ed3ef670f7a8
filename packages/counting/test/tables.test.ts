import { expect, test } from 'vitest';
import { naivePrimes } from '../../../test/support/naive.js';
import { pi } from '../src/tables.js';
import { ordinaryLeaves } from '../src/terms/ordinary-leaves.js';
import { sumOf, tablesFor } from './definitions.js';

// The sieve's segments and the list's calls both end at 3,932,166.
const LIMITS = [0, 1, 2, 4, 5, 6, 7, 241, 246, 247, 251, 3_932_166, 3_932_167, 4_000_000];
const allPrimes = naivePrimes(4_000_000);

test.each(LIMITS)('the π table up to %i', (limit) => {
  const tables = tablesFor({ x: 0n, y: limit, z: limit, k: 0, xStar: 0 });
  const primes = allPrimes.filter((prime) => prime <= limit);
  const wrong = primes.filter(
    (prime, before) => pi(tables, prime - 1) !== before || pi(tables, prime) !== before + 1,
  );
  expect(wrong).toEqual([]);
  expect(pi(tables, limit)).toBe(primes.length);
});

// A prime that was wrong or missing would change its leaf.
test.each(LIMITS)('the primes up to %i', (limit) => {
  const x = 10 ** 15;
  const parameters = { x: BigInt(x), y: limit, z: limit, k: 0, xStar: 0 };
  let expected = x;
  const visit = (n, sign, from) => {
    for (let i = from; n * allPrimes[i] <= limit; i++) {
      expected += sign * Math.floor(x / (n * allPrimes[i]));
      visit(n * allPrimes[i], -sign, i + 1);
    }
  };
  visit(1, -1, 0);
  expect(sumOf([ordinaryLeaves], parameters)).toBe(BigInt(expected));
});
