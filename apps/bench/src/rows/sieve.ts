import { countTuplets, iteratePrimes, primes, sieveCount, sieveCountAsync } from 'primekit';
import {
  missing,
  outputHash,
  primekit,
  primesieve,
  selfTimed,
  whole,
  wholeUnread,
} from '../programs.js';
import { checkSame, type Run, race, raceOnOneCore, timed } from '../race.js';
import type { Row } from '../row.js';

const primesieveCount = (...args: (string | bigint)[]): Run =>
  selfTimed(primesieve(...args, '--threads=1', '--quiet', '--time'));

const counting = (start: bigint, width: bigint) => () => ({
  ours: () => timed(() => sieveCount(start, start + width)),
  theirs: () => primesieveCount(start, start + width),
});

const listing = (start: bigint, width: bigint) => () => ({
  ours: () => timed(() => primes(start, start + width)),
  theirs(): Run {
    const { seconds, answer } = primesieveCount(start, start + width, '--print');
    return { seconds, answer: answer.replaceAll('\n', ',') };
  },
});

const ITERATED = 1e8;
/** prime-lib's fast generator has to be told how many primes to give. */
const PRIMES_ITERATED = 5_761_455;

// A loop for each side: one shared loop would be compiled for both kinds of iterator at once.
function sumOfOurs(): number {
  let sum = 0;
  for (const prime of iteratePrimes({ to: ITERATED })) sum += prime;
  return sum;
}

function sumOfTheirs(theirs: Iterable<number>): number {
  let sum = 0;
  for (const prime of theirs) sum += prime;
  return sum;
}

export const sieveRows: Row[] = [
  raceOnOneCore({
    name: 'sieve',
    work: 'Count to 10^10',
    peer: 'primesieve',
    limit: 0.9,
    goal: 0.7,
    prepare: counting(0n, 10n ** 10n),
  }),
  race({
    name: 'sieve-threads',
    work: 'Count to 10^11, all cores, whole process',
    peer: 'primesieve',
    limit: 1,
    goal: 0.75,
    prepare: () => ({
      ours: () => whole(primekit('sieve', '1e11', '--quiet')),
      theirs: () => whole(primesieve('1e11', '--quiet')),
    }),
  }),
  raceOnOneCore({
    name: 'sieve-mid',
    work: 'Count from 10^12, 10^10 wide',
    peer: 'primesieve',
    limit: 1.15,
    goal: 0.8,
    prepare: counting(10n ** 12n, 10n ** 10n),
  }),
  raceOnOneCore({
    name: 'sieve-high',
    work: 'Count from 10^18, 10^9 wide',
    peer: 'primesieve',
    limit: 1.25,
    goal: 0.8,
    prepare: counting(10n ** 18n, 10n ** 9n),
  }),
  raceOnOneCore({
    name: 'sieve-narrow',
    work: 'List from 10^18, 10^5 wide',
    peer: 'primesieve',
    limit: 0.05,
    goal: 0.01,
    prepare: listing(10n ** 18n, 10n ** 5n),
  }),
  raceOnOneCore({
    name: 'twins',
    work: 'Count twin primes to 10^10',
    peer: 'primesieve',
    limit: 0.9,
    goal: 0.6,
    prepare: () => ({
      ours: () => timed(() => countTuplets(2, 1e10)),
      theirs: () => primesieveCount('1e10', '--count=2'),
    }),
  }),
  race({
    name: 'print',
    work: 'Print to 10^9 to the null device, whole process',
    peer: 'primesieve',
    limit: 0.4,
    goal: 0.2,
    async prepare() {
      const ours = primekit('list', '1e9', '--threads', 1);
      const theirs = primesieve('1e9', '--print', '--threads=1');
      checkSame(await outputHash(ours), await outputHash(theirs));
      return { ours: () => wholeUnread(ours), theirs: () => wholeUnread(theirs) };
    },
  }),
  raceOnOneCore({
    name: 'iterate',
    work: 'for...of over the primes to 10^8',
    peer: 'prime-lib',
    limit: 0.33,
    goal: 0.15,
    async prepare() {
      const { generatePrimes } = await import('prime-lib').catch(() => {
        throw missing('prime-lib', 'pnpm install');
      });
      return {
        ours: () => timed(sumOfOurs),
        theirs: () => timed(() => sumOfTheirs(generatePrimes({ boost: PRIMES_ITERATED }))),
      };
    },
  }),
  race({
    name: 'sieve-scaling',
    work: 'Count to 3·10^10 on two threads',
    peer: 'one thread',
    limit: 1 / 1.7,
    prepare: () => ({
      ours: () => timed(() => sieveCountAsync(3e10, { threads: 2 })),
      theirs: () => timed(() => sieveCount(3e10)),
    }),
  }),
];
