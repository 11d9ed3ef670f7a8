import { EllipticCurveMethod, nextPrime } from 'primekit';
import { primekit, program, whole } from '../programs.js';
import { checkSame, type Run, race, raceOnOneCore, timed } from '../race.js';
import { seededIntegers } from '../random.js';
import type { Row } from '../row.js';

const gmpEcm = program('apt-get install gmp-ecm', 'ecm');

const B1 = 50_000;
const CURVES = 20;

/** GMP-ECM times its own stages. It rounds any B2 up, and prints the one that it covers. */
function theirCurves(n: bigint, curves: number, askedB2: number[]): Run & { b2: number } {
  const { answer } = whole(gmpEcm('-c', curves, B1, ...askedB2), `${n}\n`);
  const stages = [...answer.matchAll(/^Step \d took (\d+)ms/gm)];
  checkSame(`${2 * curves} stages`, `${stages.length} stages`);
  const seconds = stages.reduce((sum, [, milliseconds]) => sum + Number(milliseconds) / 1000, 0);
  return { seconds, answer: 'undefined', b2: Number(/B2=(\d+)/.exec(answer)?.[1]) };
}

/** Two primes of 50 digits are out of these curves' reach, so both sides run every one in full. */
function semiprimeOf100Digits(seed: number): bigint {
  const draw = seededIntegers(seed);
  for (;;) {
    const n = nextPrime(draw(166)) * nextPrime(draw(167));
    if (String(n).length === 100) return n;
  }
}

const curvesTo =
  (...askedB2: number[]) =>
  (seed: number) => {
    const n = semiprimeOf100Digits(seed);
    const { b2 } = theirCurves(n, 1, askedB2);
    const method = new EllipticCurveMethod({ b1: B1, b2, curves: CURVES });
    const planted = nextPrime(seededIntegers(seed)(44));
    checkSame(String(method.find(planted * n)), String(planted));
    return {
      ours: () => timed(() => method.find(n)),
      theirs: () => theirCurves(n, CURVES, askedB2),
    };
  };

export const ecmRows: Row[] = [
  raceOnOneCore({
    name: 'ecm',
    work: `${CURVES} curves on 100 digits, B1 = 50,000, both to GMP-ECM's default B2`,
    peer: 'GMP-ECM',
    limit: 2,
    goal: 1,
    prepare: curvesTo(),
  }),
  raceOnOneCore({
    name: 'ecm-short',
    work: 'The same, both to the B2 that GMP-ECM takes for 100·B1',
    peer: 'GMP-ECM',
    limit: 2,
    goal: 1,
    prepare: curvesTo(100 * B1),
  }),
  race({
    name: 'ecm-scaling',
    work: 'Three 20-digit factors of 150 digits by ECM alone, two threads, whole process',
    peer: 'one thread',
    limit: 1 / 1.7,
    prepare(seed) {
      const draw = seededIntegers(seed);
      const n = [66, 66, 66, 300].reduce((product, bits) => product * nextPrime(draw(bits)), 1n);
      const on = (threads: number) => (): Run =>
        whole(primekit('factor', n, '--method', 'ecm', '--threads', threads));
      return { ours: on(2), theirs: on(1) };
    },
  }),
];
