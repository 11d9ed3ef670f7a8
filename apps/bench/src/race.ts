import { onOneCore } from './pin.js';
import type { Row, Targets } from './row.js';

export interface Run {
  readonly seconds: number;
  readonly answer: string;
}

type Side = () => Run | Promise<Run>;

interface Sides {
  readonly ours: Side;
  readonly theirs: Side;
}

interface Race extends Targets {
  readonly name: string;
  readonly work: string;
  readonly peer: string;
  /** Not timed: draws the inputs, and checks any output that the timed runs throw away. */
  prepare(seed: number): Sides | Promise<Sides>;
}

/** Times work in this process. */
export async function timed(work: () => unknown): Promise<Run> {
  const start = performance.now();
  const answer = await work();
  return { seconds: (performance.now() - start) / 1000, answer: String(answer) };
}

export function checkSame(ours: string, theirs: string): void {
  if (ours === theirs) return;
  const shown = (answer: string): string => JSON.stringify(answer.slice(0, 70));
  throw new Error(`the answers differ: ours is ${shown(ours)}, the peer's is ${shown(theirs)}`);
}

function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/**
 * A row whose figure is our time over the peer's. Each round runs the two back to back and gives
 * one ratio, so that a slow spell of the machine falls on both.
 */
export function race({ name, work, peer, limit, goal, prepare }: Race): Row {
  return {
    name,
    work,
    async measure({ seed, rounds }) {
      const sides = await prepare(seed);
      const pairs: { ours: number; theirs: number }[] = [];
      while (pairs.length < rounds) {
        // The peer goes first, so that a missing one costs no wait.
        const theirs = await sides.theirs();
        const ours = await sides.ours();
        checkSame(ours.answer, theirs.answer);
        pairs.push({ ours: ours.seconds, theirs: theirs.seconds });
      }
      const ratios = pairs.map(({ ours, theirs }) => ours / theirs);
      const time = (side: keyof Sides): string =>
        `${median(pairs.map((pair) => pair[side])).toPrecision(3)} s`;
      const spread = `${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)}`;
      const detail = `${time('ours')}; ${peer} ${time('theirs')}; ratios ${spread}`;
      return [{ figure: median(ratios), unit: '×', limit, goal, peer, detail }];
    },
  };
}

/** A race between two sides that each use one thread. */
export function raceOnOneCore(details: Race): Row {
  const row = race(details);
  return { ...row, measure: (settings) => onOneCore(() => row.measure(settings)) };
}
