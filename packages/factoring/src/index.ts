export { factorizeRange } from './factor-range.js';
export { FactorSieve } from './factor-sieve.js';
export { type Factorization, factorize, primeFactors } from './factorize.js';
export { factorizeAsync } from './factorize-async.js';
export {
  factorizePartially,
  factorizePartiallyAsync,
  type TimeLimitOptions,
} from './factorize-partially.js';
export type { PartStatus } from './ledger.js';
export { type ContinueOptions, FactoringMethod } from './method.js';
export {
  DefaultMethod,
  EllipticCurveMethod,
  type EllipticCurveOptions,
  Fermat,
  PollardPMinus1,
  type PollardPMinus1Options,
  PollardRho,
  QuadraticSieve,
  TrialDivision,
  type TrialDivisionOptions,
} from './methods/built-in.js';
export { type Part, PartialFactorization } from './partial.js';
export type { PartialFactorizationJSON } from './partial-json.js';

// For the other primekit packages.

export { workerScript as factoringWorkerScript } from '../generated/worker.js';
export { BulkFactorer } from './bulk.js';
export type { LineStyle } from './bulk-printer.js';
export {
  continueFactoringAsync,
  type FactorOptions,
  factorSteps,
  type MethodName,
} from './factor-by-name.js';
export { factorizationAt, factorSegments } from './factor-segments.js';
export { sieveMilliseconds } from './qs/parameters.js';
export { restoreSearch, type SavedSearch, saveSearch } from './saved-search.js';
export { curveMilliseconds, defaultB2 } from './search/ecm.js';
export { curveTask } from './search/ecm-span.js';
export type { SearchState } from './search-state.js';
export { ECM_LEVELS, isBeyondSieve } from './strategy.js';
export { factorWord } from './word.js';
