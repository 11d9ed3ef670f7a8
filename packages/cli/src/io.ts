/** Where a command's bytes go. */
export interface Sink {
  /**
   * The command waits for a returned promise, which is how a slow reader holds it back. Bytes are
   * only lent until then: copy them to keep them. An error with the code `EPIPE` ends the command
   * quietly.
   */
  write(data: string | Uint8Array): void | Promise<void>;
  isTerminal?(): boolean;
}

/** A command's surroundings. */
export interface Io {
  /**
   * Read only by a command that is given no numbers. Without it, the input is empty. A chunk's bytes
   * may be reused once the next is asked for. Large chunks are shared best among threads.
   */
  stdin?: AsyncIterable<Uint8Array>;
  stdout: Sink;
  stderr: Sink;
  /** Aborting acts as Ctrl-C does. */
  signal?: AbortSignal;
}

export const EXIT = { success: 0, failure: 1, no: 2, interrupted: 130 } as const;

/** One run of the program, as its commands see it. */
export interface Session extends Io {
  /** What the program calls itself. */
  readonly name: string;
  readonly version: string;
  /** The exit status, unless the command throws. */
  status: number;
}
