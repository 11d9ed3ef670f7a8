import { afterEach, expect, test, vi } from 'vitest';
import { runInSlices } from '../src/index.js';
import { Pool } from '../src/pool.js';
import { PooledOutcomes } from '../src/pooled-outcomes.js';
import { gather } from './fixtures/tasks.js';

afterEach(() => vi.useRealTimers());

/** A pool of two whose workers the test plays, on a clock that the test moves. */
function stagedPool() {
  vi.useFakeTimers();
  const workers = [];
  const start = vi.fn((script, { onMessage }) => {
    const worker = { send: vi.fn(), holdProcess: vi.fn(), terminate: vi.fn() };
    const wake = () => onMessage({ kind: 'ready' });
    workers.push({
      ...worker,
      script,
      wake,
      finish: () => onMessage({ kind: 'result', result: 1 }),
    });
    return worker;
  });
  const pool = new Pool(start);
  function submit(script) {
    const listeners = { onResult: vi.fn(), onError: vi.fn(), onRefusal: vi.fn() };
    const assignment = { script, poolSize: 2, request: { job: script }, ...listeners };
    pool.submit(assignment);
    return assignment;
  }
  return { pool, workers, start, submit };
}

function refuse() {
  throw new Error('workers are not allowed');
}

test.each([
  ['at once', refuse],
  [
    'after seeming to start',
    (_, { onDeath }) => {
      setImmediate(onDeath);
      return { send() {}, holdProcess() {}, terminate() {} };
    },
  ],
])('where workers are refused %s, the calling thread does the work', async (_, start) => {
  const staffing = { pool: new Pool(start), script: '', threads: 2, poolSize: 2 };
  const crew = { threads: 2, open: (job) => new PooledOutcomes(job, staffing) };
  const values = [1, 2, 3, 4, 5, 6, 7];
  const pieces = values.map((value) => ({ value }));
  expect(await runInSlices(gather(crew, pieces), {})).toEqual(values);
});

test('a refusal is remembered for a while, not for ever', () => {
  const { workers, start, submit } = stagedPool();
  start.mockImplementationOnce(refuse);
  submit('a');
  expect(submit('a').onRefusal).toHaveBeenCalled();
  vi.runAllTimers();
  expect(submit('a').onRefusal).not.toHaveBeenCalled();
  expect(workers).toHaveLength(1);
});

test('a worker holds the process only while it is awaited, and leaves when idle', () => {
  const { pool, workers, submit } = stagedPool();
  const assignment = submit('a');
  const [worker] = workers;
  expect(worker.holdProcess).toHaveBeenLastCalledWith(true);
  pool.cancel(assignment);
  expect(worker.holdProcess).toHaveBeenLastCalledWith(false);
  vi.runAllTimers();
  expect(worker.terminate).not.toHaveBeenCalled();
  worker.finish();
  expect(assignment.onResult).not.toHaveBeenCalled();
  vi.runAllTimers();
  expect(worker.terminate).toHaveBeenCalled();
});

test('mustered workers start once, hold nothing, take the next pieces and leave if unused', () => {
  const { pool, workers, submit } = stagedPool();
  expect([pool.muster('a', 2), pool.muster('a', 2)]).toEqual([false, false]);
  for (const { holdProcess } of workers) expect(holdProcess).toHaveBeenLastCalledWith(false);
  workers[0].wake();
  expect(pool.muster('a', 2)).toBe(true);
  submit('a');
  vi.runAllTimers();
  expect(workers.map(({ send }) => send.mock.calls.length)).toEqual([1, 0]);
  expect(workers.map(({ terminate }) => terminate.mock.calls.length)).toEqual([0, 1]);
});

test('nobody waits for workers that are refused', () => {
  const { pool, start } = stagedPool();
  start.mockImplementation(refuse);
  expect(pool.muster('a', 2)).toBe(true);
  expect(start).toHaveBeenCalledTimes(1);
});

test('pieces queue when the pool is busy, and jobs of two scripts reuse their workers', () => {
  const { workers, submit } = stagedPool();
  for (const script of 'aabba') submit(script);
  expect(workers).toHaveLength(2);
  for (const index of [0, 1, 2]) workers[index].finish();
  expect(workers.map(({ script }) => script)).toEqual([...'aabb']);
  expect(workers[0].send).toHaveBeenCalledTimes(2);
});
