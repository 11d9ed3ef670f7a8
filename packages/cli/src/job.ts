// What every computing command shares: its common options, and the output, progress and
// cancellation that they set up.

import type { Progress } from '@primekit/runtime';
import type { Command } from 'commander';
import { smallInteger } from './arguments.js';
import type { Io, Sink } from './io.js';
import { withOutput } from './output/output.js';
import { ProgressLine } from './output/progress-line.js';

export interface JobOptions {
  threads?: number;
  json?: boolean;
  output?: string;
  progress: boolean;
}

export interface Job {
  readonly output: Sink;
  /** The options to pass to the library's `...Async` functions. */
  readonly control: {
    threads?: number;
    signal?: AbortSignal;
    onProgress?: (report: Progress) => void;
  };
}

export function addThreadsOption(command: Command): Command {
  const meaning = 'use at most N threads (default: every core)';
  return command.option('--threads <N>', meaning, smallInteger('--threads', 1));
}

export function addOutputOptions(command: Command): Command {
  return command
    .option('--json', 'print JSON Lines, with integers as strings')
    .option('-o, --output <FILE>', 'write to FILE, which appears only when whole')
    .option('--no-progress', 'show no progress on the terminal');
}

export function addJobOptions(command: Command): Command {
  return addOutputOptions(addThreadsOption(command));
}

export async function runJob(
  io: Io,
  options: JobOptions,
  work: (job: Job) => Promise<void>,
): Promise<void> {
  const progress = new ProgressLine(io.stderr);
  const control: Job['control'] = {
    threads: options.threads,
    signal: io.signal,
    onProgress: options.progress ? (report) => progress.update(report) : undefined,
  };
  const workInto = (sink: Sink): Promise<void> => work({ output: progress.beside(sink), control });
  try {
    await withOutput(io, options.output, workInto);
  } finally {
    progress.erase();
  }
}
