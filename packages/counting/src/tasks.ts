import { sieveTasks } from '@primekit/sieve';
import { formulaTask } from './formula.js';

/** What this package's workers can do. */
export const tasks = [...sieveTasks, formulaTask];
