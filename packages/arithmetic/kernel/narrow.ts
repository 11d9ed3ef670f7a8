// Turns f64 values into the entries of an integer table, in place. A typed array would convert them
// one at a time, in about as long as it takes to sieve them.

/** Adding this to an integer below 2^51 in size leaves it in the low bits of the float. */
const ROUNDER: f64 = 6755399441055744;

/** The low 32 bits of four values. @inline */
function lowBits(at: usize, rounders: v128): v128 {
  const lower = f64x2.add(v128.load(at), rounders);
  return v128.shuffle<u32>(lower, f64x2.add(v128.load(at, 16), rounders), 0, 2, 4, 6);
}

/** To integers of 1, 4 or 8 bytes, which must hold them. It may touch three values more. */
export function narrow(values: usize, length: u32, entryBytes: u32): void {
  const end = values + length * sizeof<f64>();
  if (entryBytes === sizeof<i64>()) {
    for (let at = values; at < end; at += sizeof<f64>()) store<i64>(at, i64(load<f64>(at)));
    return;
  }
  const rounders = f64x2.splat(ROUNDER);
  for (let at = values, to = values; at < end; at += 4 * sizeof<f64>(), to += 4 * entryBytes) {
    const four = lowBits(at, rounders);
    if (entryBytes === sizeof<i32>()) v128.store(to, four);
    else v128.store32_lane(to, i8x16.swizzle(four, i32x4.splat(0x0c080400)), 0);
  }
}
