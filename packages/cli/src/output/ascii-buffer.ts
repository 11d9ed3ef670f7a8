const FULL_BYTES = 65_536;
const ZERO = 48;

/** Builds lines as bytes, which is several times as quick as making a string of each number. */
export class AsciiBuffer {
  #bytes = new Uint8Array(2 * FULL_BYTES);
  #length = 0;

  get isFull(): boolean {
    return this.#length >= FULL_BYTES;
  }

  addText(text: string): void {
    const at = this.#extend(text.length);
    for (let i = 0; i < text.length; i++) this.#bytes[at + i] = text.charCodeAt(i);
  }

  /** For a safe integer. */
  addInteger(n: number): void {
    if (n < 0) this.addText('-');
    let rest = Math.abs(n);
    let digits = 1;
    for (let power = 10; power <= rest; power *= 10) digits++;
    const start = this.#extend(digits);
    for (let at = start + digits - 1; at >= start; at--) {
      const tenth = Math.floor(rest / 10);
      this.#bytes[at] = ZERO + (rest - 10 * tenth);
      rest = tenth;
    }
  }

  /** Empties it. The bytes are void once more is added. */
  take(): Uint8Array {
    const taken = this.#bytes.subarray(0, this.#length);
    this.#length = 0;
    return taken;
  }

  /** Returns where the new bytes start. */
  #extend(count: number): number {
    const start = this.#length;
    this.#length += count;
    if (this.#length > this.#bytes.length) {
      const larger = new Uint8Array(2 * this.#length);
      larger.set(this.#bytes);
      this.#bytes = larger;
    }
    return start;
  }
}
