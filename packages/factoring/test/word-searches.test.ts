// A search that misses what its bounds promise only makes factoring slower, so no other test would
// notice. The orders behind these lists are from PARI/GP.
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { compileKernel } from '../../../scripts/build/kernel.mjs';

async function exportsOf(entry) {
  const binary = await compileKernel(entry, fileURLToPath(new URL('..', import.meta.url)));
  return (await WebAssembly.instantiate(binary)).instance.exports;
}

const above = (offsets) => offsets.map((offset) => 2n ** 28n + BigInt(offset));

/** Neither search finds these. Their products with the lists lie about 2^58, 2^60 and 2^64. */
const COFACTORS = [1073741651n, 4294442941n, 4294968199n, 68711088107n];

function missed(primes, search) {
  return primes.filter((p) => COFACTORS.some((q) => search(p * q) !== p));
}

describe('the searches for one word', { timeout: 60_000 }, () => {
  it('the first curve finds an order that is 100-smooth but for a prime below 9000', async () => {
    const { tryCurve } = await exportsOf('kernel/word/ecm.ts');
    const primes = above([
      7, 193, 267, 711, 823, 973, 975, 1285, 1555, 1591, 2055, 2253, 2557, 2815, 3177, 3201, 3375,
      3553, 3625, 3733, 3751, 3795, 4153, 4171, 4207, 4561, 4593, 4861, 5347, 5425, 5505, 5553,
      5565, 5641, 5965, 5995, 6103, 6183, 6273, 6447, 6475, 6513, 6577, 6607, 6625, 6637, 6661,
      6717, 6825, 7071, 7171, 7245, 7267, 7281, 7717, 8047, 8157, 8337, 8413, 8613,
    ]);
    const topLevel = 5;
    expect(missed(primes, (n) => tryCurve(n, 0, topLevel))).toEqual([]);
  });

  it('p + 1 finds an order that is 500-smooth but for a prime below 18,000', async () => {
    const { tryPlusOne } = await exportsOf('kernel/word/plus-one.ts');
    const primes = above([
      7, 105, 141, 295, 531, 763, 813, 1173, 1221, 1231, 1243, 1365, 1485, 1591, 1593, 1695, 1893,
      2001, 2013, 2107, 2113, 2173, 2433, 2451, 2625, 2683, 2731, 2743, 2745, 3223, 3613, 3795,
      3807, 3927, 4035, 4123, 4195, 4207, 4273, 4371, 4393, 4395, 4473, 4515, 4641, 4645, 4647,
      4773, 4953, 5217, 5263, 5403, 5445, 5553, 5877, 5907, 5961, 6013, 6015, 6103,
    ]);
    expect(missed(primes, tryPlusOne)).toEqual([]);
  });
});
