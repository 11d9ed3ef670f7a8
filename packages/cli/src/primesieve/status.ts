import type { Progress } from '@primekit/runtime';
import type { Sink } from '../io.js';

/** primesieve's running percentage, which goes to stdout whether or not that is a terminal. */
export class Status {
  readonly #output: Sink;
  #percent = 0;
  #writing: Promise<void> = Promise.resolve();
  #failure: { error: unknown } | undefined;

  constructor(output: Sink) {
    this.#output = output;
    this.#write('\r0%');
  }

  /** Throws once a write has failed, which stops the sieve. */
  readonly update = ({ fraction = 0 }: Progress): void => {
    if (this.#failure) throw this.#failure.error;
    const percent = Math.floor(100 * fraction);
    if (percent <= this.#percent || percent >= 100) return;
    this.#percent = percent;
    this.#write(`\r${percent}%`);
  };

  async finish(): Promise<void> {
    this.#write('\r100%\n');
    await this.#writing;
    if (this.#failure) throw this.#failure.error;
  }

  #write(text: string): void {
    this.#writing = this.#writing
      .then(() => this.#output.write(text))
      .catch((error: unknown) => {
        this.#failure ??= { error };
      });
  }
}
