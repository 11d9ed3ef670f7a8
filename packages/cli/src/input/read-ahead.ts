import type { Readable } from 'node:stream';

/** Enough to keep every core busy for a while. Beyond it, the writer is held back. */
export const READ_AHEAD_BYTES = 1_048_576;

/**
 * A stream's bytes, read on while the consumer works. Each chunk is all that has arrived by then, so
 * a busy consumer gets large ones, and an idle one never waits for more. A chunk lasts until
 * the next is taken: two buffers take turns, since fresh ones would cost more than the factoring.
 *
 * @param open Starts the stream, which lends its bytes to `receive`.
 */
export async function* readAhead(
  open: (receive: (bytes: Uint8Array) => void) => Readable,
): AsyncGenerator<Uint8Array> {
  let filling = Buffer.alloc(0);
  let lent = filling;
  let length = 0;
  let isOver = false;
  let failure: unknown;
  let wake = (): void => {};

  function receive(bytes: Uint8Array): void {
    const needed = length + bytes.length;
    if (needed > filling.length) filling = Buffer.concat([filling], 2 * needed);
    filling.set(bytes, length);
    length = needed;
    if (length >= READ_AHEAD_BYTES) stream.pause();
    wake();
  }

  function end(error?: unknown): void {
    isOver = true;
    failure ??= error;
    wake();
  }

  const stream = open(receive).on('end', end).on('error', end);
  try {
    while (length > 0 || !isOver) {
      if (length === 0) {
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
        continue;
      }
      const taken = filling;
      filling = lent;
      lent = taken;
      const chunk = taken.subarray(0, length);
      length = 0;
      if (chunk.length >= READ_AHEAD_BYTES) stream.resume();
      yield chunk;
    }
    // Only now, after the bytes that came before it.
    if (failure) throw failure;
  } finally {
    stream.destroy();
  }
}
