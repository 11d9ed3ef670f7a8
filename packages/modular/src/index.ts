export { crt } from './crt.js';
export { gcd, lcm } from './gcd.js';
export { invMod } from './inverse.js';
export { jacobi } from './jacobi.js';
export { perfectPower } from './perfect-power.js';
export { powMod } from './pow-mod.js';
export { iroot, isqrt } from './roots.js';
export { sqrtMod } from './sqrt-mod.js';

// For the other primekit packages.

export { inverseSafe } from './inverse.js';
export { jacobiSafe } from './jacobi.js';
export { climbTo, powerSteps, withRing } from './ladders.js';
export { Montgomery, type MontgomeryExports, writeWords } from './montgomery.js';
export { looksLikePower } from './power-filter.js';
export { trailingZeros } from './residue.js';
export type { Ring } from './ring.js';
