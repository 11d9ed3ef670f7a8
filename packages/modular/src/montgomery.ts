// The host's side of kernel/montgomery.ts: bigints in, bigints out.
import { bitLength } from '@primekit/core';
import type { KernelExports } from '@primekit/runtime';

type Address = number;

/** `beginModulus` and the exports of kernel/transfer.ts, where each is documented. */
export interface MontgomeryExports extends KernelExports {
  allocate(bytes: number): Address;
  freeFrom(address: Address): void;
  allocateResidues(count: number): Address;
  beginModulus(bits: number): number;
  unpackModulus(words: Address): void;
  unpack(out: Address, words: Address): void;
  pack(words: Address, residue: Address): void;
}

/** Longer numbers are moved by halves, since a shift for every word would take quadratic time. */
const MOST_SHIFTED_WORDS = 16;

/** Making a view costs as much as moving a short number. A memory that grows has a new buffer. */
const views = /* @__PURE__ */ new WeakMap<ArrayBuffer, DataView>();

function viewOf({ memory: { buffer } }: KernelExports): DataView {
  let view = views.get(buffer);
  if (!view) {
    view = new DataView(buffer);
    views.set(buffer, view);
  }
  return view;
}

/** Writes the low `count` 32-bit words of n ≥ 0, lowest first. */
export function writeWords(kernel: KernelExports, at: Address, count: number, n: bigint): void {
  if (count > MOST_SHIFTED_WORDS) {
    const half = count >> 1;
    writeWords(kernel, at, half, BigInt.asUintN(32 * half, n));
    writeWords(kernel, at + 4 * half, count - half, n >> BigInt(32 * half));
    return;
  }
  const view = viewOf(kernel);
  let rest = n;
  for (let i = 1; i < count; i += 2, rest >>= 64n) view.setBigUint64(at + 4 * i - 4, rest, true);
  if (count % 2 === 1) view.setInt32(at + 4 * count - 4, Number(BigInt.asIntN(32, rest)), true);
}

/** The number in `count` 64-bit words. */
function readWords(view: DataView, at: Address, count: number): bigint {
  if (count === 1) return view.getBigUint64(at, true);
  const half = count >> 1;
  const high = readWords(view, at + 8 * half, count - half);
  return (high << BigInt(64 * half)) | readWords(view, at, half);
}

/** A kernel instance set to an odd modulus ≥ 1. Making one frees all that the instance held. */
export class Montgomery<Exports extends MontgomeryExports = MontgomeryExports> {
  readonly kernel: Exports;
  readonly modulus: bigint;
  /** The length of the modulus. */
  readonly bits: number;
  readonly #radixBits: bigint;
  readonly #words: Address;
  readonly #wordCount: number;

  constructor(kernel: Exports, modulus: bigint) {
    this.kernel = kernel;
    this.modulus = modulus;
    this.bits = bitLength(modulus);
    const radixBits = kernel.beginModulus(this.bits);
    this.#radixBits = BigInt(radixBits);
    this.#wordCount = Math.ceil(radixBits / 32);
    this.#words = kernel.allocate(4 * this.#wordCount + 8);
    writeWords(kernel, this.#words, this.#wordCount, modulus);
    kernel.unpackModulus(this.#words);
  }

  /** A new residue that stands for any integer. */
  residue(value: bigint): Address {
    const residue = this.kernel.allocateResidues(1);
    this.write(residue, value);
    return residue;
  }

  write(residue: Address, value: bigint): void {
    const rest = (value << this.#radixBits) % this.modulus;
    writeWords(this.kernel, this.#words, this.#wordCount, rest < 0n ? rest + this.modulus : rest);
    this.kernel.unpack(residue, this.#words);
  }

  /** The number that a residue stands for, from 0 to the modulus − 1. */
  read(residue: Address): bigint {
    this.kernel.pack(this.#words, residue);
    const count = Math.ceil(this.bits / 64);
    return BigInt.asUintN(this.bits, readWords(viewOf(this.kernel), this.#words, count));
  }
}
