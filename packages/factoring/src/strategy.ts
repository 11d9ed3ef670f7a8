/**
 * The default strategy. A part goes down the table, skipping the rows that are meant for longer
 * numbers, and a part below 2^64 leaves it for the one-word kernel.
 *
 * A row starts at the size where its cost falls below its chance of success times what the
 * quadratic sieve would take.
 */
import { MOST_SIEVE_DIGITS } from './qs/parameters.js';
import { ecm, fermat, type Plan, POWERS, pMinus1, type Row, SIEVE, trial } from './stages.js';

/** A B1 for ECM, and the curves that find about two in three factors of that many digits. */
export const ECM_LEVELS = [
  { digits: 8, b1: 150, curves: 5 },
  { digits: 10, b1: 300, curves: 6 },
  { digits: 12, b1: 700, curves: 12 },
  { digits: 14, b1: 1500, curves: 28 },
  { digits: 17, b1: 5000, curves: 36 },
  { digits: 20, b1: 11_000, curves: 90 },
  { digits: 23, b1: 25_000, curves: 180 },
  { digits: 25, b1: 50_000, curves: 260 },
  { digits: 30, b1: 250_000, curves: 600 },
  { digits: 35, b1: 1_000_000, curves: 1400 },
  { digits: 40, b1: 3_000_000, curves: 4200 },
  { digits: 45, b1: 11_000_000, curves: 9200 },
  { digits: 50, b1: 43_000_000, curves: 15_600 },
];

/** ECM at rising bounds. The last level repeats for ever, with other curves each time. */
export function risingEcm(level: number, seed = 0): Row {
  const { b1, curves } = ECM_LEVELS[Math.min(level, ECM_LEVELS.length - 1)];
  return { stage: ecm(b1, curves, seed + level) };
}

function levelFor(digits: number): number {
  return ECM_LEVELS.findIndex((level) => level.digits === digits);
}

const ecmTo = (digits: number): Row['stage'] => risingEcm(levelFor(digits)).stage;

export const isBeyondSieve = (n: bigint): boolean => n >= 10n ** BigInt(MOST_SIEVE_DIGITS);

const ALWAYS = Number.POSITIVE_INFINITY;

// biome-ignore format: one row a line, in columns
const table = (): Row[] => [
  { fromBits:      0, stage: trial(2 ** 13),     cheapToBits: ALWAYS },
  { fromBits:    256, stage: trial(2 ** 16),     cheapToBits: ALWAYS },
  { fromBits:   4096, stage: POWERS,             cheapToBits: ALWAYS },
  { fromBits:   4096, stage: trial(2 ** 20),     cheapToBits: ALWAYS },
  { fromBits: 32_768, stage: trial(2 ** 24),     cheapToBits: ALWAYS },
  { fromBits:    130, stage: fermat(2 ** 12),    cheapToBits: ALWAYS },
  { fromBits:      0, stage: ecmTo(8),           cheapToBits: ALWAYS },
  { fromBits:    112, stage: ecmTo(10),          cheapToBits: ALWAYS },
  { fromBits:    140, stage: pMinus1(3000, 1e5), cheapToBits: ALWAYS },
  { fromBits:    142, stage: ecmTo(12),          cheapToBits: ALWAYS },
  { fromBits:    175, stage: pMinus1(1e5, 2e6) },
  { fromBits:    175, stage: ecmTo(14) },
  { fromBits:    198, stage: ecmTo(17) },
  { fromBits:    226, stage: ecmTo(20) },
  { fromBits:    235, stage: pMinus1(1e6, 5e7) },
  { fromBits:    252, stage: ecmTo(23) },
  { fromBits:    277, stage: ecmTo(25) },
  { fromBits:    303, stage: ecmTo(30) },
  { fromBits:      0, stage: SIEVE,              cheapToBits: 145, isBeyond: isBeyondSieve },
];

let rows: Row[] | undefined;

export const defaultPlan: Plan = (index) => {
  rows ??= table();
  return rows[index] ?? risingEcm(levelFor(35) + index - rows.length);
};
