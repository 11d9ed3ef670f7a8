// The rough multipliers: the numbers that survive a sieve to some bound, kept as the gaps between them.
import { allocate, allocateStruct } from '@primekit/runtime/kernel/arena';
import { Source } from './source';
import { BATCHES_PER_CALL } from './tuning';

/** No gap between primes below 2^27 is longer, so a byte holds each. */
const LONGEST_GAP: u32 = 222;

@unmanaged
export class Multipliers {
  /** The one last listed or sought, and the address of the gap after it. */
  current: u32;
  gap: usize;
  private source: Source | null;

  /** Those up to `limit`, and at least one more. */
  static create(bound: u32, limit: u32): Multipliers {
    const multipliers = allocateStruct<Multipliers>();
    const last = limit + LONGEST_GAP;
    multipliers.source = Source.create(last, bound);
    multipliers.gap = allocate((last / 30 + 1) * 8);
    return multipliers;
  }

  /** Lists some more. True once the list is whole. */
  list(): bool {
    const source = this.source;
    if (!source) return true;
    for (let batches: u32 = 0; batches < BATCHES_PER_CALL; batches++) {
      if (!source.refill()) {
        this.source = null;
        return true;
      }
      this.append(source.next, source.end);
    }
    return false;
  }

  private append(start: usize, end: usize): void {
    let current = this.current;
    let gap = this.gap;
    for (let at = start; at < end; at += sizeof<u32>()) {
      const next = load<u32>(at);
      store<u8>(gap++, next - current);
      current = next;
    }
    this.current = current;
    this.gap = gap;
  }

  /** Walks to the first multiplier from `least` on. Neighbouring primes want neighbouring ones. */
  seek(least: u32): void {
    let current = this.current;
    let gap = this.gap;
    while (current >= least) current -= load<u8>(--gap);
    while (current < least) current += load<u8>(gap++);
    this.current = current;
    this.gap = gap;
  }
}
