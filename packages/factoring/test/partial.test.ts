import { gcd } from '@primekit/modular';
import { alone, runToEnd } from '@primekit/runtime';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { failure } from '../../../test/support/errors.js';
import { METHOD_NAMES } from '../src/factor-by-name.js';
import {
  continueFactoringAsync,
  FactoringMethod,
  factorizePartially,
  factorizePartiallyAsync,
  factorSteps,
  PartialFactorization,
} from '../src/index.js';
import { factorizationOf, HARD, productOf } from './built.js';
import stored from './fixtures/partial-v1.json';

const valuesOf = (partial) => partial.parts.map(({ value }) => value);

describe('register', () => {
  test('keeps the parts coprime, ascending and multiplying to n', () => {
    const smooth = fc
      .array(fc.constantFrom(2n, 3n, 5n, 7n, 2n ** 89n - 1n), { maxLength: 12 })
      .map(productOf);
    fc.assert(
      fc.property(smooth, fc.array(smooth), (n, divisors) => {
        const partial = new PartialFactorization(n);
        for (const divisor of divisors) partial.register(divisor);
        expect(productOf(partial.parts.map((p) => p.value ** BigInt(p.exponent)))).toBe(n);
        const values = valuesOf(partial);
        for (const [i, a] of values.entries()) {
          for (const b of values.slice(i + 1)) expect([a < b, gcd(a, b)]).toEqual([true, 1n]);
        }
      }),
    );
  });

  test('keeps the exponent of a repeated part that splits', () => {
    const partial = new PartialFactorization(216).register(6);
    expect(partial.parts).toEqual([{ value: 6, exponent: 3, status: 'composite' }]);
    expect(() => partial.factorization()).toThrow(failure('INCOMPLETE', '6 is composite'));
    expect(partial.register(-12).factorization()).toEqual(factorizationOf([2, 2, 2, 3, 3, 3]));
    expect(() => partial.register(0)).toThrow(failure('OUT_OF_RANGE'));
  });
});

describe('JSON', () => {
  test('version 1 is read and written', () => {
    const partial = PartialFactorization.fromJSON(stored);
    expect(partial.parts).toEqual([
      { value: -1, exponent: 1, status: 'neither' },
      { value: 2, exponent: 3, status: 'prime' },
      { value: 10403, exponent: 1, status: 'composite' },
    ]);
    expect(new PartialFactorization(-83224).register(2).toJSON()).toEqual(stored);
  });

  test.each([1, -1n, 2n ** 127n - 1n])('%s comes back in its type', (n) => {
    const partial = new PartialFactorization(n);
    const copy = PartialFactorization.fromJSON(JSON.parse(JSON.stringify(partial)));
    expect(copy.factorization()).toEqual(partial.factorization());
  });

  test('a stored status counts for nothing', () => {
    const parts = stored.parts.map((part) => ({ ...part, status: 'prime' }));
    expect(PartialFactorization.fromJSON({ ...stored, parts }).isComplete).toBe(false);
  });

  const twelve = (...powers) => ({
    n: '12',
    parts: powers.map(([value, exponent]) => ({ value, exponent })),
  });
  test.each([
    [{ format: 'other' }, 'format'],
    [{ version: 2 }, 'version'],
    [{ type: 'string' }, 'type'],
    [{ n: '0x10' }, 'decimal'],
    [{ n: '9007199254740993' }, 'safe'],
    [{ parts: {} }, 'array'],
    [{ parts: [null] }, 'object'],
    [{ parts: stored.parts.slice(1) }, '-1'],
    [twelve(['12', 0]), 'exponent'],
    [twelve(['12', 2 ** 50]), 'multiply'],
    [twelve(['11', 1]), 'multiply'],
    [twelve(['4', 1], ['3', 1]), 'ascend'],
    [twelve(['1', 1], ['12', 1]), 'ascend'],
    [twelve(['2', 1], ['6', 1]), 'coprime'],
  ])('%j is refused', (damage, cause) => {
    expect(() => PartialFactorization.fromJSON({ ...stored, ...damage })).toThrow(
      failure('BAD_DATA', cause),
    );
  });
});

