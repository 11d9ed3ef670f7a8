// Gcds with N and inverses, by Bernstein and Yang's division steps. A limb's worth of steps depends
// only on the lowest limbs, so it is worked out in registers and applied to whole numbers at once.
import {
  inverse,
  limbAt,
  limbBits,
  limbMask,
  limbs,
  modulus,
  setLimb,
} from '@primekit/modular/kernel/modulus';
import { allocateResidues, copy, multiply, normalize } from '@primekit/modular/kernel/montgomery';
import { radix, residueAt, setPlain } from './residues';

// Signed plain numbers. For the argument a: gcd(f, g) = gcd(a, N), d·a ≡ f·R² and e·a ≡ g·R².
let f: usize = 0;
let g: usize = 0;
let d: usize = 0;
let e: usize = 0;
/** The limbs that f and g still need. The last holds the sign, and those above it are zero. */
let length: i32 = 0;

export function prepareGcd(): void {
  f = allocateResidues(4);
  g = residueAt(f, 1);
  d = residueAt(f, 2);
  e = residueAt(f, 3);
}

/** −1 for a negative number, else 0. @inline */
function signOf(x: usize): i64 {
  return limbAt(x, limbs - 1) >> 63;
}

function equals(x: usize, limb: i64): bool {
  for (let i = 1; i < limbs; i++) if (limbAt(x, i) !== 0) return false;
  return limbAt(x, 0) === limb;
}

function negate(x: usize): void {
  let sum: i64 = 0;
  for (let i = 0; i < limbs; i++) {
    sum = (sum >> limbBits) - limbAt(x, i);
    setLimb(x, i, sum & limbMask());
  }
  setLimb(x, limbs - 1, sum);
}

/** The multiple of N that clears the low limb of u·d + v·e and leaves the quotient reduced. */
function clearing(u: i64, v: i64): i64 {
  const lift = (u & signOf(d)) + (v & signOf(e));
  return lift - (((u * limbAt(d, 0) + v * limbAt(e, 0)) * inverse + lift) & limbMask());
}

/** x, y = (u·x + v·y + m·N, q·x + r·y + k·N), less their low limbs, which are zero. @inline */
function transform(
  x: usize,
  y: usize,
  size: i32,
  u: i64,
  v: i64,
  m: i64,
  q: i64,
  r: i64,
  k: i64,
): void {
  const width = limbBits;
  const mask = limbMask();
  let first: i64 = 0;
  let second: i64 = 0;
  for (let i = 0; i < size; i++) {
    const xLimb = limbAt(x, i);
    const yLimb = limbAt(y, i);
    const n = limbAt(modulus, i);
    first += u * xLimb + v * yLimb + m * n;
    second += q * xLimb + r * yLimb + k * n;
    if (i > 0) {
      setLimb(x, i - 1, first & mask);
      setLimb(y, i - 1, second & mask);
    }
    first >>= width;
    second >>= width;
  }
  setLimb(x, size - 1, first);
  setLimb(y, size - 1, second);
}

/** Whether the last limb of f or g is only a sign. @inline */
function endsInSign(x: usize): bool {
  return u64(limbAt(x, length - 1) + 1) <= 1;
}

function dropLastLimb(x: usize): void {
  setLimb(x, length - 2, limbAt(x, length - 2) + (limbAt(x, length - 1) << limbBits));
  setLimb(x, length - 1, 0);
}

/** Steps until g is 0, and returns whether the gcd, left in f, is 1. */
function descend(a: usize, withCofactors: bool): bool {
  copy(f, modulus);
  normalize(g, a);
  length = limbs;
  let delta: i64 = 1;
  while (!equals(g, 0)) {
    let lowF = limbAt(f, 0);
    let lowG = limbAt(g, 0);
    // The rows (u, v) and (q, r) of the steps' matrix, as u + v·2^32 and q + r·2^32.
    let rowF: i64 = 1;
    let rowG: i64 = i64(1) << 32;
    for (let step = limbBits; step > 0; step--) {
      // Masks, since no predictor could guess these.
      const odd = -(lowG & 1);
      const positive = -delta >> 63;
      const swap = odd & positive;
      lowG += ((lowF ^ positive) - positive) & odd;
      rowG += ((rowF ^ positive) - positive) & odd;
      lowF += lowG & swap;
      rowF = (rowF + (rowG & swap)) << 1;
      lowG >>= 1;
      delta = (delta ^ swap) - swap + 1;
    }
    const u = i64(i32(rowF));
    const v = (rowF - u) >> 32;
    const q = i64(i32(rowG));
    const r = (rowG - q) >> 32;
    transform(f, g, length, u, v, 0, q, r, 0);
    if (withCofactors) transform(d, e, limbs, u, v, clearing(u, v), q, r, clearing(q, r));
    if (length > 1 && endsInSign(f) && endsInSign(g)) {
      dropLastLimb(f);
      dropLastLimb(g);
      length--;
    }
  }
  if (limbAt(f, length - 1) < 0) {
    negate(f);
    negate(d);
  }
  return equals(f, 1);
}

export function isUnit(a: usize): bool {
  return descend(a, false);
}

/** Returns whether a has an inverse. If not, `out` stays as it was. */
export function invert(out: usize, a: usize): bool {
  setPlain(d, 0);
  copy(e, radix);
  if (!descend(a, true)) return false;
  normalize(out, d);
  return true;
}

/** The gcd that `isUnit` or `invert` last met, as a residue: so 0 stands for N. */
export function lastGcd(): usize {
  multiply(g, f, radix);
  return g;
}
