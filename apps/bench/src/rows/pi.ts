import { countPrimes, countPrimesAsync } from 'primekit';
import { peakBytes, primecount, primekit, selfTimed } from '../programs.js';
import { race, raceOnOneCore, timed } from '../race.js';
import type { Row } from '../row.js';

export const piRows: Row[] = [
  raceOnOneCore({
    name: 'pi',
    work: 'π(10^15)',
    peer: 'primecount',
    limit: 1.5,
    goal: 0.8,
    prepare: () => ({
      ours: () => timed(() => countPrimes(1e15)),
      theirs: () => selfTimed(primecount('1e15', '--threads=1', '--time')),
    }),
  }),
  race({
    name: 'pi-scaling',
    work: 'π(10^16) on two threads',
    peer: 'one thread',
    limit: 1 / 1.7,
    async prepare() {
      // Start-up is left out on both sides: the workers', and the compiler's.
      countPrimes(1e15);
      await countPrimesAsync(1e15, { threads: 2 });
      return {
        ours: () => timed(() => countPrimesAsync(10n ** 16n, { threads: 2 })),
        theirs: () => timed(() => countPrimes(10n ** 16n)),
      };
    },
  }),
  {
    name: 'memory-pi',
    work: 'π(10^17) on two threads',
    async measure() {
      const figure = peakBytes(primekit('count', '1e17', '--threads', 2)) / 1e6;
      return [{ figure, unit: 'MB', limit: 300, detail: 'peak of the whole process' }];
    },
  },
];
