// Rho, p − 1 and ECM modulo a number of any size. src/search/ring.ts declares the same exports.
import { layOut, manyUnrolled } from '@primekit/modular/kernel/montgomery';
import { prepareTwins } from '@primekit/modular/kernel/twins';
import { prepareGcd } from './gcd';
import { preparePoints } from './points';
import { prepareResidues } from './residues';

export { copy } from '@primekit/modular/kernel/montgomery';
export * from '@primekit/modular/kernel/transfer';
export { followChains, writeBestChain } from './chains';
export { isUnit, lastGcd } from './gcd';
export { allocatePoints, chooseCurve, chooseSingularCurve, copyPoint, scalePoint } from './points';
export { addRoots, areGiantsApart, keepPolynomials, preparePolynomials } from './polynomials';
export { cofactorAt } from './recover';
export { setPrime } from './remainders';
export { radixBits, setInteger } from './residues';
export { walk, walkApart } from './rho';
export { isPointAlive, isPowerAlive, raiseTo, raiseToEach } from './stage-one';
export {
  arePairsApart,
  beginBabySteps,
  beginGiantSteps,
  prepareStageTwo,
  tabulate,
} from './stage-two';

export function beginModulus(bits: i32): i32 {
  return layOut(bits, manyUnrolled);
}

/** Call once the modulus is in place, with the residue for R. */
export function prepare(radix: usize): void {
  prepareTwins();
  prepareResidues(radix);
  prepareGcd();
  preparePoints();
}
