import { describe, type Integer, type Like, mustBe, PrimekitError } from '@primekit/core';
import { checkNonZero, type Factorization, like } from './factorize.js';
import { checked, isPrimeStatus, Ledger, type PartStatus, statusOf } from './ledger.js';
import { type PartialFactorizationJSON, readPartial, writePartial } from './partial-json.js';

/** `value` to the power of `exponent` divides the number. */
export interface Part<T extends Integer = Integer> {
  value: T;
  exponent: number;
  status: PartStatus;
}

const ledgers: WeakMap<object, Ledger> = /* @__PURE__ */ new WeakMap();

/** @throws `BAD_DATA` for anything but a `PartialFactorization`. */
export function ledgerOf(partial: PartialFactorization): Ledger {
  const ledger = ledgers.get(partial);
  if (!ledger) throw mustBe('BAD_DATA', 'partial', 'a PartialFactorization', partial);
  return ledger;
}

function restored(json: unknown): PartialFactorization {
  const { n, powers } = readPartial(json);
  const partial = new PartialFactorization(n);
  ledgers.set(partial, new Ledger(BigInt(n), powers));
  return partial;
}

/**
 * A number as a product of powers of coprime parts, some of which may be composite.
 *
 * @example
 * const partial = new PartialFactorization(12).register(6);
 * partial.factorization(); // [[2, 2], [3, 1]]
 * @throws `OUT_OF_RANGE` for 0; `NOT_AN_INTEGER`, `UNSAFE_INTEGER`
 */
export class PartialFactorization<N extends Integer = Integer> {
  readonly #n: N;

  constructor(n: N) {
    checkNonZero(n, 'n');
    this.#n = n;
    ledgers.set(this, new Ledger(BigInt(n)));
  }

  /**
   * Restores what `toJSON` gave. Everything is checked, and the parts are tested afresh.
   *
   * @example
   * PartialFactorization.fromJSON(JSON.parse(text));
   * @throws `BAD_DATA` if the data is damaged, or of another version.
   */
  static fromJSON(json: unknown): PartialFactorization {
    return restored(json);
  }

  /** A copy of the parts, ascending. A negative number's start with −1, whose status is `'neither'`. */
  get parts(): Part<Like<N>>[] {
    const ledger = ledgerOf(this);
    const parts = ledger.entries.map((entry) => ({
      value: like(this.#n, entry.value),
      exponent: entry.exponent,
      status: statusOf(entry),
    }));
    if (ledger.n > 0n) return parts;
    return [{ value: like(this.#n, -1n), exponent: 1, status: 'neither' }, ...parts];
  }

  /** Whether every part but the sign is a prime or a probable prime. */
  get isComplete(): boolean {
    return ledgerOf(this).isComplete;
  }

  /**
   * Splits each part by its gcd with `divisor`, and returns this partial. The sign is ignored, and
   * a number that does not divide n still splits by what it shares.
   *
   * @throws `OUT_OF_RANGE` for 0; `NOT_AN_INTEGER`, `UNSAFE_INTEGER`
   */
  register(divisor: Integer): this {
    checkNonZero(divisor, 'divisor');
    ledgerOf(this).register(BigInt(divisor < 0 ? -divisor : divisor));
    return this;
  }

  /** @throws `INCOMPLETE` unless `isComplete`. The error's `partial` is this partial. */
  factorization(): Factorization<Like<N>> {
    const ledger = ledgerOf(this);
    const left = [...ledger.open].find((entry) => !isPrimeStatus(statusOf(entry)));
    if (left) {
      const message = `the factorization is incomplete: ${describe(left.value)} is ${left.status}`;
      throw Object.assign(new PrimekitError('INCOMPLETE', message), { partial: this });
    }
    const powers = checked(ledger.powers(), ledger.n);
    return powers.map(([prime, exponent]) => [like(this.#n, prime), exponent]);
  }

  /** The number and its parts as versioned, plain data. `JSON.stringify` calls this. */
  toJSON(): PartialFactorizationJSON {
    return writePartial(this.#n, ledgerOf(this).powers());
  }
}
