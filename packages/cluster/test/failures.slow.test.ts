// Each failure alone, in mid-job, with two worker processes and the real waits.
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { expectAnswer, MORE_TWINS, redisTest, startCluster, until } from './support.js';

async function underWay(...settings) {
  const cluster = await startCluster(...settings);
  const workers = await cluster.twoWorkers();
  const client = cluster.run(...MORE_TWINS.args);
  await cluster.reaches(2);
  return { cluster, workers, client };
}

async function expectExact(cluster, client) {
  await expectAnswer(client, MORE_TWINS.count);
  await cluster.expectEmpty();
}

redisTest('a worker is killed in mid-piece', async () => {
  const { cluster, workers, client } = await underWay();
  await cluster.busy(2);
  await workers[0].kill();
  await expectExact(cluster, client);
});

redisTest('a piece stalls more often than BullMQ allows', async () => {
  const { cluster, workers, client } = await underWay();
  await Promise.all(workers.map((worker) => worker.kill()));
  for (const id of await cluster.redis.lrange('primekit:pieces:active', 0, -1)) {
    // BullMQ's count of the piece's stalls.
    await cluster.redis.hset(`primekit:pieces:${id}`, 'stc', 1);
  }
  const worker = await cluster.worker();
  await expectExact(cluster, client);
  expect(worker.said.stderr).toContain('stalled more than allowable limit');
});

redisTest('the client is killed and run again', async () => {
  const { cluster, client } = await underWay();
  await client.kill();
  const key = await cluster.jobKey();
  const again = cluster.run(...MORE_TWINS.args);
  await until(async () => (await cluster.redis.hkeys(key)).join().split('client:').length === 3);
  expect((await cluster.state()).next).toBeGreaterThanOrEqual(2);
  await expectExact(cluster, again);
});

redisTest('Redis restarts, with an append-only file that lacks the last writes', async () => {
  const { cluster, client } = await underWay('--appendonly', 'yes');
  const [log, earlier] = [join(cluster.dir, 'appendonlydir'), join(cluster.dir, 'earlier')];
  cpSync(log, earlier, { recursive: true });
  await cluster.reaches(6);
  await cluster.server.kill();
  rmSync(log, { recursive: true });
  cpSync(earlier, log, { recursive: true });
  await cluster.startRedis();
  await expectExact(cluster, client);
  expect(client.said.stderr).toMatch(/lost Redis.*is back/s);
});

redisTest('Redis restarts with nothing', async () => {
  const { cluster, client } = await underWay();
  await cluster.server.kill();
  await cluster.startRedis();
  await expectExact(cluster, client);
});

redisTest('Redis stays away: the client gives up, and a worker can still be stopped', async () => {
  const { cluster, workers, client } = await underWay();
  await cluster.server.kill();
  expect((await workers[0].kill('SIGTERM')).status).toBe(0);
  const { status, stdout, stderr } = await client.ended;
  expect([status, stdout, stderr]).toEqual([1, '', expect.stringContaining('no answer in 30 s')]);
});

redisTest('Ctrl-C prints the factors found, and a rerun starts with them', async () => {
  const cluster = await startCluster();
  const workers = await cluster.twoWorkers();
  // Primes, by PARI/GP.
  const [small, hard] = [700000000000000033n, (10n ** 60n + 7n) * (10n ** 61n + 93n)];
  const stdout = `${small * hard}: ${small} [${hard}]\n`;
  const client = cluster.run('factor', `${small * hard}`);
  await until(async () => (await cluster.state()).found.length > 0);
  await Promise.all(workers.map((worker) => worker.kill('SIGTERM')));
  await until(() => client.said.stderr.includes('no workers'));
  expect(await client.kill('SIGINT')).toMatchObject({ status: 130, stdout });
  const again = cluster.run('factor', `${small * hard}`);
  await until(() => again.said.stderr.includes('no workers'));
  expect(await again.kill('SIGINT')).toMatchObject({ status: 130, stdout });
});

redisTest('the client sieves what the curves leave', async () => {
  const cluster = await startCluster();
  await cluster.twoWorkers();
  const [p, q] = [10n ** 34n + 193n, 10n ** 36n + 67n];
  const client = cluster.run('factor', `${p * q}`);
  await cluster.reaches(1);
  await expectAnswer(client, `${p * q}: ${p} ${q}`);
  await cluster.expectEmpty();
});
