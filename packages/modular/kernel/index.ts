// What the host may call. src/kernel.ts declares the same.
import { fewUnrolled, layOut } from './montgomery';

export { climbLucas, fillOddPowers, raiseAll, raiseTwo } from './ladders';
export { compare, copy, residueBytes } from './montgomery';
export * from './transfer';

export function beginModulus(bits: i32): i32 {
  return layOut(bits, fewUnrolled);
}
