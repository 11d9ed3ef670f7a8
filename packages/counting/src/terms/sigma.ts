// Σ = Σ₀ + ... + Σ₆: the trivial leaves, and what is left over when A and B are put in their simple
// forms. Four parts are polynomials in a few values of π, and three are short sums over primes.
import { iroot, isqrt } from '@primekit/modular';
import { pi } from '../tables.js';
import { type Term, uncut, whole } from '../term.js';
import { NANOSECONDS } from '../tuning.js';
import { sievedPi } from './b.js';

const pairsAmong = (n: bigint): bigint => (n * (n - 1n)) / 2n;
const squaresBelow = (n: bigint): bigint => (n * (n - 1n) * (2n * n - 1n)) / 6n;

export const sigma: Term = {
  workload: ({ x }) => uncut((NANOSECONDS.bByte * Math.sqrt(Number(x))) / 30),

  *sum(tables) {
    const { instance, parameters, cuts } = tables;
    const { x, y, xStar } = parameters;
    const piOfRoot = yield* sievedPi(instance, isqrt(x));
    const places = [y, iroot(x, 3), isqrt(x / BigInt(y)), xStar];
    const [a, b, c, d] = places.map((place) => BigInt(pi(tables, Number(place))));
    const sigma0 = a - 1n + pairsAmong(piOfRoot) - pairsAmong(a);
    const sigma1 = pairsAmong(a - b);
    const sigma2 = a * (b - d - pairsAmong(c) + pairsAmong(d));
    const sigma3 = squaresBelow(b) - b - squaresBelow(d) + d;
    const sigma4To6 = instance.sigmaOverPrimes(cuts, Number(d) + 1, Number(b));
    return whole(sigma0 + sigma1 + sigma2 + sigma3 + sigma4To6);
  },
};
