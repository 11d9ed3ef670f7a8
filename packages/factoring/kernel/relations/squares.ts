// The relations of a dependency multiply to X² ≡ Y² (mod n), where X is the product of their roots
// and Y takes every second copy of each prime.
import { hasBit, Sparse } from '../matrix/sparse';
import { ROOT_BYTES } from '../qs/records';
import { PRIMES, pairUp } from './columns';
import { Relation, Vertex, walkCycle } from './graph';
import { STORED_ROOT, UNPACKED, unpack } from './packing';
import { multiply, startProducts, X, Y } from './products';

/** Primes are gathered in a word before they go into Y. */
const PENDING = memory.data(4, 4);

/** How many more words have gone into X than into Y. */
let lead = 0;

/** `words` is the length of the host's MODULUS. */
export function startSquares(words: u32): void {
  startProducts(words);
  store<u32>(PENDING, 1);
  lead = 0;
}

/** Multiplies X or Y by the pending word, which starts again from 1. */
function flush(product: usize): void {
  multiply(product, PENDING, 1);
  store<u32>(PENDING, 1);
  lead += product === X ? 1 : -1;
}

function gather(prime: u32, isPaired: u32): void {
  const factor = select<u32>(prime, 1, isPaired);
  if ((u64(load<u32>(PENDING)) * factor) >> 32) flush(Y);
  store<u32>(PENDING, load<u32>(PENDING) * factor);
}

function gatherLarge(vertex: Vertex): void {
  gather(vertex.prime, vertex.isOdd);
  vertex.isOdd ^= 1;
}

function multiplyRelation(relation: Relation): void {
  const root = changetype<usize>(relation) + STORED_ROOT;
  let words = ROOT_BYTES / 4;
  while (words > 1 && load<u32>(root + 4 * (words - 1)) === 0) words--;
  multiply(X, root, words);
  lead += words;
  for (let at: usize = 0, end = unpack(relation); at < end; at += 4) {
    const column = load<u32>(at, UNPACKED);
    gather(load<u32>(4 * column, PRIMES), pairUp(column));
  }
  gatherLarge(relation.from);
  gatherLarge(relation.to);
}

/** Takes in those of some rows that the dependency, a bit array, has. Then evens out the words. */
export function multiplyRows(matrix: Sparse, dependency: usize, from: u32, to: u32): void {
  for (let row = from; row < to; row++) {
    if (hasBit(dependency, row)) {
      walkCycle(changetype<Relation>(matrix.labelAt(row)), multiplyRelation);
    }
  }
  flush(Y);
  while (lead !== 0) flush(lead > 0 ? Y : X);
}
