import { countPrimes, nthPrime } from 'primekit';
import { primecount, primesieve, selfTimed } from '../programs.js';
import { type Run, raceOnOneCore, timed } from '../race.js';
import type { Row } from '../row.js';

const sieved = (...args: string[]): Run =>
  selfTimed(primesieve(...args, '--threads=1', '--quiet', '--time'));

export const countingRows: Row[] = [
  raceOnOneCore({
    name: 'nth',
    work: 'The 10^13-th prime',
    peer: 'primecount',
    limit: 1.5,
    goal: 0.8,
    prepare: () => ({
      ours: () => timed(() => nthPrime(1e13)),
      theirs: () => selfTimed(primecount('1e13', '--nth-prime', '--threads=1', '--time')),
    }),
  }),
  raceOnOneCore({
    name: 'count-auto',
    work: 'Count to 10^10 by the quicker method',
    peer: 'primesieve',
    limit: 0.05,
    prepare: () => ({ ours: () => timed(() => countPrimes(1e10)), theirs: () => sieved('1e10') }),
  }),
  raceOnOneCore({
    name: 'nth-sieve',
    work: 'The 10,100,000,000th prime',
    peer: 'primesieve',
    limit: 0.01,
    prepare() {
      // The peer takes most of a minute, so its one run serves every round.
      const theirs = sieved('101e8', '--nth-prime');
      return { ours: () => timed(() => nthPrime(10.1e9)), theirs: () => theirs };
    },
  }),
];
