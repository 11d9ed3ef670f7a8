import { arePrime, isPrime, previousPrime } from 'primekit';
import { perl, selfTimed } from '../programs.js';
import { type Run, raceOnOneCore, timed } from '../race.js';
import { seededIntegers } from '../random.js';
import type { Row } from '../row.js';

const PRIME_COUNT = 200_000;

// Adding 0 turns each line into a native integer before the clock starts.
const COUNT_PRIMES = `
  use Math::Prime::Util 'is_prime';
  use Time::HiRes 'time';
  my @values = map { 0 + $_ } <STDIN>;
  my ($count, $start) = (0, time);
  $count += !!is_prime($_) for @values;
  printf "%d\\nSeconds: %.6f\\n", $count, time - $start;`;

function drawPrimes(seed: number): { primes: bigint[]; theirs: () => Run } {
  const draw = seededIntegers(seed);
  const primes = Array.from({ length: PRIME_COUNT }, () => previousPrime(draw(64)) ?? 2n);
  const input = primes.join('\n');
  return { primes, theirs: () => selfTimed(perl('-e', COUNT_PRIMES), input) };
}

function countOneByOne(values: bigint[]): number {
  let count = 0;
  for (const value of values) if (isPrime(value)) count++;
  return count;
}

export const primalityRows: Row[] = [
  raceOnOneCore({
    name: 'prime-64',
    work: 'isPrime on 200,000 primes of 64 bits, a call each',
    peer: 'Math::Prime::Util',
    limit: 1,
    goal: 0.6,
    prepare(seed) {
      const { primes, theirs } = drawPrimes(seed);
      return { ours: () => timed(() => countOneByOne(primes)), theirs };
    },
  }),
  raceOnOneCore({
    name: 'prime-64-batch',
    work: 'arePrime on the same',
    peer: 'Math::Prime::Util',
    limit: 0.7,
    goal: 0.4,
    prepare(seed) {
      const { primes, theirs } = drawPrimes(seed);
      const words = BigUint64Array.from(primes);
      return { ours: () => timed(() => arePrime(words).reduce((sum, flag) => sum + flag)), theirs };
    },
  }),
];
