// The cores of a shared machine run at different speeds for minutes on end. Two sides that each use
// one thread are compared fairly only on the same core.
import { spawnSync } from 'node:child_process';

/** Reads or sets the cores of all this process's threads. The programs that it starts inherit them. */
function taskset(...cores: string[]): string | undefined {
  const args = ['--all-tasks', '--cpu-list', '--pid', ...cores, String(process.pid)];
  const { stdout } = spawnSync('taskset', args, { encoding: 'utf8' });
  return /[\d,-]+$/m.exec(stdout ?? '')?.[0];
}

/** Runs work on one core. Where there is no `taskset`, the system chooses. */
export async function onOneCore<T>(work: () => Promise<T>): Promise<T> {
  const allowed = taskset();
  if (allowed === undefined) return work();
  taskset(allowed.replace(/.*\D/, ''));
  try {
    return await work();
  } finally {
    taskset(allowed);
  }
}
