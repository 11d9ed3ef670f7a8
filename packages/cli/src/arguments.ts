// Operands and option values, from text to checked values.
import { type Interval, max, parseRange, quote, toNumber } from '@primekit/core';
import { evaluate } from '@primekit/expression';

/** A reader of an option's value, whose errors name the option. */
export function integer(name: string): (text: string) => bigint {
  return (text) => {
    try {
      return evaluate(text);
    } catch (cause) {
      throw new Error(`${name}: ${(cause as Error).message}`, { cause });
    }
  };
}

export function smallInteger(name: string, least: number): (text: string) => number {
  return (text) => toNumber(integer(name)(text), name, least);
}

/** The value of `--time-limit`. */
export function seconds(text: string): number {
  const value = Number(text);
  if (/^[\d.]/.test(text) && Number.isFinite(value)) return value;
  throw new Error(`--time-limit must be a number of seconds, got ${quote(text)}`);
}

/** `[START] STOP`, in either order. */
export function interval(first: string | undefined, second: string | undefined): Interval {
  if (first === undefined) throw new Error('missing STOP, the end of the range');
  const { start, stop } =
    second === undefined
      ? parseRange([evaluate(first)])
      : parseRange([evaluate(first), evaluate(second), { eitherOrder: true }]);
  return { start, stop };
}

/** The same for a list. With `--first`, a lone operand is where it begins, and it has no end. */
export function listBounds(
  [first, second]: readonly string[],
  options: { first?: number },
): { start: bigint; stop?: bigint } {
  if (options.first === undefined || second !== undefined) return interval(first, second);
  return { start: max(evaluate(first ?? '0'), 0n) };
}

export function checkFileName(path: string): void {
  if (path === '' || path.endsWith('/')) throw new Error(`${quote(path)} is not a file name`);
}
