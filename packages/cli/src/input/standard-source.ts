// The process's stdin, read through its descriptor where that is possible. Node's own stream makes a
// new buffer for every read, which costs more than factoring the small numbers in it.
import { fstatSync, read } from 'node:fs';
import { Socket } from 'node:net';
import { promisify } from 'node:util';
import { READ_AHEAD_BYTES, readAhead } from './read-ahead.js';

const STDIN = 0;
/** What a pipe holds. */
const PIPE_BYTES = 65_536;

/** Bun and Deno have no sockets on a descriptor. */
const hasOwnSockets = (): boolean => !('bun' in process.versions || 'deno' in process.versions);

async function* readFile(): AsyncGenerator<Uint8Array> {
  const buffer = Buffer.allocUnsafe(READ_AHEAD_BYTES);
  for (;;) {
    const { bytesRead } = await promisify(read)(STDIN, buffer, 0, buffer.length, null);
    if (bytesRead === 0) return;
    yield buffer.subarray(0, bytesRead);
  }
}

function openPipe(receive: (bytes: Uint8Array) => void): Socket {
  const buffer = new Uint8Array(PIPE_BYTES);
  const callback = (length: number): boolean => {
    receive(buffer.subarray(0, length));
    return true;
  };
  const options = { fd: STDIN, readable: true, writable: false, onread: { buffer, callback } };
  return new Socket(options);
}

/** Each chunk lasts until the next is taken. */
export function readStandardInput(): AsyncGenerator<Uint8Array> {
  const stats = fstatSync(STDIN);
  // Node would give an empty stream.
  if (stats.isDirectory()) throw new Error('it is a directory');
  if (stats.isFile()) return readFile();
  if ((stats.isFIFO() || stats.isSocket()) && hasOwnSockets()) return readAhead(openPipe);
  return readAhead((receive) => process.stdin.on('data', receive));
}
