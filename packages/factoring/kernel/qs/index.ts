// The quadratic sieve's relation finding. src/qs/kernel.ts declares the same exports.
import { preparePackings } from './sieve';

export { extendFactorBase, NUMBER, OFFERED, startFactorBase } from './factor-base';
export { sieveMembers } from './family';
export { recordWords } from './harvest';
export { PRIME, SQUARE_ROOT } from './layout';
export { setPlan } from './plan';
export { addTerm, setDiscriminant, startFamily } from './polynomial';
export { RECORDS } from './records';

preparePackings();
