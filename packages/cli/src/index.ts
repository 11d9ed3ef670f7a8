export type { Io, Sink } from './io.js';
export { main } from './main.js';
export { run } from './run.js';

// For the other primekit packages.

export { interval } from './arguments.js';
export { printCount } from './commands/count.js';
export { complain } from './complain.js';
export { type FactorOptions, factor as printFactors } from './factor/factor.js';
export { addNumberOperands } from './input/operands.js';
export type { Session } from './io.js';
export { addOutputOptions, addThreadsOption, type JobOptions } from './job.js';
export { runAsProcess } from './main.js';
export { standardOutput } from './output/output.js';
export { runCommands } from './program.js';
export { runSession } from './session.js';
export { type Pattern, tupletsOption } from './tuplets-option.js';
