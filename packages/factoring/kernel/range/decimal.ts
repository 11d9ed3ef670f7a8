// Decimal text, read and written eight digits at a time in one word, with no branch on their number.
// Loads and stores may run eight bytes past the text.

const GROUP: u32 = 10_000;
const EIGHT_DIGITS: u64 = 100_000_000;
const EACH_BYTE: u64 = 0x01010101_01010101;
const ZEROS: u64 = 0x30 * EACH_BYTE;

/** The four digits of each group, as the values 0 to 9, the first in the lowest byte. */
const GROUP_DIGITS = memory.data(i32(4 * GROUP), 4);

/** @inline */
function digitsOf(group: u32): u64 {
  return load<u32>(4 * group, GROUP_DIGITS);
}

export function prepareDigits(): void {
  for (let n: u32 = 1; n < GROUP; n++) {
    store<u32>(4 * n, (digitsOf(n / 10) >> 8) | ((n % 10) << 24), GROUP_DIGITS);
  }
}

/** @inline */
function eightDigitsOf(value: u32): u64 {
  const high = value / GROUP;
  return digitsOf(high) | (digitsOf(value - high * GROUP) << 32);
}

function writeLong(to: usize, value: u64): usize {
  const head = value / EIGHT_DIGITS;
  const tail = head < EIGHT_DIGITS ? writeShort(to, u32(head)) : writeLong(to, head);
  store<u64>(tail, eightDigitsOf(u32(value - head * EIGHT_DIGITS)) | ZEROS);
  return tail + 8;
}

/** @inline */
function writeShort(to: usize, value: u32): usize {
  const digits = eightDigitsOf(value);
  // The last digit stays even if it is a zero.
  const zeroBits = ctz(digits | (u64(1) << 56)) & 56;
  store<u64>(to, (digits | ZEROS) >> zeroBits);
  return to + 8 - usize(zeroBits >> 3);
}

/** Returns the end of the text. @inline */
export function writeDecimal(to: usize, value: u64): usize {
  return value < EIGHT_DIGITS ? writeShort(to, u32(value)) : writeLong(to, value);
}

/** How many of the eight bytes here are digits, before the first that is none. @inline */
export function countDigits(at: usize): u32 {
  const values = load<u64>(at) ^ ZEROS;
  // Adding 118 sets the top bit of a value from 10 up. A carry spoils only the bytes after it.
  return u32(ctz(((values + 118 * EACH_BYTE) | values) & (128 * EACH_BYTE))) >> 3;
}

/** The value of the 1 to 8 digits here: neighbours are joined in twos, fours and eights. @inline */
export function readDigits(at: usize, count: u32): u64 {
  const ones = (load<u64>(at) ^ ZEROS) << (64 - 8 * count);
  const twos = (ones * 10 + (ones >> 8)) & 0x00ff00ff_00ff00ff;
  const fours = (twos * 100 + (twos >> 16)) & 0x0000ffff_0000ffff;
  return (fours * GROUP + (fours >> 32)) & 0xffffffff;
}
