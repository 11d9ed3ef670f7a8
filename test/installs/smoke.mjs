// One call into every kernel and every worker script, for any runtime. Expected values: PARI/GP.
import assert from 'node:assert/strict';
import workerThreads from 'node:worker_threads';
import * as kit from 'primekit';

const [P, Q] = [10n ** 28n + 331n, 3n * 10n ** 29n + 7n];

assert.deepEqual(kit.primes(10, 20), [11, 13, 17, 19]);
assert.equal(kit.powMod(3n, 2n ** 521n - 2n, 2n ** 521n - 1n), 1n);
assert.deepEqual([...kit.arePrime([2n ** 61n - 1n, 3215031751])], [1, 0]);
assert.equal(kit.nextPrime(2n ** 64n), 2n ** 64n + 13n);
assert.equal(kit.countPrimes(1e10), 455052511);
assert.deepEqual(kit.primeFactors(2n ** 67n - 1n), [193707721n, 761838257287n]);
assert.deepEqual(kit.divisors(28), [1, 2, 4, 7, 14, 28]);
assert.deepEqual([...kit.tabulate(kit.totient, 1, 6)], [1, 1, 2, 2, 4, 2]);
assert.deepEqual(kit.primePermutations(113), [113, 131, 311]);
assert.equal(kit.verifyCertificate(kit.provePrime(2n ** 89n - 1n)), true);
assert.throws(() => kit.primes(0.5), kit.PrimekitError);

// Where workers fail to start, the answers still come, from this thread. So count what they send.
let workerResults = 0;
workerThreads.Worker = class extends workerThreads.Worker {
  constructor(...args) {
    super(...args);
    this.on('message', ({ kind }) => {
      if (kind === 'result') workerResults++;
    });
  }
};

async function onWorkers(work, expected) {
  workerResults = 0;
  assert.deepEqual(await work({ threads: 2 }), expected);
  assert.ok(workerResults > 0, `no worker took part in ${work}`);
}

async function totalLength(chunks) {
  let length = 0;
  for await (const chunk of chunks) length += chunk.length;
  return length;
}

await onWorkers((options) => kit.sieveCountAsync(2e9, options), 98222287);
await onWorkers((options) => totalLength(kit.primeChunksAsync(2e9, options)), 98222287);
await onWorkers((options) => kit.countPrimesAsync(1e15, options), 29844570422669);
await onWorkers((options) => kit.nextPrimeAsync(10n ** 500n, options), 10n ** 500n + 961n);
await onWorkers(
  (options) => kit.factorizeAsync(P * Q, options),
  [P, Q].map((prime) => [prime, 1]),
);

const signal = AbortSignal.timeout(200);
await assert.rejects(kit.sieveCountAsync(1e14, { signal }), { name: 'TimeoutError' });

console.log('ok');
