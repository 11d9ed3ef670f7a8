import { iteratePrimes, palindromicPrimes, permutationalPrimes } from 'primekit';
import { raceOnOneCore, timed } from '../race.js';
import type { Row } from '../row.js';

const PEER = 'filtered sieve';

function filteredPalindromes(to: number): number[] {
  const found: number[] = [];
  for (const prime of iteratePrimes({ to })) {
    let reversed = 0;
    for (let rest = prime; rest > 0; rest = Math.floor(rest / 10)) {
      reversed = 10 * reversed + (rest % 10);
    }
    if (reversed === prime) found.push(prime);
  }
  return found;
}

function groupedBySortedDigits(to: number, partners: number): number[][] {
  const groups = new Map<string, number[]>();
  for (const prime of iteratePrimes({ to })) {
    const key = [...String(prime)].sort().join('');
    const group = groups.get(key);
    if (group) group.push(prime);
    else groups.set(key, [prime]);
  }
  return [...groups.values()].filter((group) => group.length === partners + 1);
}

export const digitRows: Row[] = [
  raceOnOneCore({
    name: 'palindromes',
    work: 'The palindromic primes to 10^9',
    peer: PEER,
    limit: 0.02,
    prepare: () => ({
      ours: () => timed(() => [...palindromicPrimes({ to: 1e9 })]),
      theirs: () => timed(() => filteredPalindromes(1e9)),
    }),
  }),
  raceOnOneCore({
    name: 'permutations',
    work: 'The primes to 10^8 with three partners',
    peer: PEER,
    limit: 0.25,
    prepare: () => ({
      ours: () => timed(() => permutationalPrimes(1e8, 3)),
      theirs: () => timed(() => groupedBySortedDigits(1e8, 3)),
    }),
  }),
];
