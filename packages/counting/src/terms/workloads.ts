// Where along their sieves the terms spend their time. Rough estimates will do: they only decide
// where pieces are cut, and how fast the progress seems.
import { clamp } from '@primekit/core';
import type { Parameters } from '../parameters.js';
import type { Workload } from '../term.js';
import { EASY_SEGMENT_BYTES, NANOSECONDS } from '../tuning.js';

/** D's counters come in groups of this many bytes. */
const HARD_GRAIN = 512;

/** The primes from some p to this many times p are estimated together. */
const BAND_RATIO = 1.3;

/** Stands for some primes p, each with the leaves x/pm for some of the m from `least` to `most`. */
interface Band {
  readonly primes: number;
  readonly p: number;
  readonly least: number;
  readonly most: number;
}

const roughPi = (n: number): number => n / Math.max(1, Math.log(n) - 1);

function bandsOf(first: number, last: number, boundsAt: (p: number) => [number, number]): Band[] {
  const bands: Band[] = [];
  for (let from = first; from < last; from *= BAND_RATIO) {
    const to = Math.min(last, from * BAND_RATIO);
    const p = Math.sqrt(from * to);
    const [least, most] = boundsAt(p);
    bands.push({ primes: roughPi(to) - roughPi(from), p, least, most });
  }
  return bands;
}

/** The time for the leaves below n, from that for one p's leaves with m between two bounds. */
function leavesBelow(
  n: number,
  x: number,
  bands: readonly Band[],
  nanoseconds: (p: number, from: number, to: number) => number,
): number {
  let total = 0;
  for (const { primes, p, least, most } of bands) {
    const from = Math.max(least, x / (p * n));
    if (from < most) total += primes * nanoseconds(p, from, most);
  }
  return total;
}

/** The sieving is spread evenly, but nearly all the leaves lie in the first few hundredths. */
export function hardWorkload({ x: exactX, z }: Parameters): Workload {
  const x = Number(exactX);
  const bands = bandsOf(19, x ** (1 / 4), (p) => [Math.max(p, z / p), Math.min(z, x / p ** 3)]);
  // Mertens's share of the m has no factor up to p, until little but the primes is left.
  const ofRun = (p: number, from: number, to: number): number =>
    NANOSECONDS.hardLeaf * (to - from) * Math.max(0.5 / Math.log(p), 0.8 / Math.log(z));
  const grains = Math.floor(Number(exactX / BigInt(z + 1)) / (30 * HARD_GRAIN)) + 1;
  return {
    bytes: HARD_GRAIN * grains,
    grain: HARD_GRAIN,
    nanosecondsBefore: (byte) =>
      NANOSECONDS.hardByte * byte + leavesBelow(30 * byte, x, bands, ofRun),
  };
}

/** Leaves crowd near x^(1/3), and thin out toward √x. */
export function easyWorkload({ x: exactX, y, xStar }: Parameters): Workload {
  const x = Number(exactX);
  const bands = bandsOf(Math.cbrt(x / y), Math.cbrt(x), (p) => {
    const root = Math.sqrt(x / p);
    return p > xStar ? [p, root] : [clamp(x / p ** 3, p, x / (p * y)), Math.min(root, y)];
  });
  const ofRun = (p: number, from: number, to: number): number => {
    const visits = (x / p / from - x / p / to) / (30 * EASY_SEGMENT_BYTES);
    return NANOSECONDS.easyLeaf * (roughPi(to) - roughPi(from)) + NANOSECONDS.easyVisit * visits;
  };
  return {
    bytes: Math.floor(Math.sqrt(x) / 30) + 1,
    grain: 1,
    nanosecondsBefore: (byte) =>
      NANOSECONDS.easyByte * byte + leavesBelow(30 * byte, x, bands, ofRun),
  };
}

/** The sieving is spread evenly, and the quotients crowd just above √x. */
export function bWorkload({ x: exactX }: Parameters, bytes: number): Workload {
  const x = Number(exactX);
  const root = Math.sqrt(x);
  const divisorsBelow = (n: number): number => roughPi(root) - roughPi(Math.min(root, x / n));
  return {
    bytes,
    grain: 1,
    nanosecondsBefore: (byte) =>
      NANOSECONDS.bByte * byte + NANOSECONDS.bDivisor * divisorsBelow(30 * byte),
  };
}
