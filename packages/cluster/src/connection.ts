// A connection that must succeed at once, and after that outlasts a restart of Redis. Commands wait
// through an outage and may be sent twice, so every one that we send is idempotent.
import { unlessAborted } from '@primekit/runtime';
import { Redis } from 'ioredis';
import { type Address, nameOf, parseAddress, withoutPassword } from './address.js';
import { ClusterError, messageOf } from './errors.js';
import type { ClusterOptions } from './options.js';
import { CONNECT_MS, OUTAGE_MS, PARTING_MS, RECONNECT_MS } from './tuning.js';

async function within<T>(milliseconds: number, work: Promise<T>): Promise<T> {
  let timer: NodeJS.Timeout | undefined;
  const silence = new Promise<never>((_, reject) => {
    const giveUp = (): void => reject(new Error(`no answer in ${milliseconds / 1000} s`));
    timer = setTimeout(giveUp, milliseconds);
  });
  try {
    return await Promise.race([work, silence]);
  } finally {
    clearTimeout(timer);
  }
}

export class Connection {
  readonly redis: Redis;
  readonly name: string;
  readonly #address: Address;
  readonly #options: ClusterOptions;

  private constructor(url: string, options: ClusterOptions) {
    this.#address = parseAddress(url);
    this.#options = options;
    this.name = nameOf(this.#address);
    this.redis = new Redis({
      ...this.#address,
      lazyConnect: true,
      // BullMQ's workers insist on this. `ask` sets the limit instead.
      maxRetriesPerRequest: null,
      retryStrategy: () => RECONNECT_MS,
      // Else a closed connection keeps the process alive for two seconds.
      disconnectTimeout: 0,
    });
  }

  static async open(url: string, options: ClusterOptions): Promise<Connection> {
    options.signal?.throwIfAborted();
    const connection = new Connection(url, options);
    try {
      await connection.ask(connection.#greet(), CONNECT_MS);
    } catch (error) {
      connection.close();
      throw error;
    }
    connection.#reportOutages();
    return connection;
  }

  /** Waits for Redis, but not for ever, nor past an abort. */
  async ask<T>(request: Promise<T>, milliseconds: number = OUTAGE_MS): Promise<T> {
    const { signal } = this.#options;
    try {
      return await within(milliseconds, unlessAborted(request, signal));
    } catch (error) {
      signal?.throwIfAborted();
      const reason = withoutPassword(messageOf(error), this.#address);
      throw new ClusterError('REDIS_FAILED', `cannot use ${this.name}: ${reason}`);
    }
  }

  /** For last words, which hold up nothing: whatever they leave undone mends itself. */
  async tryBriefly(request: () => Promise<unknown>): Promise<void> {
    if (this.isUp) await within(PARTING_MS, request()).catch(() => {});
  }

  get isUp(): boolean {
    return this.redis.status === 'ready';
  }

  notify(message: string): void {
    this.#options.onNotice?.(message);
  }

  report(error: unknown): void {
    this.notify(withoutPassword(messageOf(error), this.#address));
  }

  close(): void {
    this.redis.disconnect();
  }

  async #greet(): Promise<void> {
    // The cause of a failure comes only as an event. So does a database that does not exist.
    const failure = new Promise<never>((_, reject) => this.redis.on('error', reject));
    const asking = this.redis.connect().then(() => this.redis.info('memory'));
    const info = await Promise.race([failure, asking]);
    const policy = /^maxmemory_policy:(\S+)/m.exec(info)?.[1] ?? 'noeviction';
    if (policy !== 'noeviction') {
      throw new Error(`its maxmemory-policy is ${policy}, and BullMQ needs noeviction`);
    }
  }

  #reportOutages(): void {
    const awaitLoss = (): void => {
      this.redis.once('reconnecting', () => {
        this.notify(`lost ${this.name}; waiting for it`);
        this.redis.once('ready', () => {
          this.notify(`${this.name} is back`);
          awaitLoss();
        });
      });
    };
    awaitLoss();
  }
}
