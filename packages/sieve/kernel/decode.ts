// From set bits to numbers. A table lists the numbers of every possible byte, and one vector store
// writes the first four, whether or not there are four. Few bytes hold more.
import { wheelNumber } from '@primekit/core/kernel/wheel';

/** `decodeOffsets` may write this many entries past those that it counts. */
export const DECODE_OVERSHOOT: u32 = 4;

/** For each value of a byte, a row of eight u8 that begins with the numbers of its bits. */
const numbersOfByte = memory.data(256 * 8, 8);
let isPrepared = false;

function prepareNumbers(): void {
  isPrepared = true;
  for (let byte: u32 = 1; byte < 256; byte++) {
    const others = load<u64>(numbersOfByte + 8 * (byte & (byte - 1)));
    store<u64>(numbersOfByte + 8 * byte, (others << 8) | wheelNumber(ctz(byte)));
  }
}

/** Writes `bases` plus the numbers of a byte's bits, and returns the end of them. @inline */
function decodeByte(byte: u32, bases: v128, to: usize): usize {
  const numbers = v128.load8x8_u(numbersOfByte + 8 * byte);
  const count = popcnt(byte);
  v128.store(to, i32x4.add(bases, i32x4.extend_low_i16x8_u(numbers)));
  if (count > 4) v128.store(to, i32x4.add(bases, i32x4.extend_high_i16x8_u(numbers)), 16);
  return to + count * sizeof<u32>();
}

/** Writes `base` plus the number of each set bit, as u32, and returns how many there are. */
export function decodeOffsets(bytes: usize, length: u32, base: u32, offsets: usize): u32 {
  if (!isPrepared) prepareNumbers();
  const end = bytes + length;
  let bases = i32x4.splat(base);
  let to = offsets;
  for (let at = bytes; at < end; at++) {
    to = decodeByte(load<u8>(at), bases, to);
    bases = i32x4.add(bases, i32x4.splat(30));
  }
  return u32((to - offsets) / sizeof<u32>());
}

/** Writes `base` plus each offset as f64; one more may be written past the end. */
export function widenToFloat64(offsets: usize, count: u32, base: f64, to: usize): void {
  const bases = f64x2.splat(base);
  for (let index: u32 = 0; index < count; index += 2) {
    const pair = f64x2.convert_low_i32x4_s(v128.load64_zero(offsets + index * sizeof<u32>()));
    v128.store(to + index * sizeof<f64>(), f64x2.add(bases, pair));
  }
}

/** Writes `base` plus each offset as u64; one more may be written past the end. */
export function widenToUint64(offsets: usize, count: u32, base: u64, to: usize): void {
  const bases = i64x2.splat(base);
  for (let index: u32 = 0; index < count; index += 2) {
    const pair = v128.load32x2_u(offsets + index * sizeof<u32>());
    v128.store(to + index * sizeof<u64>(), i64x2.add(bases, pair));
  }
}
