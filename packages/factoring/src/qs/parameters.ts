// The quadratic sieve's tuning, by the size of n. Sizes between two rows are interpolated.
import { mustBe } from '@primekit/core';

/** Past this, one core would sieve for many hours. */
export const MOST_SIEVE_DIGITS = 100;

export interface Parameters {
  /** The odd primes in the factor base. More make relations commoner, and more are needed. */
  readonly primeCount: number;
  /** The positions sieved for each polynomial. More spread its cost, but have larger values. */
  readonly length: number;
  /** Smaller primes would take most of the time for few bits, so they are tried on candidates only. */
  readonly leastSieved: number;
  /** How far a candidate may fall short of the largest value, beyond its cofactor. */
  readonly slackBits: number;
  /** A large prime is at most this multiple of the factor base's largest. Larger ones seldom recur. */
  readonly largeMultiple: number;
  /** Cofactors up to this are split into two large primes; 0 allows only one. */
  readonly pairBits: number;
  /** The size aimed at for the primes of A. Smaller ones make larger families, and poorer ones. */
  readonly termPrime: number;
}

type Row = readonly [
  bits: number,
  primeCount: number,
  lengthKiB: number,
  leastSieved: number,
  slackBits: number,
  largeMultiple: number,
  pairBits: number,
  termPrime: number,
  milliseconds: number,
];

// biome-ignore format: a table
const ROWS: readonly Row[] = [
  // The least fixed cost: few primes, and families large enough to hide the host's work.
  [ 64,     48,   3,   9,  4,  20,  0,  200,        0.1],
  [ 76,     80,   4,  14,  5,  20,  0,  200,        0.2],
  [ 96,    160,  10,  30,  7,  20,  0,  500,        0.5],
  [128,    464,  16, 120, 20,  22,  0, 1000,        3.5],
  // The whole interval within the L1 cache.
  [166,   1700,  28, 500, 29,  70,  0, 1500,         42],
  [200,   5600,  32, 800, 34, 120,  0, 2000,        400],
  // The interval and the roots within the L2 cache.
  [233,  19000,  64, 900, 37, 200,  0, 2500,      3_500],
  [251,  31000,  96, 900, 37, 200,  0, 2500,     11_000],
  // Pairs of large primes, which draw level here and keep the factor base and the matrix small.
  [252,  16000,  64, 900, 26, 250, 44, 2500,     11_500],
  [266,  24000,  96, 900, 26, 250, 46, 2500,     33_000],
  [283,  40000, 160, 900, 27, 250, 49, 2500,    105_000],
  [299,  60000, 192, 900, 29, 250, 51, 3000,    350_000],
  [333,  90000, 256, 900, 30, 250, 53, 4000,  4_000_000],
];

/** The kernel takes primes by sixteens, and a long interval by blocks. */
const PRIME_STEP = 16;
const BLOCK_KIB = 32;

const nearestMultiple = (value: number, step: number): number => step * Math.round(value / step);

/** Every column grows about geometrically from one row to the next. */
function rowFor(bits: number): readonly number[] {
  const above = ROWS.findIndex(([rowBits]) => rowBits >= bits);
  if (above <= 0) return ROWS[above === 0 ? 0 : ROWS.length - 1];
  const [low, high] = [ROWS[above - 1], ROWS[above]];
  const share = (bits - low[0]) / (high[0] - low[0]);
  return low.map((value, column) => value ** (1 - share) * high[column] ** share);
}

export function parametersFor(bits: number): Parameters {
  const [, primes, kib, leastSieved, slackBits, largeMultiple, pairBits, termPrime] = rowFor(bits);
  return {
    primeCount: nearestMultiple(primes, PRIME_STEP),
    length: 1024 * nearestMultiple(kib, kib > BLOCK_KIB ? BLOCK_KIB : 1),
    leastSieved,
    slackBits,
    largeMultiple,
    pairBits,
    termPrime,
  };
}

/** What a checkpoint may hold, and so what the kernel must always take. These may only widen. */
const RANGES: Record<keyof Parameters, readonly [least: number, most: number, step?: number]> = {
  primeCount: [48, 90_000, PRIME_STEP],
  length: [3 * 1024, 256 * 1024, 1024],
  leastSieved: [7, 1000],
  slackBits: [3, 40],
  largeMultiple: [9, 300],
  pairBits: [0, 53],
  termPrime: [199, 4001],
};

/** @throws `BAD_DATA` for stored parameters that the sieve cannot work with. */
export function checkParameters(parameters: Parameters): void {
  for (const [name, [least, most, step]] of Object.entries(RANGES)) {
    const value: unknown = parameters?.[name as keyof Parameters];
    const isInRange = typeof value === 'number' && value >= least && value <= most;
    if (isInRange && (!step || value % step === 0)) continue;
    throw mustBe('BAD_DATA', name, `from ${least} to ${most}, as the sieve chose it`, value);
  }
}

/** About how long one core takes over a number of this size. */
export function sieveMilliseconds(bits: number): number {
  return rowFor(bits)[8];
}
