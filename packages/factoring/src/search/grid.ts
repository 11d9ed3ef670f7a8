// The shape of stage 2 by polynomials, which tests every baby step against every giant step.
import { MOST_GRID_TURNS, TERM_PRODUCTS } from './tuning.js';

/** 2·3·5·7·11, and the count of numbers below half of it and prime to it. */
const WHEEL = 2310;
const WHEEL_BABIES = 240;
/** kernel/curves/remainders.ts adds up to 127 terms exactly. */
const MOST_DEGREE = 120;

// What the other parts cost, in products.
const BABY_PRODUCTS = 14;
const GIANT_PRODUCTS = 10;
const COEFFICIENT_PRODUCTS = 0.65;
const POWER_PRODUCTS = 2.6;
const VALUE_PRODUCTS = 3;
const SETUP_PRODUCTS = 3000;

export interface Grid {
  /** D. The baby steps are the numbers below D/2 and prime to it. */
  readonly giantStep: number;
  readonly babyCount: number;
  /** The giant steps are this multiple of D and those after it, an even number in all. */
  readonly firstGiant: number;
  readonly giantCount: number;
  /** The roots of each polynomial. There is an even number of those too. */
  readonly degree: number;
  /** Estimates for one giant step, and for the whole stage. */
  readonly giantProducts: number;
  readonly products: number;
}

function gridOf(b1: number, b2: number, turns: number, degree: number): Grid {
  const giantStep = turns * WHEEL;
  const babyCount = turns * WHEEL_BABIES;
  const firstGiant = Math.max(1, Math.round(b1 / giantStep));
  const giantCount = 2 * Math.ceil((Math.round(b2 / giantStep) - firstGiant + 1) / 2);
  const giantProducts =
    GIANT_PRODUCTS +
    degree * POWER_PRODUCTS +
    babyCount * (TERM_PRODUCTS + VALUE_PRODUCTS / degree);
  const babyProducts = BABY_PRODUCTS + degree * COEFFICIENT_PRODUCTS;
  const products = SETUP_PRODUCTS + babyCount * babyProducts + giantCount * giantProducts;
  return { giantStep, babyCount, firstGiant, giantCount, degree, giantProducts, products };
}

/** The grid that covers the primes above b1 and up to b2 in the fewest products. */
export function chooseGrid(b1: number, b2: number): Grid {
  let best = gridOf(b1, b2, 1, MOST_DEGREE);
  for (let turns = 1; turns <= MOST_GRID_TURNS; turns++) {
    for (let degree = 10; degree <= MOST_DEGREE; degree += 10) {
      if ((turns * WHEEL_BABIES) % (2 * degree) !== 0) continue;
      const grid = gridOf(b1, b2, turns, degree);
      if (grid.products < best.products) best = grid;
    }
  }
  return best;
}

/** (j − 1)/2 for each baby step j. */
export function babyPlaces({ giantStep }: Grid): number[] {
  const places: number[] = [];
  for (let j = 1; 2 * j < giantStep; j += 2) {
    if (j % 3 && j % 5 && j % 7 && j % 11) places.push(j >> 1);
  }
  return places;
}
