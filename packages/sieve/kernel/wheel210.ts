// Large primes step through the multipliers that are coprime to 210, which skips the multiples of 7
// too. A prime's state is its residue mod 30 and its multiplier's spoke on that wheel. Its place is
// the byte of its multiple, above STATE_BITS of state.
import {
  isCoprimeTo30,
  WHEEL_START,
  wheelByte,
  wheelMask,
  wheelNumber,
} from '@primekit/core/kernel/wheel';

const SPOKES: u32 = 48;
export const STATE_BITS: u32 = 9;

/** The largest gap between multipliers. */
export const LONGEST_GAP: u32 = 10;

/** From one multiple of p = 30q + r to the next, the place grows by `perQuotient * q + rest`. */
@unmanaged
class Step {
  rest: i32;
  perQuotient: u16;
  mask: u16;
}

/** The first multiplier on the wheel at or after any below 210. */
@unmanaged
class Approach {
  multiplier: u8;
  spoke: u8;
}

const steps = memory.data(8 * SPOKES * offsetof<Step>());
const approaches = memory.data(210 * offsetof<Approach>());
const firstStates = memory.data(30 * sizeof<u16>());
let isPrepared = false;

/** @inline */
export function stepOf(state: u32): Step {
  return changetype<Step>(steps + state * offsetof<Step>());
}

/** @inline */
export function approachFrom(multiplierMod210: u32): Approach {
  return changetype<Approach>(approaches + multiplierMod210 * offsetof<Approach>());
}

/** The state at spoke 0 of a prime that lies `offset` past its byte's least number. @inline */
export function firstStateOf(offset: u32): u32 {
  return load<u16>(firstStates + offset * sizeof<u16>());
}

function nextOnWheel(multiplier: u32): u32 {
  let next = multiplier;
  while (!isCoprimeTo30(next) || next % 7 === 0) next++;
  return next;
}

export function prepareWheel210(): void {
  if (isPrepared) return;
  isPrepared = true;
  for (let multiplier: u32 = 0, spoke: u32 = 0; multiplier < 210; multiplier++) {
    const approach = approachFrom(multiplier);
    approach.multiplier = u8(nextOnWheel(multiplier));
    approach.spoke = u8(spoke);
    if (approach.multiplier !== multiplier) continue;
    const next = nextOnWheel(multiplier + 1);
    for (let bit: u32 = 0; bit < 8; bit++) {
      const residue = wheelNumber(bit);
      const carry = u32(wheelByte(residue * next) - wheelByte(residue * multiplier));
      const step = stepOf(bit * SPOKES + spoke);
      step.mask = ~wheelMask(residue * multiplier);
      step.perQuotient = u16((next - multiplier) << STATE_BITS);
      step.rest = (carry << STATE_BITS) + ((spoke + 1) % SPOKES) - spoke;
      store<u16>(firstStates + (residue - WHEEL_START) * sizeof<u16>(), bit * SPOKES);
    }
    spoke++;
  }
}
