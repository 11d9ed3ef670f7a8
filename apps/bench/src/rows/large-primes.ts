import { isPrime, nextPrime } from 'primekit';
import { gp, selfTimed } from '../programs.js';
import { raceOnOneCore, timed } from '../race.js';
import { seededIntegers } from '../random.js';
import type { Row, Targets } from '../row.js';

function testing(bits: number, count: number, targets: Targets): Row {
  return raceOnOneCore({
    name: `prime-${bits}`,
    work: `isPrime on ${count} primes of ${bits} bits`,
    peer: 'PARI',
    ...targets,
    prepare(seed) {
      const draw = seededIntegers(seed);
      const primes = Array.from({ length: count }, () => nextPrime(draw(bits)));
      const script = `
        values = [${primes}];
        start = getwalltime();
        print(#select(ispseudoprime, values));
        printf("Seconds: %.3f\\n", (getwalltime() - start) / 1000);
      `;
      return {
        ours: () => timed(() => primes.filter((prime) => isPrime(prime)).length),
        theirs: () => selfTimed(gp(), script),
      };
    },
  });
}

export const largePrimeRows: Row[] = [
  testing(256, 4000, { limit: 1, goal: 0.5 }),
  testing(2048, 16, { limit: 4, goal: 1.5 }),
];
