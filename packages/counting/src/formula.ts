// Gourdon's formula, π(x) = A − B + C + D + Φ₀ + Σ, in about x^(2/3) / log² x steps.
import {
  alone,
  type Crew,
  explainingTraps,
  type Steps,
  spread,
  type Task,
} from '@primekit/runtime';
import { countBySieve } from '@primekit/sieve';
import { type Address, type CountingKernel, kernel } from './kernel.js';
import { chooseParameters, LEAST_X, type Parameters } from './parameters.js';
import { type Piece, piecesOf } from './pieces.js';
import { buildTables, type Tables } from './tables.js';
import { STAGE, type Tally, type Term } from './term.js';
import { minusB } from './terms/b.js';
import { easyRows, restOfC } from './terms/easy-leaves.js';
import { hardLeaves } from './terms/hard-leaves.js';
import { ordinaryLeaves } from './terms/ordinary-leaves.js';
import { sigma } from './terms/sigma.js';
import { LEAST_POOLED_X } from './tuning.js';

/** Those that cannot be cut come first, and the one whose work is most even comes last. */
const TERMS: readonly Term[] = [ordinaryLeaves, sigma, restOfC, hardLeaves, easyRows, minusB];

/** One thread's part. Its memory is a stack: the common tables, a term's own, then a piece's. */
class Evaluator {
  readonly #instance: CountingKernel;
  readonly #parameters: Parameters;
  #tables: Tables | undefined;
  #current: { term: Term; prepared: Address; end: Address } | undefined;

  constructor(instance: CountingKernel, parameters: Parameters) {
    this.#instance = instance;
    this.#parameters = parameters;
  }

  *sum(term: Term, piece: Piece): Steps<Tally> {
    const instance = this.#instance;
    this.#tables ??= yield* buildTables(instance, this.#parameters);
    if (this.#current?.term !== term) {
      instance.freeFrom(this.#tables.end);
      const prepared = term.prepare ? yield* term.prepare(this.#tables) : 0;
      this.#current = { term, prepared, end: instance.allocate(0) };
    }
    instance.freeFrom(this.#current.end);
    return yield* term.sum(this.#tables, piece, this.#current.prepared);
  }
}

type FormulaTask = Task<Parameters, Piece, Tally>;

function taskFor(terms: readonly Term[], getInstance: () => CountingKernel): FormulaTask {
  return {
    name: 'formula',
    start(parameters) {
      const evaluator = new Evaluator(getInstance(), parameters);
      return (piece) => explainingTraps(evaluator.sum(terms[piece.term], piece));
    },
  };
}

/** For a worker. It serves one job at a time, so the next can take over this one's memory. */
export const formulaTask: FormulaTask = /* @__PURE__ */ taskFor(TERMS, () => kernel.shared);

function* joinPieces(
  task: FormulaTask,
  setup: Parameters,
  pieces: Iterable<Piece>,
  crew: Crew,
): Steps<bigint> {
  const shareOf = (piece: Piece): number => piece.share;
  // Tallies are small, so no thread need wait for a slow piece to be taken.
  const job = { task, setup, pieces, shareOf, stage: STAGE, lead: Infinity };
  let total = 0n;
  let before: bigint[] = [];
  yield* spread(crew, job, ({ sum, counts, weights }, { firstByte }) => {
    if (firstByte === 0) before = new Array(counts.length).fill(0n);
    total += sum;
    for (let i = 0; i < counts.length; i++) {
      total += weights[i] * before[i];
      before[i] += counts[i];
    }
  });
  yield { stage: STAGE, fraction: 1 };
  return total;
}

/** π(x) with the given cuts. Only the calling thread can sum a choice of terms. */
export function sumTerms(parameters: Parameters, crew: Crew, terms = TERMS): Steps<bigint> {
  const workloads = terms.map((term) => term.workload(parameters));
  return kernel.borrow((instance) => {
    const task = taskFor(terms, () => instance);
    return joinPieces(task, parameters, piecesOf(workloads, crew.threads), crew);
  });
}

/** π(x), for x below 2^64. */
export function countByFormula(x: bigint, crew: Crew): Steps<bigint> {
  if (x < LEAST_X) return countBySieve({ start: 0n, stop: x }, alone);
  return sumTerms(chooseParameters(x), x < LEAST_POOLED_X ? alone : crew);
}
