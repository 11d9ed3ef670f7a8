import type { Stream } from '@primekit/runtime';
import type { Job } from '../job.js';
import { LineBuffer } from './line-buffer.js';

/**
 * Prints a line for each item. At the pauses, waiting lines go out and Ctrl-C is noticed.
 * @param limit The most lines to print. Progress is then told against it.
 */
export async function printStream<T>(
  { output, control }: Job,
  stream: Stream<T>,
  lineOf: (item: T) => string,
  limit?: number,
): Promise<void> {
  if (limit === 0) return;
  const lines = new LineBuffer(output, control.signal);
  let count = 0;
  for (const step of stream) {
    let text = '';
    if (step && 'item' in step) {
      text = lineOf(step.item);
      count++;
    } else if (step && 'stage' in step) {
      control.onProgress?.(limit ? { stage: 'searching', fraction: count / limit } : step);
    }
    const writing = lines.add(text);
    if (writing) await writing;
    if (count === limit) break;
  }
  await lines.flush();
}
