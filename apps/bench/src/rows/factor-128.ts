import { factorize } from 'primekit';
import { gp, selfTimed } from '../programs.js';
import { raceOnOneCore, timed } from '../race.js';
import { seededIntegers } from '../random.js';
import type { Row } from '../row.js';

const COUNT = 1000;

export const factor128Row: Row = raceOnOneCore({
  name: 'factor-128',
  work: `factorize on ${COUNT} random numbers of 128 bits`,
  peer: 'PARI',
  limit: 1,
  goal: 0.5,
  prepare(seed) {
    const draw = seededIntegers(seed);
    const values = Array.from({ length: COUNT }, () => draw(128));
    // Both sides answer with the sum of all the prime factors.
    const script = `
      values = [${values}];
      start = getwalltime();
      print(vecsum([f[,1]~ * f[,2] | f <- apply(factor, values)]));
      printf("Seconds: %.3f\\n", (getwalltime() - start) / 1000);
    `;
    const sum = (): bigint =>
      values
        .flatMap((n) => factorize(n))
        .reduce((total, [prime, exponent]) => total + prime * BigInt(exponent), 0n);
    return { ours: () => timed(sum), theirs: () => selfTimed(gp(), script) };
  },
});
