// Points of a Montgomery curve B·y² = x³ + A·x² + x, as x = X/Z alone. Without y, two points can
// be added only where their difference is known. Z is 0 modulo p at the identity modulo p.
//
// A point is four residues: X, Z, and X + Z and X − Z, which every use of it would need.
import { limbAt, limbs, setLimb } from '@primekit/modular/kernel/modulus';
import {
  add,
  allocateResidues,
  multiply,
  normalize,
  residueBytes,
  square,
  subtract,
} from '@primekit/modular/kernel/montgomery';
import { addAndSubtract, multiplyTwo, squareTwo } from '@primekit/modular/kernel/twins';
import { invert } from './gcd';
import { one, residueAt, setInteger, t0, t1, t2, t3 } from './residues';

const MOST_SHORT_LIMBS: i32 = 7;

/** (A + 2)/4. */
let a24: usize = 0;
/** Five points for a chain, a ladder or a sequence to work in. */
let registers: usize = 0;

export function allocatePoints(count: i32): usize {
  return allocateResidues(4 * count);
}

export function preparePoints(): void {
  a24 = allocateResidues(1);
  registers = allocatePoints(5);
}

/** @inline */
export function register(index: u32): usize {
  return residueAt(registers, 4 * index);
}

/** A point's own address is that of its X. @inline */
export function zOf(point: usize): usize {
  return residueAt(point, 1);
}

/** @inline */
function plusOf(point: usize): usize {
  return residueAt(point, 2);
}

/** @inline */
function minusOf(point: usize): usize {
  return residueAt(point, 3);
}

/** a + b and a − b. For a short modulus, a loop is quicker than two calls through pointers. @inline */
function combine(sum: usize, difference: usize, a: usize, b: usize): void {
  if (limbs > MOST_SHORT_LIMBS) addAndSubtract(sum, difference, a, b);
  else {
    for (let i = 0, end = limbs; i < end; i++) {
      const x = limbAt(a, i);
      const y = limbAt(b, i);
      setLimb(sum, i, x + y);
      setLimb(difference, i, x - y);
    }
  }
}

/** @inline */
function complete(point: usize): void {
  combine(plusOf(point), minusOf(point), point, zOf(point));
}

export function copyPoint(out: usize, point: usize): void {
  const bytes: usize = 4 * residueBytes();
  for (let at: usize = 0; at < bytes; at += 16) v128.store(out + at, v128.load(point + at));
}

export function doublePoint(out: usize, point: usize): void {
  squareTwo(t0, plusOf(point), t1, minusOf(point));
  subtract(t2, t0, t1);
  multiplyTwo(t3, t2, a24, out, t0, t1);
  add(t3, t3, t1);
  multiply(zOf(out), t2, t3);
  complete(out);
}

/** `out` may be p or q, but not their difference. */
export function addPoints(out: usize, p: usize, q: usize, difference: usize): void {
  multiplyTwo(t0, minusOf(p), plusOf(q), t1, plusOf(p), minusOf(q));
  combine(t2, t3, t0, t1);
  squareTwo(t2, t2, t3, t3);
  multiplyTwo(out, t2, zOf(difference), zOf(out), t3, difference);
  complete(out);
}

/** Montgomery's ladder: leaves k·P in register 0 and (k + 1)·P in register 1, for k ≥ 1. */
export function climb(point: usize, k: u64): void {
  copyPoint(register(0), point);
  doublePoint(register(1), point);
  for (let place = 62 - i32(clz(k)); place >= 0; place--) {
    const bit = u32(k >> place) & 1;
    addPoints(register(1 - bit), register(0), register(1), point);
    doublePoint(register(bit), register(bit));
  }
}

export function scalePoint(point: usize, k: f64): void {
  climb(point, u64(k));
  copyPoint(point, register(0));
}

/** @inline */
function cube(out: usize, a: usize): void {
  square(out, a);
  multiply(out, out, a);
}

/**
 * Suyama's curve, whose order is a multiple of 12: with u = σ² − 5 and v = 4σ, the point is
 * (u³ : v³) and (A + 2)/4 = (v − u)³(3u + v)/(16u³v). Returns false if that division fails.
 */
export function chooseCurve(point: usize, sigma: f64): bool {
  const u = t2;
  const v = t3;
  setInteger(t0, sigma);
  square(t0, t0);
  setInteger(t1, 5);
  subtract(u, t0, t1);
  normalize(u, u);
  setInteger(v, 4 * sigma);
  cube(point, u);
  cube(zOf(point), v);
  complete(point);
  subtract(t0, v, u);
  cube(a24, t0);
  setInteger(t0, 3);
  multiply(t0, t0, u);
  add(t0, t0, v);
  multiply(a24, a24, t0);
  setInteger(t0, 64 * sigma);
  multiply(t0, t0, point);
  if (!invert(t0, t0)) return false;
  multiply(a24, a24, t0);
  return true;
}

/**
 * The singular curve with A = −2 is the multiplicative group: w is the point ((w + 1)² : (w − 1)²).
 * Turns the w in a point's X into that point, so that p − 1 can share ECM's second stage.
 */
export function chooseSingularCurve(point: usize): void {
  setInteger(a24, 0);
  add(t0, point, one);
  subtract(t1, point, one);
  square(point, t0);
  square(zOf(point), t1);
  complete(point);
}
