import { spawnSync } from 'node:child_process';
import { getEventListeners } from 'node:events';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { failure } from '../../../test/support/errors.js';
import { alone, runAsync, runToEnd } from '../src/index.js';
import { bundle, workerScript } from './fixtures/bundle.js';
import { gather, sharedCells } from './fixtures/tasks.js';

const run = (pieces, { cells, job, ...options } = {}) =>
  runAsync(workerScript, { threads: 2, ...options }, (crew) => gather(crew, pieces, cells, job));
const piecesOf = (values) => values.map((value) => ({ value }));
const reached = (cells, cell) => vi.waitUntil(() => Atomics.load(cells, cell), { timeout: 60_000 });
const NEVER = 15;

test('concurrent jobs each get what one thread would give', async () => {
  const job = fc.tuple(fc.array(fc.bigInt()), fc.integer({ min: 1, max: 3 }), fc.nat(2));
  const property = fc.asyncProperty(fc.array(job, { maxLength: 4 }), async (jobs) => {
    const checks = jobs.map(async ([values, threads, extra]) => {
      expect(runToEnd(gather(alone, piecesOf(values)))).toEqual(values);
      expect(await run(piecesOf(values), { threads, job: { lead: 1 + extra } })).toEqual(values);
    });
    await Promise.all(checks);
  });
  await fc.assert(property, { numRuns: 30 });
});

test('results keep their order when the first piece ends last', async () => {
  const pieces = [{ value: 1, awaits: 0 }, { value: 2 }, { value: Uint8Array.of(3), ends: 0 }];
  expect(await run(pieces, { cells: sharedCells() })).toEqual([1, 2, Uint8Array.of(3)]);
});

test('endless pieces are drawn only a bounded way ahead', async () => {
  let drawn = 0;
  function* endless() {
    for (;;) yield { value: ++drawn === 4 ? 'stop' : drawn };
  }
  expect(await run(endless(), { job: { lead: 3 } })).toEqual([1, 2, 3]);
  expect(drawn).toBeLessThanOrEqual(4 + 2 * 3);
});

test('a last result cancels the later pieces, while an earlier one is still running', async () => {
  const cells = sharedCells();
  const pieces = [
    { value: 1, awaits: 1 },
    { value: 2, awaits: 0 },
    { value: 3, begins: 0, awaits: NEVER, ends: 1 },
    { value: 4 },
  ];
  const job = { isLast: (value) => value === 2 };
  expect(await run(pieces, { cells, job, threads: 3 })).toEqual([1, 2]);
});

test('progress rises to 1 under the name of the stage', async () => {
  const reports = [];
  const job = { shareOf: () => 1 / 8 };
  await run(piecesOf([...'abcdefgh']), { job, onProgress: (report) => reports.push(report) });
  expect(reports).toEqual(reports.toSorted((a, b) => a.fraction - b.fraction));
  expect(reports.at(-1)).toEqual({ stage: 'testing', fraction: 1 });
});

test.each(['an abort', 'a throwing onProgress'])('%s rejects and stops the work', async (cause) => {
  const [cells, controller, reason] = [sharedCells(), new AbortController(), new Error('enough')];
  const { signal } = controller;
  const watchers =
    cause === 'an abort' ? { signal } : { onProgress: () => signal.throwIfAborted() };
  const call = run([{ begins: 0, awaits: NEVER, ends: 1 }], { cells, ...watchers });
  await reached(cells, 0);
  controller.abort(reason);
  await expect(call).rejects.toBe(reason);
  await reached(cells, 1);
  expect(getEventListeners(signal, 'abort')).toEqual([]);
  expect(await run(piecesOf([1, 2, 3]))).toEqual([1, 2, 3]);
});

test.each([
  ['exit', failure('INCOMPLETE', 'ended before its work was done')],
  ['bug', failure('INCOMPLETE', 'a slip')],
  ['range', failure('OUT_OF_RANGE', 'too far')],
])('the fault "%s" in a worker rejects that call and no other', async (fault, error) => {
  const neighbour = run(piecesOf([1, 2, 3, 4, 5, 6]));
  const pieces = [{ awaits: NEVER }, { fault }];
  await expect(run(pieces, { cells: sharedCells() })).rejects.toThrow(error);
  expect(await neighbour).toEqual([1, 2, 3, 4, 5, 6]);
});

test.each([0, 1, 5])('pieces that throw after %d reject the call', async (count) => {
  function* pieces() {
    yield* piecesOf(Array(count).fill(1));
    throw new Error('no more');
  }
  await expect(run(pieces())).rejects.toThrow('no more');
});

test('a piece that cannot cross threads rejects the call and costs no worker', async () => {
  for (let call = 0; call < 10; call++) {
    await expect(run(piecesOf([1, 2, () => 3]))).rejects.toThrow('could not be cloned');
  }
  expect(await run(piecesOf([1]))).toEqual([1]);
});

test.each([
  [{ threads: 0 }, 'OUT_OF_RANGE'],
  [{ threads: 1.5 }, 'NOT_AN_INTEGER'],
  [{ signal: new AbortController() }, 'BAD_DATA'],
  [{ onProgress: true }, 'BAD_DATA'],
])('the option %o is refused', async (options, code) => {
  await expect(run([], options)).rejects.toThrow(failure(code, Object.keys(options)[0]));
});

test.each([
  ['an answer', 'console.log(await runAsync(script, {}, (crew) => gather(crew, [{ value: 7 }])))'],
  [
    'an abort of a piece that never ends',
    `const signal = AbortSignal.timeout(50);
     const work = (crew) => gather(crew, [{ awaits: 0 }], sharedCells());
     await runAsync(script, { signal }, work).catch(() => console.log([7]))`,
  ],
])('the process lives until %s, then ends by itself', (_, body) => {
  // Without their retirement, workers that held the process would hold it for ever.
  const program = `
    import { runAsync } from '../../src/index.js';
    import { gather, sharedCells } from './tasks.js';
    const script = ${JSON.stringify(workerScript)};
    const { setTimeout } = globalThis;
    globalThis.setTimeout = (callback, delay) => setTimeout(callback, delay > 1000 ? 1e9 : delay);
    ${body}`;
  const options = { input: bundle(program, 'esm'), encoding: 'utf8', timeout: 60_000 };
  const child = spawnSync(process.execPath, ['--input-type=module'], options);
  expect(child).toMatchObject({ status: 0, stderr: '', stdout: expect.stringContaining('7') });
});

test('a bundle of the built packages keeps only what is used', () => {
  const program = `export { MAX_SAFE } from '@primekit/core'; export { runToEnd } from '../../dist/index.js';`;
  expect(bundle(program, 'esm').match(/^(?:var|(?:async )?function\*?) \w+/gm)).toEqual([
    'var MAX_SAFE',
    'function runToEnd',
  ]);
});
