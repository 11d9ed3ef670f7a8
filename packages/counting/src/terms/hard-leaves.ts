// D = Σ −μ(m) φ(x/(pm), π(p) − 1) over the hard special leaves: m ≤ z < pm and p³m ≤ x, where m's
// prime factors are above p and at most y. φ is read from a sieve up to x/z as its primes go in.
import { progressIn, type Term, type Workload } from '../term.js';
import { hardWorkload } from './workloads.js';

/** The first prime past φ's table is 19, and as m > p, a hard leaf has p⁴ < x. */
const LEAST_X_WITH_LEAVES = 130_321n;

const NO_WORK: Workload = { bytes: 0, grain: 1, nanosecondsBefore: () => 0 };

/** There is a count for each p: the numbers with no factor below it. Its weight is Σ −μ(m). */
export const hardLeaves: Term = {
  workload: (parameters) =>
    parameters.x < LEAST_X_WITH_LEAVES ? NO_WORK : hardWorkload(parameters),

  *prepare({ instance, cuts }) {
    const factors = instance.createFactorTable(cuts);
    while (!instance.fillFactorTable(factors)) yield;
    return instance.createLeafSweep(cuts, factors);
  },

  *sum({ instance }, span, sweep) {
    instance.beginLeafSweep(sweep, span.firstByte, span.endByte);
    let sum = 0n;
    for (let byte = span.firstByte; byte < span.endByte; ) {
      sum += instance.advanceLeafSweep(sweep);
      byte = instance.leafSweepByte(sweep);
      yield progressIn(span, byte);
    }
    const counts = new BigInt64Array(instance.leafPrimeCount(sweep));
    const weights = new BigInt64Array(counts.length);
    for (let i = 0; i < counts.length; i++) {
      counts[i] = instance.leafSurvivors(sweep, i);
      weights[i] = instance.leafSigns(sweep, i);
    }
    return { sum, counts, weights };
  },
};
