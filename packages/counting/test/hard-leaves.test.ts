import { expect, test } from 'vitest';
import { naivePrimes } from '../../../test/support/naive';
import { chooseParameters, parametersFor } from '../src/parameters';
import { hardLeaves } from '../src/terms/hard-leaves';
import { naiveD, sumOf, tallyOf, testAgainstDefinition } from './definitions';

const evaluate = (parameters) => sumOf([hardLeaves], parameters);
const primes = naivePrimes(65_536);

/** μ(m), or 0 unless m's factors are above p and at most y. */
function moebius(m, p, y) {
  let mu = 1;
  for (const q of primes) {
    if (q * q > m) break;
    if (m % q !== 0) continue;
    m /= q;
    if (q <= p || m % q === 0) return 0;
    mu = -mu;
  }
  return m > p && m <= y ? -mu : 0;
}

/** The leaves from `low` to before `high`, with φ counted from `low`. */
function naivePiece({ x, y, z }, low, high) {
  const isLeft = new Uint8Array(high - low).fill(1);
  let sum = 0;
  for (const p of primes) {
    const dividend = x / BigInt(p);
    const greatest = Math.min(z, Number(dividend / BigInt(Math.max(low, p * p))));
    const least = Math.max(p, z / p, Number(dividend / BigInt(high)));
    for (let m = greatest, n = low, phi = 0; p >= 19 && m > least; m--) {
      const mu = moebius(m, p, y);
      if (mu === 0) continue;
      for (const leaf = Number(dividend / BigInt(m)); n <= leaf; n++) phi += isLeft[n - low];
      sum -= mu * phi;
    }
    for (let i = (p - (low % p)) % p; i < high - low; i += p) isLeft[i] = 0;
  }
  return BigInt(sum);
}

test('D meets its definition around the first hard leaves and fourth powers', () => {
  for (const edge of [19n ** 4n, 19n ** 3n * 23n, 23n ** 3n * 29n, 23n ** 4n, 131n ** 4n]) {
    for (const x of [edge - 1n, edge, edge + 1n]) {
      const parameters = chooseParameters(x);
      expect(evaluate(parameters), `x = ${x}`).toBe(naiveD(parameters));
    }
  }
});

testAgainstDefinition('D', [hardLeaves], naiveD);

test('D is that of primecount, over many pieces', () => {
  const [x, y, z] = [10 ** 15, 737_200, 1_474_400];
  // primecount's k is 8, so its D lacks the leaves of 19.
  const period = 510_510;
  const phi = [0];
  for (let n = 1; n <= period; n++) {
    phi.push(phi[n - 1] + Number([2, 3, 5, 7, 11, 13, 17].every((q) => n % q !== 0)));
  }
  let expected = 23_628_309_295_271;
  for (let m = z; 19 * m > z; m--) {
    const n = Math.floor(x / (19 * m));
    expected -= moebius(m, 19, y) * (Math.floor(n / period) * phi[period] + phi[n % period]);
  }
  expect(evaluate(parametersFor(BigInt(x), y, z))).toBe(BigInt(expected));
});

// From x = 2^58 up, x/p is on both sides of 2^53.
test.each([
  [10n ** 12n, 0],
  [10n ** 13n, 100_000],
  [2n ** 58n, 2 ** 29],
  [2n ** 64n - 1n, 2 ** 31],
  [2n ** 64n - 1n, 2 ** 34],
])('a piece of D at %i, from byte %i, across a seam', (x, firstByte) => {
  const parameters = parametersFor(x, 0, 1.5 * Math.cbrt(Number(x)));
  const endByte = firstByte + 32_768 + 1024;
  const { sum } = tallyOf(hardLeaves, parameters, { firstByte, endByte });
  expect(sum).not.toBe(0n);
  expect(sum).toBe(naivePiece(parameters, 30 * firstByte, 30 * endByte));
});
