// The rules of src/rules.ts in the form that a sieve needs: how a value changes when one more
// factor p is found. Values are integers below 2^53, so floating-point arithmetic on them is exact.
import { Kind } from './kind';

/** The value at p, in each lane. @inline */
export function atPrimes(kind: Kind, primes: v128): v128 {
  const one = f64x2.splat(1);
  if (kind === Kind.Totient || kind === Kind.Carmichael) return f64x2.sub(primes, one);
  if (kind === Kind.Radical) return primes;
  if (kind === Kind.DivisorSum) return f64x2.add(primes, one);
  return f64x2.splat(kind === Kind.DivisorCount ? 2 : -1);
}

/** The value at `power`, a higher power of p, from the value at the power before it. */
export function atNextPower(kind: Kind, p: f64, power: f64, before: f64): f64 {
  if (kind === Kind.Totient) return before * p;
  if (kind === Kind.Carmichael) return power === 8 ? before : before * p;
  if (kind === Kind.Moebius) return 0;
  if (kind === Kind.Liouville) return -before;
  if (kind === Kind.Radical) return before;
  return before + (kind === Kind.DivisorCount ? 1 : power);
}

/** Stein's gcd, after one division to bring the two to the same size. */
export function lcm(a: f64, b: f64): f64 {
  let x = u64(i64(min(a, b)));
  let y = u64(i64(max(a, b))) % x;
  if (y === 0) return max(a, b);
  const twos = ctz(x | y);
  x >>= ctz(x);
  y >>= ctz(y);
  while (x !== y) {
    const difference = i64(x - y);
    x = min(x, y);
    y = u64(abs(difference)) >> ctz(u64(difference));
  }
  return (a / f64(i64(x << twos))) * b;
}
