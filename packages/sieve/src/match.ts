// Finds tuplets of any shape by ANDing shifted copies of the sieve. For a first member at a given
// bit, each other member lies a fixed number of bytes on, at a fixed bit.
import { WHEEL, wheelIndex } from '@primekit/core';
import { bytesAt, retold, type Steps } from '@primekit/runtime';
import type { SieveKernel } from './kernel.js';
import { firstBitsOf, type Pattern } from './pattern.js';
import {
  type ByteRun,
  byteOf,
  type Segment,
  type SieveSettings,
  sieveSegments,
} from './segments.js';

/** First members at `bits` need a prime `byteShift` bytes on and `bitShift` bits higher. */
interface Requirement {
  readonly byteShift: bigint;
  readonly bitShift: number;
  bits: number;
}

function requirementsOf({ shapeAtBit }: Pattern): Requirement[] {
  const merged = new Map<string, Requirement>();
  shapeAtBit.forEach((shape, bit) => {
    for (const offset of shape ?? []) {
      const member = BigInt(WHEEL[bit]) + offset;
      const byteShift = byteOf(member);
      const bitShift = wheelIndex(Number(member - 30n * byteShift)) - bit;
      const key = `${byteShift} ${bitShift}`;
      const requirement = merged.get(key) ?? { byteShift, bitShift, bits: 0 };
      requirement.bits |= 1 << bit;
      merged.set(key, requirement);
    }
  });
  return [...merged.values()].sort((a, b) => Number(a.byteShift - b.byteShift));
}

/** Members whose bytes overlap share a sieve. A distant one gets its own, and the gap is skipped. */
function clustersOf(requirements: Requirement[], length: number): Requirement[][] {
  const clusters: Requirement[][] = [];
  for (const requirement of requirements) {
    const cluster = clusters.at(-1);
    if (cluster && requirement.byteShift - cluster[0].byteShift <= length)
      cluster.push(requirement);
    else clusters.push([requirement]);
  }
  return clusters;
}

/** Sets a bit in the run's `bytes` for each number that starts a tuplet. */
export function* matchPattern(
  instance: SieveKernel,
  bytes: Uint8Array,
  pattern: Pattern,
  run: ByteRun,
  settings: SieveSettings,
): Steps<void> {
  const starts = instance.allocate(run.length);
  bytesAt(instance, starts, run.length).fill(firstBitsOf(pattern));
  const clusters = clustersOf(requirementsOf(pattern), run.length);
  for (const [index, cluster] of clusters.entries()) {
    const nearest = cluster[0].byteShift;
    const lags = cluster.map(({ byteShift }) => Number(byteShift - nearest));
    const members = { firstByte: run.firstByte + nearest, length: run.length + Math.max(...lags) };
    const visit = ({ address, length, position }: Segment): void => {
      cluster.forEach(({ bits, bitShift }, member) => {
        const at = position - lags[member];
        const from = Math.max(at, 0);
        const overlap = Math.min(at + length, run.length) - from;
        if (overlap > 0)
          instance.requireMember(starts + from, address + from - at, overlap, bits, bitShift);
      });
    };
    yield* retold(sieveSegments(instance, members, settings, visit), (fraction) => ({
      stage: 'sieving',
      fraction: (index + fraction) / clusters.length,
    }));
  }
  bytes.set(bytesAt(instance, starts, run.length));
}
