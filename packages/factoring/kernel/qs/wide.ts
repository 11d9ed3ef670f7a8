// Integers as wide as a root, in two's complement and little-endian 32-bit words.
import { ROOT_BYTES } from './records';

/** @inline */
export function copyWide(target: usize, source: usize): void {
  v128.store(target, v128.load(source));
  store<u64>(target, load<u64>(source, 16), 16);
}

/** @inline */
export function setWide(target: usize, value: u32): void {
  v128.store(target, i64x2.splat(0));
  store<u64>(target, 0, 16);
  store<u32>(target, value);
}

/** target += k · source. The two may be the same. */
export function addMultiple(target: usize, source: usize, k: i32): void {
  let sum: i64 = 0;
  for (let at: usize = 0; at < ROOT_BYTES; at += 4) {
    sum = (sum >> 32) + load<u32>(target + at) + i64(load<u32>(source + at)) * k;
    store<u32>(target + at, u32(sum));
  }
}

/** @inline */
export function scale(target: usize, k: i32): void {
  addMultiple(target, target, k - 1);
}

/** @inline */
export function isNegative(wide: usize): bool {
  return load<i32>(wide, ROOT_BYTES - 4) < 0;
}
