import { tabulate, totient } from 'primekit';
import { perl, selfTimed } from '../programs.js';
import { type Run, raceOnOneCore } from '../race.js';
import type { Row } from '../row.js';

const STOP = 10_000_000;

// Both sides add up their table after the clock has stopped.
const PERL_TOTIENTS = `
  use Math::Prime::Util 'euler_phi';
  use Time::HiRes 'time';
  my $start = time;
  my @table = euler_phi(1, ${STOP});
  printf "Seconds: %f\\n", time - $start;
  my $sum = 0;
  $sum += $_ for @table;
  print $sum`;

function totients(): Run {
  const start = performance.now();
  const table = tabulate(totient, STOP);
  const seconds = (performance.now() - start) / 1000;
  let sum = 0;
  for (const value of table) sum += value;
  return { seconds, answer: String(sum) };
}

export const arithmeticRows: Row[] = [
  raceOnOneCore({
    name: 'totients',
    work: 'φ for every n to 10^7',
    peer: 'Math::Prime::Util',
    limit: 0.2,
    goal: 0.05,
    prepare: () => ({ ours: totients, theirs: () => selfTimed(perl('-e', PERL_TOTIENTS)) }),
  }),
];
