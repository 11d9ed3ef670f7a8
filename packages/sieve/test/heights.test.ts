// Narrow windows, and everything past 2^64. Values that no naive reference gives are from PARI/GP.
import { runToEnd } from '@primekit/runtime';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { failure } from '../../../test/support/errors';
import { naiveIsPrime, naiveWindow, take } from '../../../test/support/naive';
import { sieveBlock, sieveInto } from '../src/block';
import {
  countShapesAsync,
  countTuplets,
  countTupletsAsync,
  firstPrimes,
  iteratePrimes,
  PrimeCursor,
  primeChunks,
  primes,
  printPrimesAsync,
  sieveCount,
  sieveCountAsync,
  tuplets,
} from '../src/index';
import { parsePattern } from '../src/pattern';
import { FULL_DEPTH, planFor } from '../src/plan';
import { bytesOf } from '../src/segments';

const WORD = 2n ** 64n;
const HUGE = 10n ** 400n;
const layout = { open: '(', separator: ', ', close: ')\n' };

function numbersIn(bytes, interval) {
  const base = 30n * bytesOf(interval).firstByte;
  return [...bytes].flatMap((byte, at) =>
    [7, 11, 13, 17, 19, 23, 29, 31]
      .filter((_, bit) => (byte >> bit) & 1)
      .map((residue) => base + BigInt(30 * at + residue)),
  );
}

const bytesFor = (interval) => new Uint8Array(bytesOf(interval).length);

const block = (pattern, interval, depth) =>
  runToEnd(sieveBlock({ pattern: parsePattern(pattern) }, interval, bytesFor(interval), depth));

async function printed(request, options?) {
  let text = '';
  for await (const chunk of printPrimesAsync({ layout, ...request }, options))
    text += Buffer.from(chunk).toString('latin1');
  return text;
}

describe('the two modes', () => {
  test.each([2n ** 31n, 2n ** 32n, 2n ** 53n, 2n ** 63n, WORD - 3001n, 4294967291n ** 2n])(
    'agree with a naive test around %s',
    (middle) => {
      const window = { start: middle - 3000n, stop: middle + 3000n };
      const expected = naiveWindow(window.start, window.stop);
      for (const depth of [FULL_DEPTH, 256, 100_000]) {
        expect(numbersIn(block(1, window, depth), window)).toEqual(expected);
      }
    },
  );

  test.each([[1], [2], [3], [5], [[0, 6]], [[0, 30, 10 ** 9 + 2]]])(
    'agree on the pattern %j',
    (pattern) => {
      for (const start of [7n, 10n ** 12n]) {
        const window = { start, stop: start + 1_200_000n };
        expect(block(pattern, window, 256).join()).toBe(block(pattern, window, FULL_DEPTH).join());
      }
    },
  );

  test('are chosen by width and height', () => {
    const isFull = (start, width) =>
      planFor(parsePattern(1), { start, stop: start + width }).depth === FULL_DEPTH;
    expect([isFull(7n, 100n), isFull(10n ** 18n, 10n ** 9n)]).toEqual([true, true]);
    expect([isFull(10n ** 18n, 10n ** 5n), isFull(WORD, 10n ** 12n)]).toEqual([false, false]);
  });

  test('hand over within one listing', () => {
    const [start, stop] = [10n ** 14n, 10n ** 14n + 2_000_000n];
    const expected = numbersIn(block(1, { start, stop }, FULL_DEPTH), { start, stop });
    expect([...iteratePrimes({ from: start, to: stop })].join()).toBe(expected.join());
    expect([...iteratePrimes({ from: stop, to: start, descending: true })].join()).toBe(
      expected.reverse().join(),
    );
  });
});

// A sieve that crossed off too little would only be slow, so no comparison of primes could catch it.
test.each([WORD - 70_000n, 30n * WORD - 9n, 30n * 2n ** 96n + 7n, HUGE])(
  'past 2^64, exactly the multiples of the sieving primes go (%#)',
  (start) => {
    const depth = 20_000;
    const window = { start, stop: start + 140_000n };
    const isLeft = new Uint8Array(140_001).fill(1);
    for (let divisor = 2n; divisor <= depth; divisor++) {
      for (let at = (divisor - (start % divisor)) % divisor; at <= 140_000n; at += divisor)
        isLeft[at] = 0;
    }
    const expected = [...isLeft.keys()].filter((at) => isLeft[at]);
    for (const segmentKiB of [1, 256]) {
      const bytes = bytesFor(window);
      runToEnd(sieveInto(bytes, window, { depth, segmentKiB }));
      expect(
        numbersIn(bytes, window)
          .map((n) => n - start)
          .join(),
      ).toBe(expected.join());
    }
  },
);

