// Block Lanczos on the symmetric A = M·Mᵀ. From a random block, each step makes a block V that is
// A-orthogonal to all before it, using up about 127 dimensions for two passes over M. When none
// are left, V lies almost in the null space of Mᵀ, and combine.ts does the rest.
// One block P stands for all earlier ones. With S the chosen vectors and W the inverse of VᵀAV on them:
//   V′ = (AV on S, V off S) + V·W·(VᵀA²V on S, VᵀAV off S) + P·(VᵀAV on S)
//   P′ = (P off S) + V·W
import { allocate, allocateZeroed } from '@primekit/runtime/kernel/arena';
import {
  addProduct,
  clearVectors,
  innerProduct,
  SCRATCH_BYTES,
  SQUARE_BYTES,
  splice,
  WIDTH,
} from './blocks';
import { prepareCombining } from './combine';
import { Sparse } from './sparse';
import { CHOSEN, INVERSE, invertLargestPart } from './subspace';

/**
 * The first columns hold a third of the ones, so the iteration leaves them out. Meeting them
 * afterwards costs one each of the WIDTH solutions.
 */
const HEAVY_COLUMNS: u32 = 64;

let light: Sparse = changetype<Sparse>(0);
let v: usize = 0;
let av: usize = 0;
let p: usize = 0;
/** MᵀV */
let image: usize = 0;
let vav: usize = 0;
let vaav: usize = 0;
let coefficients: usize = 0;
let tables: usize = 0;

/** SplitMix64. A generator that is linear over GF(2) would not do. */
function randomWord(counter: u64): u64 {
  let word = counter * ((u64(0x9e3779b9) << 32) | 0x7f4a7c15);
  word = (word ^ (word >> 30)) * ((u64(0xbf58476d) << 32) | 0x1ce4e5b9);
  word = (word ^ (word >> 27)) * ((u64(0x94d049bb) << 32) | 0x133111eb);
  return word ^ (word >> 31);
}

export function startLanczos(matrix: Sparse, seed: u32): void {
  light = matrix.fromColumn(HEAVY_COLUMNS);
  v = allocate(16 * matrix.rows);
  av = allocate(16 * matrix.rows);
  p = allocateZeroed(16 * matrix.rows);
  image = allocate(16 * matrix.columns);
  vav = allocate(SQUARE_BYTES);
  vaav = allocate(SQUARE_BYTES);
  coefficients = allocate(SQUARE_BYTES);
  tables = allocate(SCRATCH_BYTES);
  for (let i: u32 = 0; i < 2 * matrix.rows; i++) {
    store<u64>(v + 8 * i, randomWord((u64(seed) << 32) | i));
  }
  v128.store(CHOSEN, i64x2.splat(-1));
}

// A step is these four calls, in order.

export function multiplyByTranspose(): void {
  light.multiplyTransposed(image, v);
}

export function multiplyByMatrix(): void {
  light.multiply(av, image);
}

/** The dimensions that this step uses up; 0 at the end, or at a breakdown. */
export function chooseSubspace(): u32 {
  innerProduct(vav, v, av, light.rows, tables);
  innerProduct(vaav, av, av, light.rows, tables);
  return invertLargestPart(vav);
}

export function advance(): void {
  const rows = light.rows;
  const chosen = v128.load(CHOSEN);
  splice(vaav, vaav, vav, chosen, WIDTH);
  memory.fill(coefficients, 0, SQUARE_BYTES);
  addProduct(coefficients, INVERSE, vaav, WIDTH, tables);
  clearVectors(vav, v128.not(chosen), WIDTH);

  const next = av;
  splice(next, av, v, chosen, rows);
  addProduct(next, v, coefficients, rows, tables);
  addProduct(next, p, vav, rows, tables);
  clearVectors(p, chosen, rows);
  addProduct(p, v, INVERSE, rows, tables);
  av = v;
  v = next;
}

/** Hands the last V and AV on as candidates. */
export function startCombining(matrix: Sparse): void {
  prepareCombining(matrix, v, av);
}
