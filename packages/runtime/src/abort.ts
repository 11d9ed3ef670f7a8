interface Sleepers {
  readonly wakers: Set<() => void>;
  readonly wakeAll: () => void;
}

/** One listener serves all who wait on a signal: Node prints a warning at the eleventh. */
const sleepersOf: WeakMap<AbortSignal, Sleepers> = /* @__PURE__ */ new WeakMap();

function listenTo(signal: AbortSignal): Sleepers {
  const wakers = new Set<() => void>();
  const wakeAll = (): void => {
    for (const wake of wakers) wake();
  };
  sleepersOf.set(signal, { wakers, wakeAll });
  signal.addEventListener('abort', wakeAll);
  return { wakers, wakeAll };
}

/** Waits for a promise, but rejects with `signal.reason` as soon as the signal is aborted. */
export async function unlessAborted<T>(promise: Promise<T>, signal?: AbortSignal): Promise<T> {
  if (!signal) return promise;
  const { wakers, wakeAll } = sleepersOf.get(signal) ?? listenTo(signal);
  let wake = (): void => {};
  try {
    return await new Promise<T>((resolve, reject) => {
      wake = () => reject(signal.reason);
      wakers.add(wake);
      promise.then(resolve, reject);
      if (signal.aborted) wake();
    });
  } finally {
    wakers.delete(wake);
    if (wakers.size === 0) {
      sleepersOf.delete(signal);
      signal.removeEventListener('abort', wakeAll);
    }
  }
}
