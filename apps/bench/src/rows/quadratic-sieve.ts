import { factorize, factorizeAsync, nextPrime } from 'primekit';
import { gp, node, peakBytes, primekit, selfTimed } from '../programs.js';
import { race, raceOnOneCore, timed } from '../race.js';
import { seededIntegers } from '../random.js';
import type { Row } from '../row.js';

/** Products of two primes of half the digits each. */
function semiprimes(seed: number, digits: number, count: number): bigint[] {
  const draw = seededIntegers(seed);
  const unit = 10n ** BigInt(digits / 2 - 1);
  const prime = (): bigint => nextPrime(4n * unit + (draw(4 * digits) % (5n * unit)));
  return Array.from({ length: count }, () => prime() * prime());
}

const leastFactor = (n: bigint): bigint => factorize(n)[0][0];

/** The peer logs as it goes, so it runs in a process of its own with that turned off. */
const peerScript = (n: bigint): string => `
  import split from '${import.meta.resolve('quadraticsievefactorization')}';
  const print = console.log;
  console.log = console.debug = console.info = () => {};
  const start = performance.now();
  const divisor = split(${n}n);
  print('Seconds: ' + (performance.now() - start) / 1000);
  print(String(divisor ** 2n < ${n}n ? divisor : ${n}n / divisor));`;

export const quadraticSieveRows: Row[] = [
  raceOnOneCore({
    name: 'factor-60',
    work: 'Two balanced 60-digit semiprimes',
    peer: 'PARI',
    limit: 0.8,
    goal: 0.4,
    prepare(seed) {
      const numbers = semiprimes(seed, 60, 2);
      const script = `gettime(); least = [factor(n)[1, 1] | n <- [${numbers}]];
        printf("Seconds: %.3f\\n", gettime() / 1000); print(strjoin(least, ","))\n`;
      return {
        ours: () => timed(() => numbers.map(leastFactor)),
        theirs: () => selfTimed(gp(), script),
      };
    },
  }),
  raceOnOneCore({
    name: 'factor-70',
    work: 'A balanced 70-digit semiprime',
    peer: 'quadraticsievefactorization',
    limit: 1,
    goal: 0.6,
    prepare(seed) {
      const [n] = semiprimes(seed, 70, 1);
      // The peer is slow, so its one run serves every round.
      const theirs = selfTimed(node('--input-type=module', '-e', peerScript(n)));
      return { ours: () => timed(() => leastFactor(n)), theirs: () => theirs };
    },
  }),
  race({
    name: 'qs-scaling',
    work: 'A balanced 70-digit semiprime on two threads',
    peer: 'one thread',
    limit: 1 / 1.7,
    prepare(seed) {
      const [n] = semiprimes(seed, 70, 1);
      // The plain form is the measure: with `threads: 1`, the caller stores relations on a second core.
      return {
        ours: () => timed(() => factorizeAsync(n, { threads: 2 })),
        theirs: () => timed(() => factorize(n)),
      };
    },
  }),
  {
    name: 'memory-qs',
    work: 'A balanced 70-digit semiprime on two threads',
    async measure({ seed }) {
      const [n] = semiprimes(seed, 70, 1);
      const figure = peakBytes(primekit('factor', n, '--threads', 2)) / 1e6;
      return [{ figure, unit: 'MB', limit: 400, detail: 'peak of the whole process' }];
    },
  },
];
