// The first multiples of large primes. High up, this is all that most sieving primes ever do, so
// the divisions are done in floating point, two at a time, and the primes that miss the range are
// dropped without a branch. Short loops, one after another, keep many primes in flight at once.
import { approachFrom } from './wheel210';

/** The most primes that `findArrivals` takes at once. */
export const MOST_ARRIVALS: u32 = 256;

/** A prime that has a multiple in the range. */
@unmanaged
export class Arrival {
  /** From the least number of the current segment to that multiple. */
  distance: u64;
  prime: u32;
  /** The multiplier's place on the mod-210 wheel. */
  spoke: u32;
}

export const arrivals = memory.data(MOST_ARRIVALS * offsetof<Arrival>(), 16);

/** A u64 estimate of each prime's first multiplier, as a multiple of 210 and the rest. */
const wholeTurns = memory.data(MOST_ARRIVALS * sizeof<u64>(), 16);
const rests = memory.data(MOST_ARRIVALS * sizeof<u64>(), 16);

/** Scaling by this outweighs every rounding, so an estimate is never too high. */
const JUST_BELOW_ONE: f64 = 1 - 1 / f64(u64(1) << 51);

/** Up to here, floating point finds a remainder by 210 exactly. */
const GREATEST_ESTIMATE = f64(u64(1) << 48);

/** No first multiple lies this far on. One that falls short wraps round to beyond it. */
const IMPOSSIBLE_DISTANCE = u64(1) << 40;

/** The least multiplier that takes a prime to `low` or beyond. Below its square, others have been first. @inline */
export function firstMultiplier(prime: u32, low: u64): u64 {
  return max(u64(prime), (low - 1) / prime + 1);
}

/** Whole numbers below 2^52, from f64 to u64. @inline */
function toIntegers(values: v128): v128 {
  const unitsInLastPlace = f64x2.splat(f64(u64(1) << 52));
  return v128.xor(f64x2.add(values, unitsInLastPlace), unitsInLastPlace);
}

function estimateMultipliers(primes: usize, count: u32, low: u64): void {
  const lows = f64x2.splat(f64(low) * JUST_BELOW_ONE);
  for (let index: u32 = 0; index < count; index += 2) {
    const pair = f64x2.convert_low_i32x4_u(v128.load64_zero(primes + index * sizeof<u32>()));
    const quotients = f64x2.pmin(f64x2.div(lows, pair), f64x2.splat(GREATEST_ESTIMATE));
    const estimates = f64x2.pmax(f64x2.ceil(quotients), pair);
    const turns = f64x2.mul(f64x2.add(estimates, f64x2.splat(0.5)), f64x2.splat(1 / 210.0));
    const whole = f64x2.mul(f64x2.floor(turns), f64x2.splat(210));
    v128.store(wholeTurns + index * sizeof<u64>(), toIntegers(whole));
    v128.store(rests + index * sizeof<u64>(), toIntegers(f64x2.sub(estimates, whole)));
  }
}

/** Lists in `arrivals` those u32 primes that have a multiple among `width` numbers from `low`, and returns the list's end. */
export function findArrivals(primes: usize, count: u32, low: u64, width: u64): usize {
  estimateMultipliers(primes, count, low);
  let end = arrivals;
  for (let index: u32 = 0; index < count; index++) {
    const prime = load<u32>(primes + index * sizeof<u32>());
    let approach = approachFrom(load<u32>(rests + index * sizeof<u64>()));
    const whole = load<u64>(wholeTurns + index * sizeof<u64>());
    // The product may wrap past 2^64, and the difference is right all the same.
    let distance = (whole + approach.multiplier) * prime - low;
    if (distance >= IMPOSSIBLE_DISTANCE) {
      const multiplier = firstMultiplier(prime, low);
      const rest = u32(multiplier % 210);
      approach = approachFrom(rest);
      distance = (multiplier - rest + approach.multiplier) * prime - low;
    }
    const arrival = changetype<Arrival>(end);
    arrival.distance = distance;
    arrival.prime = prime;
    arrival.spoke = approach.spoke;
    end += u32(distance < width) * offsetof<Arrival>();
  }
  return end;
}
