/** Why a call failed. */
export type ErrorCode =
  | 'NOT_AN_INTEGER'
  | 'UNSAFE_INTEGER'
  | 'OUT_OF_RANGE'
  | 'TOO_LARGE'
  | 'BAD_DATA'
  | 'INCOMPLETE'
  | 'UNSUPPORTED_RUNTIME';

/**
 * The error that every primekit function throws. Branch on `code`; the message is for people.
 *
 * @example
 * try { primes(1e18); } catch (error) { if (error instanceof PrimekitError) error.code; }
 */
export class PrimekitError extends Error {
  override readonly name: string = 'PrimekitError';
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }

  /** A program may hold several copies of this class: imported and required, bundled and not. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: subclasses inherit this, and keep the usual test
    const { prototype } = this;
    if (Object.prototype.isPrototypeOf.call(prototype, value as object)) return true;
    const isCopy = value instanceof Error && value.name === 'PrimekitError';
    return isCopy && Object.getPrototypeOf(prototype) === Error.prototype;
  }
}

const LONGEST_ECHO = 40;

/** A caller's value as a message may show it: short, and with its type plain to see. */
export function describe(value: unknown): string {
  if (typeof value === 'bigint') {
    if (BigInt.asIntN(128, value) === value) return `${value}`;
    // Decimal digits of a huge number are slow to find, and a message needs only the size.
    const digits = Math.round(value.toString(16).length * Math.log10(16));
    return `a ${value < 0n ? 'negative ' : ''}number of about ${digits} digits`;
  }
  if (typeof value === 'string') {
    return JSON.stringify(value.length > LONGEST_ECHO ? `${value.slice(0, LONGEST_ECHO)}…` : value);
  }
  if (typeof value === 'function') return 'a function';
  if (value instanceof Promise) return 'a promise';
  if (typeof value === 'object' && value !== null) {
    return Array.isArray(value) ? 'an array' : 'an object';
  }
  return String(value);
}

/** The error for an argument that is not what it must be. */
export function mustBe(
  code: ErrorCode,
  name: string,
  expected: string,
  value: unknown,
): PrimekitError {
  return new PrimekitError(code, `${name} must be ${expected}, got ${describe(value)}`);
}
