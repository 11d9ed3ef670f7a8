// Crossing off for small and medium primes. In one turn of the wheel, a prime p = 30q + r has eight
// multiples on it: p(30t + 7), p(30t + 11), ..., p(30t + 31). Their bits depend on r alone and their
// bytes on q and r, and the next turn lies p bytes on. So each r gets a loop of constant masks.
//
// A prime only ever does whole turns, as WebAssembly cannot jump into an unrolled loop. Its first
// turn may start before the segment and its last run past it, into slack that the sieve provides.
import {
  WHEEL_START,
  wheelBit,
  wheelByte,
  wheelMask,
  wheelNumber,
} from '@primekit/core/kernel/wheel';
import { allocate, allocateStruct } from '@primekit/runtime/kernel/arena';

@unmanaged
class TurningPrime {
  /** The address of the first multiple of its next turn. */
  next: usize;
  quotient: u32;
}

/** The bytes before and after a segment that turns of primes up to `largest` can reach. */
export function slackFor(largest: u32): u32 {
  return ((largest / 5) * 4 + 255) & ~127;
}

/**
 * Clears the multiple for one spoke. `at` is the turn's start plus q times the spoke's distance from
 * the first; the bytes that r adds are a constant, which folds into the instructions. @inline
 */
function clearSpoke(at: usize, residue: u32, spoke: u32): void {
  const multiple = residue * wheelNumber(spoke);
  const carry = u32(wheelByte(multiple) - wheelByte(residue * WHEEL_START));
  // Written alike, the two addresses would be merged into an addition that does not fold.
  const byte = carry === 0 ? load<u8>(at) : load<u8>(at + (carry - 1), 1);
  store<u8>(at + carry, byte & ~wheelMask(multiple));
}

/** Does the turn that starts at `at7`, and returns the start of the next. @inline */
function turn(at7: usize, q: u32, residue: u32): usize {
  // Each address is a step of 4q, 6q or 12q from an earlier one: few registers, short chains.
  const q6 = 6 * q;
  clearSpoke(at7, residue, 0);
  clearSpoke(at7 + 4 * q, residue, 1);
  const at13 = at7 + q6;
  clearSpoke(at13, residue, 2);
  clearSpoke(at13 + 4 * q, residue, 3);
  const at19 = at13 + q6;
  clearSpoke(at19, residue, 4);
  const at23 = at19 + 4 * q;
  clearSpoke(at23, residue, 5);
  clearSpoke(at23 + q6, residue, 6);
  const at31 = at19 + 2 * q6;
  clearSpoke(at31, residue, 7);
  return at31 + q6 + residue;
}

/**
 * In `length` bytes a prime starts ⌊length / p⌋ turns, and perhaps one more. The first count hardly
 * changes from one prime to the next, but no branch could predict the rest. So the primes that are
 * left behind are listed, without a branch, and catch up afterwards. @inline
 */
function crossOffResidue(
  primes: TurningPrimes,
  bit: u32,
  end: usize,
  length: u32,
  rewind: u32,
): void {
  const residue = wheelNumber(bit);
  const listEnd = primes.listEnd(bit);
  let behindEnd = primes.behind;
  for (let entry = primes.listStart(bit); entry < listEnd; entry += offsetof<TurningPrime>()) {
    const prime = changetype<TurningPrime>(entry);
    const q = prime.quotient;
    let at = prime.next;
    const surelyBelow = min(end, at + max(0, i32(length + 1 - residue - 30 * q)));
    while (at < surelyBelow) at = turn(at, q, residue);
    prime.next = at - rewind;
    store<TurningPrime>(behindEnd, prime);
    behindEnd += u32(at < end) * sizeof<usize>();
  }
  for (let link = primes.behind; link < behindEnd; link += sizeof<usize>()) {
    const prime = load<TurningPrime>(link);
    const q = prime.quotient;
    let at = prime.next + rewind;
    do at = turn(at, q, residue);
    while (at < end);
    prime.next = at - rewind;
  }
}

/** Sieving primes in eight lists, one for each residue. */
@unmanaged
export class TurningPrimes {
  private lists: usize;
  private listBytes: u32;
  /** Eight addresses: where each list ends. */
  private ends: usize;
  /** Room for a reference to each prime of one list. */
  behind: usize;

  static create(largest: u32): TurningPrimes {
    const primes = allocateStruct<TurningPrimes>();
    const most = largest / 30 + 1;
    primes.listBytes = most * offsetof<TurningPrime>();
    primes.behind = allocate(most * sizeof<usize>());
    primes.lists = allocate(8 * primes.listBytes);
    primes.ends = allocate(8 * sizeof<usize>());
    for (let bit: u32 = 0; bit < 8; bit++) primes.setListEnd(bit, primes.listStart(bit));
    return primes;
  }

  listStart(bit: u32): usize {
    return this.lists + bit * this.listBytes;
  }

  listEnd(bit: u32): usize {
    return load<usize>(this.ends + bit * sizeof<usize>());
  }

  private setListEnd(bit: u32, end: usize): void {
    store<usize>(this.ends + bit * sizeof<usize>(), end);
  }

  /** Starts a prime at the turn that holds its multiple by `multiplier`, or the first after it. */
  add(prime: u32, multiplier: u64, segment: usize, firstByte: u64): void {
    const bit = wheelBit(prime);
    const turns = wheelByte(multiplier + 5);
    const entry = changetype<TurningPrime>(this.listEnd(bit));
    entry.quotient = u32(wheelByte(prime));
    entry.next = segment + usize(turns * prime + wheelByte(u64(prime) * WHEEL_START) - firstByte);
    this.setListEnd(bit, changetype<usize>(entry) + offsetof<TurningPrime>());
  }

  /** Does every turn that starts in the `length` bytes before `end`, then moves each prime back by `rewind`. */
  crossOff(end: usize, length: u32, rewind: u32): void {
    crossOffResidue(this, 0, end, length, rewind);
    crossOffResidue(this, 1, end, length, rewind);
    crossOffResidue(this, 2, end, length, rewind);
    crossOffResidue(this, 3, end, length, rewind);
    crossOffResidue(this, 4, end, length, rewind);
    crossOffResidue(this, 5, end, length, rewind);
    crossOffResidue(this, 6, end, length, rewind);
    crossOffResidue(this, 7, end, length, rewind);
  }
}
