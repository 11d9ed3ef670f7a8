import { runToEnd } from '@primekit/runtime';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { naivePowMod } from '../../../test/support/naive.js';
import { climbTo, lucasSteps, powerSteps, withRing } from '../src/ladders.js';
import { mod } from '../src/residue.js';
import { MOST_KERNEL_BITS } from '../src/tuning.js';
import { ones } from './integers';

const upTo = (most) => fc.integer({ min: 1, max: most }).chain((bits) => fc.bigInt(0n, ones(bits)));

function checkPower(base, exponent, n) {
  expect(runToEnd(powerSteps(base, exponent, n))).toBe(naivePowMod(mod(base, n), exponent, n));
}

function checkLucas(p, index, n) {
  let [v, next] = [mod(2n, n), mod(p, n)];
  for (let k = 0n; k < index; k++) [v, next] = [next, mod(p * next - v, n)];
  expect(runToEnd(lucasSteps(p, index, n))).toBe(v);
}

test('powers and Lucas sequences agree with BigInt', () => {
  fc.assert(
    fc.property(upTo(700), upTo(700), upTo(400), (n, a, exponent) => {
      for (const base of [2n, a, -a]) checkPower(base, exponent, n | 1n);
      checkLucas(a - n, exponent % 200n, n | 1n);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('every length of modulus, with all bits set', () => {
  for (let bits = 1; bits <= 600; bits++) {
    for (const base of [0n, 2n, -2n]) checkPower(base, ones(bits % 70), ones(bits));
  }
});

test.each([MOST_KERNEL_BITS, MOST_KERNEL_BITS + 1])('%i bits, where BigInt takes over', (bits) => {
  const n = ones(bits) - 2n;
  for (const exponent of [0n, 1n, 0xb5e3n]) checkPower(-n / 7n, exponent, n);
  for (const index of [0n, 1n, 22n]) checkLucas(-n / 7n, index, n);
});

test.each([7, 81, 257, 258, MOST_KERNEL_BITS + 1])('a ring of %i bits', (bits) => {
  const n = ones(bits) - 2n;
  const bases = [2n, n / 3n, -1n, n + 1n];
  function* check(ring) {
    const ladder = ring.powers(bases);
    const expectPowers = (k) =>
      expect(ladder.terms.map((term) => ring.read(term))).toEqual(
        bases.map((base) => naivePowMod(mod(base, n), k, n)),
      );
    yield* climbTo(ring, ladder, 3);
    expectPowers(0b10111n);
    for (const bit of [2, 1, 0]) ladder.climb(bit + 1, bit);
    expectPowers(0b10111011n);
    expect(ladder.terms.slice(2).map((term) => ring.compare(term, ring.one))).toEqual([-1, 1]);
    const compare = (a, b) => ring.compare(ring.residue(a), ring.residue(b));
    const a = n / 5n;
    expect([compare(a, a - n), compare(a, -a), compare(a, a + 1n), compare(0n, n)]).toEqual([
      1, -1, 0, 1,
    ]);
  }
  runToEnd(withRing(n, 0b10111011n, check));
});

test('paused powers keep their own state', () => {
  const jobs = [3217, 4253].map((p) => powerSteps(3n, ones(p) - 1n, ones(p)));
  for (const job of jobs) expect(job.next().done).toBe(false);
  checkPower(5n, 1000n, ones(89));
  // Both moduli are Mersenne primes.
  expect(jobs.map(runToEnd)).toEqual([1n, 1n]);
});