describe('against the clock', () => {
  const F7 = [59649589127497217n, 5704689200685129054721n];

  test('what was found is kept', () => {
    const partial = factorizePartially(-12n * HARD, { timeLimitMs: 300 });
    expect(valuesOf(partial)).toEqual([-1n, 2n, 3n, HARD]);
  });

  test('the limit may be a bigint, like every other setting', () => {
    expect(valuesOf(factorizePartially(HARD, { timeLimitMs: 1n }))).toEqual([HARD]);
  });

  test('a part too long to test in the time is untested', () => {
    const partial = factorizePartially(2n * (10n ** 100000n + 9n), { timeLimitMs: 200 });
    expect([partial.parts[0].value, partial.parts.at(-1).status]).toEqual([2n, 'untested']);
    expect(partial.isComplete).toBe(false);
  });

  test.each([factorizePartially, factorizePartiallyAsync])(
    'the shortest rounds add up',
    async (round) => {
      for (const primes of [F7, [3n, 2n ** 2203n - 1n]]) {
        const partial = new PartialFactorization(productOf(primes));
        while (!partial.isComplete) expect(await round(partial, { timeLimitMs: 0 })).toBe(partial);
        expect(partial.factorization()).toEqual(factorizationOf(primes));
      }
    },
  );

  test('a divisor may be registered between rounds of either form', async () => {
    const partial = await factorizePartiallyAsync(HARD * F7[1], { timeLimitMs: 50 });
    factorizePartially(partial, { timeLimitMs: 10 })
      .register(F7[1])
      .register(10n ** 99n + 289n);
    expect(factorizePartially(partial).factorization()).toHaveLength(3);
  });

  test('an abort keeps the finds, and a second call at once is refused', async () => {
    const partial = new PartialFactorization(6n * HARD);
    const controller = new AbortController();
    const onProgress = ({ stage }) => {
      if (stage !== 'ECM') return;
      expect(() => factorizePartially(partial)).toThrow(failure('BAD_DATA', 'another call'));
      controller.abort('enough');
    };
    await expect(
      factorizePartiallyAsync(partial, { signal: controller.signal, onProgress }),
    ).rejects.toBe('enough');
    expect(valuesOf(factorizePartially(partial, { timeLimitMs: 0 }))).toEqual([2n, 3n, HARD]);
  });

  test.each(METHOD_NAMES)('the method %s obeys a time limit', async (method) => {
    const partial = new PartialFactorization(
      (2n ** 107n - 1n) * (2n ** 127n - 1n) * (2n ** 89n - 1n),
    );
    await continueFactoringAsync(partial, { method, timeLimitMs: 1 });
    expect(partial.isComplete).toBe(false);
  });
});

describe('for sibling packages', () => {
  function stagesOf(partial, options) {
    return [...factorSteps(partial, alone, options)].flatMap((pause) => pause?.stage ?? []);
  }

  test('a restored state repeats no finished stage', () => {
    const [partial, state] = [new PartialFactorization(1000003n * HARD), {}];
    expect(stagesOf(partial, { state, cheapOnly: true })).toContain('ECM');
    expect(valuesOf(partial)).toEqual([1000003n, HARD]);
    const [json, copy] = JSON.parse(JSON.stringify([partial, state]));
    const again = stagesOf(PartialFactorization.fromJSON(json), { state: copy, cheapOnly: true });
    expect(again).toEqual(['primality test']);
  });

  test('the caller can say when it has enough', () => {
    const partial = new PartialFactorization(1000000000039n * HARD);
    runToEnd(factorSteps(partial, alone, { isEnough: () => partial.parts.length > 1 }));
    expect(valuesOf(partial)).toEqual([1000000000039n, HARD]);
  });
});

describe('a long part is tested unless its search was cut short', () => {
  const LONG = 2n ** 2203n - 1n;
  const statusOfLast = (partial) => partial.parts.at(-1).status;

  test('by the constructor, register and fromJSON', () => {
    const cut = factorizePartially(HARD * LONG, { timeLimitMs: 0 });
    expect(statusOfLast(cut)).toBe('untested');
    expect(statusOfLast(PartialFactorization.fromJSON(cut.toJSON()))).toBe('composite');
    expect(statusOfLast(cut.register(HARD))).toBe('probable-prime');
    expect(statusOfLast(new PartialFactorization(LONG))).toBe('probable-prime');
  });

  test('after a bad option', async () => {
    const partial = new PartialFactorization(LONG);
    await expect(factorizePartiallyAsync(partial, { threads: 0 })).rejects.toThrow('threads');
    expect(statusOfLast(partial)).toBe('probable-prime');
  });

  test('after a faulty method', () => {
    class Faulty extends FactoringMethod {
      find() {
        return 7n;
      }
    }
    const partial = new PartialFactorization(15n * LONG).register(15);
    expect(() => new Faulty().continueFactoring(partial)).toThrow(failure('BAD_DATA'));
    expect(statusOfLast(partial)).toBe('probable-prime');
  });
});
