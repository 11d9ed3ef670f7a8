import type { Progress } from '@primekit/runtime';
import type { Sink } from '../io.js';

const QUIET_MS = 1000;
const REDRAW_MS = 200;
const ERASE_TO_END = '\x1b[K';

/** Each unit, its length in seconds, and how many of it are shown before the next takes over. */
const UNITS = [
  ['s', 1, 100],
  ['min', 60, 100],
  ['h', 3600, 48],
  ['days', 86_400, 730],
] as const;
const SECONDS_PER_YEAR = 31_557_600;

function duration(milliseconds: number): string {
  const seconds = milliseconds / 1000;
  for (const [unit, length, most] of UNITS) {
    if (seconds < most * length) return `${Math.max(1, Math.round(seconds / length))} ${unit}`;
  }
  return `${Math.round(seconds / SECONDS_PER_YEAR)} years`;
}

/** One line on a terminal, redrawn in place, for work that has been silent for a second. */
export class ProgressLine {
  readonly #terminal: Sink;
  readonly #now: () => number;
  #nextDraw: number;
  #isShown = false;
  /** The stage's first report, from which its pace is measured. */
  #origin: { stage: string; fraction: number; time: number } | undefined;

  constructor(terminal: Sink, now: () => number = Date.now) {
    this.#terminal = terminal;
    this.#now = now;
    this.#nextDraw = now() + QUIET_MS;
  }

  update({ stage, fraction }: Progress): void {
    const time = this.#now();
    if (this.#origin?.stage !== stage) this.#origin = { stage, fraction: fraction ?? 0, time };
    if (time < this.#nextDraw) return;
    this.#nextDraw = time + REDRAW_MS;
    if (!this.#terminal.isTerminal?.()) return;
    const spent = time - this.#origin.time;
    let detail = `${duration(spent)} so far`;
    if (fraction !== undefined) {
      const gained = fraction - this.#origin.fraction;
      const left = gained > 0 ? `, ${duration((spent * (1 - fraction)) / gained)} left` : '';
      detail = `${(Math.floor(fraction * 1000) / 10).toFixed(1)}%${left}`;
    }
    this.#isShown = true;
    this.#draw(`${stage}: ${detail}`);
  }

  erase(): void {
    if (this.#isShown) this.#draw('');
    this.#isShown = false;
  }

  /** The same sink, but results that may land on this terminal push the line out of their way. */
  beside(results: Sink): Sink {
    let isTerminal: boolean | undefined;
    const showsResults = (): boolean => {
      isTerminal ??= results.isTerminal?.() ?? false;
      return isTerminal;
    };
    return {
      isTerminal: showsResults,
      write: (data) => {
        if (this.#isShown && showsResults()) {
          this.erase();
          this.#nextDraw = this.#now() + QUIET_MS;
        }
        return results.write(data);
      },
    };
  }

  async #draw(text: string): Promise<void> {
    try {
      await this.#terminal.write(`\r${text}${ERASE_TO_END}`);
    } catch {
      // A terminal that has gone away is no reason to lose the work.
    }
  }
}