describe('across 2^64', () => {
  const [start, stop] = [WORD - 4000n, WORD + 4000n];
  const reference = naiveWindow(start, stop);
  const pairs = (gap) =>
    reference.filter((p) => reference.includes(p + gap)).map((p) => [p, p + gap]);

  test('lists and counts with any ends', () => {
    const end = fc.bigInt(-130n, 130n).map((offset) => WORD + offset);
    fc.assert(
      fc.property(end, end, (from, to) => {
        const expected = reference.filter((p) => p >= from && p <= to);
        expect(primes(from, to)).toEqual(expected);
        expect(sieveCount(from, to)).toBe(BigInt(expected.length));
        expect([...iteratePrimes({ from: to, to: from, descending: true })]).toEqual(
          expected.reverse(),
        );
      }),
    );
  });

  test('endless iterators and the cursor', () => {
    expect(take(reference.length, iteratePrimes({ from: start }))).toEqual(reference);
    expect(firstPrimes(reference.length, { from: start })).toEqual(reference);
    const cursor = new PrimeCursor(WORD);
    const steps = [
      cursor.previous(),
      cursor.next(),
      cursor.next(),
      cursor.previous(),
      cursor.previous(),
    ];
    expect(steps.map((p) => p - WORD)).toEqual([-59n, 13n, 37n, 13n, -59n]);
  });

  test.each([2n, 72n, 3000n])('pairs %s apart', async (gap) => {
    expect([...tuplets([0, gap], start, stop)]).toEqual(pairs(gap));
    expect(countTuplets([0, gap], start, stop)).toBe(BigInt(pairs(gap).length));
    expect(await printed({ start, stop, pattern: [0, gap] })).toBe(
      pairs(gap)
        .map((pair) => `(${pair.join(', ')})\n`)
        .join(''),
    );
  });

  test.each([1, 3])('counts on %i threads', async (threads) => {
    expect(
      await countShapesAsync([1, 2, 3], WORD - 10n ** 6n, WORD + 10n ** 5n, { threads }),
    ).toEqual([24677n, 741n, 77n]);
  });

  test('text goes on, and 64-bit formats refuse', async () => {
    expect(await printed({ start, limit: reference.length })).toBe(
      reference.map((p) => `(${p})\n`).join(''),
    );
    expect(await printed({ start: WORD - 60n, limit: 1, layout: 'u64' })).toHaveLength(8);
    const refusal = failure('TOO_LARGE', 'u64');
    await expect(printed({ start: WORD - 60n, limit: 2, layout: 'u64' })).rejects.toThrow(refusal);
    expect(() => printPrimesAsync({ start, stop, layout: 'u64' })).toThrow(refusal);
    expect([...primeChunks(start, WORD - 1n)].join()).toBe(
      reference.filter((p) => p < WORD).join(),
    );
  });
});

describe('far above', () => {
  test('the primes around 10^400', async () => {
    expect(primes(HUGE - 500n, HUGE + 500n)).toEqual([HUGE + 69n]);
    expect(await sieveCountAsync(HUGE - 513n, HUGE + 69n, { threads: 2 })).toBe(2n);
    expect(iteratePrimes({ from: HUGE, descending: true }).next().value).toBe(HUGE - 513n);
    expect(await printed({ start: HUGE, limit: 1 })).toBe(`(${HUGE + 69n})\n`);
  });

  test('tuplets from 10^30', async () => {
    const start = 10n ** 30n;
    expect(await countTupletsAsync(2, start, start + 10n ** 6n)).toBe(283n);
    expect(tuplets(4, start, 2n * start).next().value).toEqual(
      [0n, 2n, 6n, 8n].map((offset) => start + 1846021n + offset),
    );
  });

  test('a small first member with a distant second', () => {
    const gap = 10n ** 30n + 54n;
    const expected = naiveWindow(0, 9000n).filter((p) => naiveIsPrime(p + gap));
    expect(expected[0]).toBe(3n);
    expect([...tuplets([0, gap], gap + 9000n)].map(([p]) => p)).toEqual(expected);
    expect(countTuplets([0, gap], gap + 9000n)).toBe(BigInt(expected.length));
  });

  test('strong pseudoprimes with no small factor are left out', () => {
    for (const n of [3825123056546413051n, 318665857834031151167461n, 3317044064679887385961981n]) {
      expect(primes(n, n)).toEqual([]);
    }
  });

  test('an abort rejects with its reason', async () => {
    const controller = new AbortController();
    const options = { signal: controller.signal, onProgress: () => controller.abort('enough') };
    await expect(sieveCountAsync(HUGE, HUGE + 10n ** 12n, options)).rejects.toBe('enough');
  });

  test('what could never end is refused', () => {
    expect(() => sieveCount(WORD)).toThrow(failure('TOO_LARGE', '2^64'));
    expect(() => countTuplets([0, 6], HUGE)).toThrow(failure('TOO_LARGE', '2^64'));
    expect(() => primes(HUGE)).toThrow(failure('TOO_LARGE'));
    expect(primes(HUGE, 5)).toEqual([]);
    expect(sieveCount(HUGE, 5)).toBe(0n);
  });
});
