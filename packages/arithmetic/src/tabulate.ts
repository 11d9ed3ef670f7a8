import {
  bitLength,
  checkArrayLength,
  type Integer,
  type Interval,
  type LikeRange,
  MAX_UINT64,
  max,
  parseRange,
  type RangeArguments,
  widthOf,
} from '@primekit/core';
import { factorSegments } from '@primekit/factoring';
import { allocateTable } from './allocate.js';
import {
  type ArithmeticFunction,
  definitionOf,
  extend,
  type IntegerFunction,
  type PrimePowerRule,
  type SignFunction,
  type Traits,
} from './define.js';
import { sieveInto, suitsKernel, type TypedTable } from './kernel-table.js';

interface Window extends Interval {
  readonly asBigInt: boolean;
}

type IntegerTable<T> = T extends bigint ? BigUint64Array | bigint[] : Uint32Array | Float64Array;
type Table<Value> = [Value] extends [number]
  ? Float64Array
  : [Extract<number, Value>] extends [never]
    ? Value[]
    : Float64Array | Value[];

const INSTEAD = 'shorter ranges';

/** Passes on the rule's value at each number of the window, in order. */
function foldEach<Value>(
  window: Window,
  rule: PrimePowerRule<Value>,
  take: (value: Value, index: number) => void,
): void {
  let index = 0;
  for (const { length, offsets, primes, exponents } of factorSegments(window)) {
    for (let i = 0; i < length; i++) {
      let value = rule.identity;
      for (let k = offsets[i]; k < offsets[i + 1]; k++) {
        value = extend(rule, value, window.asBigInt ? BigInt(primes[k]) : primes[k], exponents[k]);
      }
      take(value, index++);
    }
  }
}

/** The narrowest table that is sure to hold a built-in function's values. */
function tableFor(window: Window, isSigns: boolean, { excess }: Traits): TypedTable | bigint[] {
  const width = widthOf(window);
  if (isSigns) return allocateTable(Int8Array, width);
  const largest = window.stop * BigInt(excess);
  // Half the bytes is nearly half the time: a long table costs most in fresh pages.
  if (!window.asBigInt && largest < 2 ** 32) return allocateTable(Uint32Array, width);
  if (!window.asBigInt) return allocateTable(Float64Array, width);
  if (largest <= MAX_UINT64) return allocateTable(BigUint64Array, width);
  checkArrayLength(width, Math.ceil(bitLength(largest) / 64), INSTEAD);
  return [];
}

/** Typed for as long as the values are numbers. Any other is taken to need two words. */
function ownTable(window: Window, rule: PrimePowerRule<unknown>): Float64Array | unknown[] {
  const width = widthOf(window);
  const asArray = (values: ArrayLike<unknown>): unknown[] => {
    checkArrayLength(width, 2, INSTEAD);
    return Array.from(values);
  };
  let table = typeof rule.identity === 'number' ? allocateTable(Float64Array, width) : asArray([]);
  foldEach(window, rule, (value, index) => {
    if (typeof value !== 'number' && !Array.isArray(table)) {
      table = asArray(table.subarray(0, index));
    }
    (table as unknown[])[index] = value;
  });
  return table;
}

/**
 * A function's values over a range at any height, from 1 up: the first entry is the value at
 * `start`, or at 1. The table is an `Int8Array` for `moebius` and `liouville`. For the other
 * built-in functions it goes by `stop` (7·`stop` for `divisorSum`): numbers come in a `Uint32Array`
 * below 2^32 and else a `Float64Array`, bigints in a `BigUint64Array` below 2^64 and else an array.
 * Your own function's is a `Float64Array` if its values are numbers, and else an array.
 *
 * @example
 * tabulate(totient, 6); // Uint32Array [1, 1, 2, 2, 4, 2]
 * tabulate(moebius, 1e12, 1e12 + 2); // Int8Array [0, -1, -1]
 * @throws `TOO_LARGE` for a table past 4 GiB, or an array too long to hold; `UNSAFE_INTEGER` for a
 * number past 2^53 − 1; `BAD_DATA` unless `fn` is built in or made by `arithmeticFunction`.
 */
export function tabulate(fn: SignFunction, ...range: RangeArguments): Int8Array;
export function tabulate<Range extends RangeArguments>(
  fn: IntegerFunction,
  ...range: Range
): IntegerTable<LikeRange<Range>>;
export function tabulate<Value>(
  fn: ArithmeticFunction<Value>,
  ...range: RangeArguments
): Table<Value>;
export function tabulate(fn: unknown, ...range: RangeArguments): ArrayLike<unknown> {
  const { values, rule, traits } = definitionOf(fn);
  const { start, stop, asBigInt } = parseRange(range);
  const window = { start: max(start, 1n), stop, asBigInt };
  if (!traits) return ownTable(window, rule);
  const table = tableFor(window, values === 'signs', traits);
  if (!Array.isArray(table) && suitsKernel(window, traits)) sieveInto(table, window, traits);
  else {
    // The value at 1 is a number, whatever the argument.
    const toEntry = asBigInt && values === 'integers' ? BigInt : Number;
    foldEach(window, rule, (value, index) => {
      table[index] = toEntry(value as Integer);
    });
  }
  return table;
}
