import { unlessAborted } from '@primekit/runtime';
import { readFailure } from '../system-error.js';

/** A source's bytes, with reads that yield to an abort and fail in plain words. */
export async function* readChunks(
  source: AsyncIterable<Uint8Array> | undefined,
  name: string,
  signal: AbortSignal | undefined,
): AsyncGenerator<Uint8Array> {
  const chunks = source?.[Symbol.asyncIterator]();
  if (!chunks) return;
  try {
    for (;;) {
      const { done, value } = await unlessAborted(chunks.next(), signal);
      if (done) return;
      yield value;
    }
  } catch (error) {
    throw readFailure(name, error);
  } finally {
    // Not awaited: it would queue behind a read that an abort has left pending.
    chunks.return?.().catch(() => {});
  }
}
