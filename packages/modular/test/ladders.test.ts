import { runToEnd } from '@primekit/runtime';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { naivePowMod } from '../../../test/support/naive.js';
import { lucasSteps, powerSteps } from '../src/ladders.js';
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

test('paused powers keep their own state', () => {
  const jobs = [3217, 4253].map((p) => powerSteps(3n, ones(p) - 1n, ones(p)));
  for (const job of jobs) expect(job.next().done).toBe(false);
  checkPower(5n, 1000n, ones(89));
  // Both moduli are Mersenne primes.
  expect(jobs.map(runToEnd)).toEqual([1n, 1n]);
});
