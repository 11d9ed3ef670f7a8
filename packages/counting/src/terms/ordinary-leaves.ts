// Φ₀ = Σ μ(n) φ(x/n, k), over the squarefree n ≤ z whose factors lie above the kth prime and up to y.
import { type Term, uncut, whole } from '../term.js';
import { NANOSECONDS } from '../tuning.js';

export const ordinaryLeaves: Term = {
  workload: ({ z }) => uncut(NANOSECONDS.ordinaryLeaves * z),

  *sum({ instance, parameters, cuts }) {
    const walk = instance.createOrdinaryLeaves(cuts, parameters.k);
    let sum = 0n;
    while (!instance.areOrdinaryLeavesSummed(walk)) {
      sum += instance.sumOrdinaryLeaves(walk);
      yield;
    }
    return whole(sum);
  },
};
