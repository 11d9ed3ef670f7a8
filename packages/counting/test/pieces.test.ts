import { expect, test } from 'vitest';
import { chooseParameters } from '../src/parameters';
import { piecesOf } from '../src/pieces';
import { minusB } from '../src/terms/b';
import { easyRows } from '../src/terms/easy-leaves';
import { hardLeaves } from '../src/terms/hard-leaves';

test.each([
  [10n ** 6n, 1],
  [10n ** 14n, 2],
  [2n ** 64n - 1n, 64],
])('the pieces at %i for %i threads tile every sieve', (x, threads) => {
  const workloads = [hardLeaves, easyRows, minusB].map((term) =>
    term.workload(chooseParameters(x)),
  );
  const pieces = [...piecesOf(workloads, threads)];
  for (const [index, { bytes, grain }] of workloads.entries()) {
    const own = pieces.filter(({ term }) => term === index);
    const ends = own.map(({ endByte }) => endByte);
    expect([...own.map(({ firstByte }) => firstByte), bytes]).toEqual([0, ...ends]);
    expect(ends.filter((end) => end % grain !== 0)).toEqual([]);
  }
  expect(pieces.filter(({ share }) => !(share > 0))).toEqual([]);
  expect(pieces.reduce((total, { share }) => total + share, 0)).toBeCloseTo(1);
});
