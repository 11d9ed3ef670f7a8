// A + C: the leaves that one value of π settles. kernel/easy has a file for each of A, C1 and C2.
// Nearly all the work is in their rows, sums of π(x/pq) over q, which are split by the size of x/pq.
import { iroot } from '@primekit/modular';
import { type Parameters, TABLE_PRIMES } from '../parameters.js';
import { pi } from '../tables.js';
import { progressIn, type Term, uncut, whole } from '../term.js';
import { EASY_SEGMENT_BYTES, NANOSECONDS } from '../tuning.js';
import { easyWorkload } from './workloads.js';

/** C's primes lie above this: the first k are in φ's table, and p³ ≤ x/z leaves only hard leaves. */
function startOfC({ x, z, k, xStar }: Parameters): number {
  return Math.min(xStar, Math.max(...TABLE_PRIMES.slice(0, k), Number(iroot(x / BigInt(z), 3))));
}

/** The rows of C2 and A. The one count is of primes, and its weight is the number of leaves. */
export const easyRows: Term = {
  workload: easyWorkload,

  *prepare({ instance, parameters, cuts }) {
    const sweep = instance.createSweep(cuts, startOfC(parameters), Number(iroot(parameters.x, 3)));
    while (!instance.fillReciprocals(sweep)) yield;
    return sweep;
  },

  *sum({ instance }, span, sweep) {
    instance.beginSweep(sweep, span.firstByte, span.endByte - span.firstByte, EASY_SEGMENT_BYTES);
    while (instance.advanceSweep(sweep)) {
      yield progressIn(span, instance.positionOfSweep(sweep) / 30);
    }
    return {
      sum: instance.sumOfSweep(sweep),
      counts: [BigInt(instance.primesOfSweep(sweep))],
      weights: [instance.leavesOfSweep(sweep)],
    };
  },
};

/** C1, and the part of C2 that is not in rows. */
export const restOfC: Term = {
  workload: ({ z }) => uncut(NANOSECONDS.restOfC * z),

  *sum(tables) {
    const { instance, parameters, cuts } = tables;
    const last = pi(tables, parameters.xStar);
    let sum = 0n;
    for (let b = pi(tables, startOfC(parameters)) + 1; b <= last; b++) {
      sum += instance.sumC1(cuts, b) + instance.sumC2Offset(cuts, b);
      yield;
    }
    return whole(sum);
  },
};
