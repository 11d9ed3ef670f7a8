// Lenstra's elliptic curve method. Each curve is a group of a new order near p, and so a new chance
// that the order is smooth. A curve depends only on the seed and its number, so any thread or
// machine can run any span of them.
import type { Integer } from '@primekit/core';
import type { Steps, Task } from '@primekit/runtime';
import { chainsFor } from './chains.js';
import { type Bounds, type Plan, planFor } from './plan.js';
import { inRing, type Ring, rootOf } from './ring.js';
import { type Group, SmoothSearch } from './smooth-search.js';

export interface CurveSetup extends Bounds {
  /** Odd, and at least 3. */
  readonly n: bigint;
  readonly seed: Integer;
}

/** The curves numbered from `first`, which counts from 0. */
export interface CurveSpan {
  readonly first: number;
  readonly count: number;
}

export interface CurveFind {
  /** A proper divisor of n. */
  readonly divisor: bigint;
  readonly curve: number;
}

/** Some smaller σ give singular curves. */
const LEAST_SIGMA = 6;
/** Odd, and 2^46 over the golden ratio: it sets the curves of nearby seeds far apart. */
const SEED_SPACING = 0x278d_de6e_5fd3n;
const SEED_BITS = 46;

/** Suyama's σ for curve 0. Each curve after it takes the next. */
function firstSigma(seed: Integer): number {
  return LEAST_SIGMA + Number(BigInt.asUintN(SEED_BITS, BigInt(seed) * SEED_SPACING));
}

function pointsOf(ring: Ring): Group {
  const { kernel } = ring;
  return {
    productsPerPrime: 150,
    multiplier(block) {
      block.chains ??= chainsFor(ring, block.primes);
      const { code, starts } = block.chains;
      const at = ring.load(code);
      return (point, from, to) => kernel.followChains(point, at + starts[from], at + starts[to]);
    },
    scale: kernel.scalePoint,
    isAlive: kernel.isPointAlive,
    toPoint() {},
  };
}

function* tryCurves(
  ring: Ring,
  plan: Plan,
  sigma: number,
  { first, count }: CurveSpan,
): Steps<CurveFind | undefined> {
  const search = new SmoothSearch(ring, plan, pointsOf(ring));
  for (let curve = first; curve < first + count; curve++) {
    const isChosen = ring.kernel.chooseCurve(search.origin, sigma + curve);
    yield;
    const gcd = isChosen ? yield* search.run() : ring.gcd();
    const divisor = gcd === ring.modulus ? rootOf(gcd) : gcd;
    if (divisor) return { divisor, curve };
  }
  return undefined;
}

/** Runs spans of curves, each up to its first find. The spans of one job share a plan. */
export const curveTask: Task<CurveSetup, CurveSpan, CurveFind | undefined> = {
  name: 'curves',
  start(setup) {
    const plan = planFor(setup);
    const sigma = firstSigma(setup.seed);
    return (span) => inRing(setup.n, (ring) => tryCurves(ring, plan, sigma, span));
  },
};
