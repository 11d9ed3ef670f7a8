// Writes generated/unrolled.ts: Montgomery arithmetic as straight-line code, for each small number
// of limbs. It computes what looped.ts does, a column at a time and with no memory in between.
import { limbBits, range, routine, rowsOf } from './generate-shared.mjs';
import { twins } from './generate-twins.mjs';

/** A kernel holds only the set that it names. A modulus takes the first size that fits it. */
const SETS = {
  // Enough for 83, 141, 199 and 257 bits. Each size adds 0.4 to 1 KB, gzipped, to a bundle of isPrime.
  fewUnrolled: [3, 5, 7, 9],
  // Up to 360 bits, past which the loops are nearly as fast.
  // The gaps make room in a bundle of factorize for generate-twins.mjs, which mostly repays them.
  manyUnrolled: [3, 4, 5, 7, 9, 12, 13],
  allUnrolled: range(3, 17),
};

const limb = (number, i) => `i64.load32_s(${number}, ${4 * i})`;
const setLimb = (i, value) => `i64.store32(out, ${value}, ${4 * i});`;
const loadAll = (name, number, size) =>
  range(0, size).map((i) => `const ${name}${i} = ${limb(number, i)};`);

const productColumn = (k, size) => rowsOf(k, size).map((i) => `a${i} * b${k - i}`);

function squareColumn(k, size) {
  const crossed = rowsOf(k, size)
    .filter((i) => i < k - i)
    .map((i) => `a${i} * a${k - i}`);
  return [
    ...(crossed.length > 0 ? [`((${crossed.join(' + ')}) << 1)`] : []),
    ...(k % 2 === 0 ? [`a${k / 2} * a${k / 2}`] : []),
  ];
}

/**
 * Low columns choose the m that clears them, and high columns are the result. Each choice waits for
 * the last, so they are made two at a time.
 */
function reduction(size, column) {
  const bits = limbBits(size);
  const mask = 2 ** bits - 1;
  const lines = [
    // Locals, as V8 would read a global anew at each use.
    'const n = modulus, overN = inverse;',
    ...range(0, size).map((i) => `const n${i} = i64.load32_u(n, ${4 * i});`),
    'let t: i64 = 0;',
  ];
  /** Column k, less the multiples of N by the first `known` limbs of m. */
  const sum = (k, known) => {
    const rows = rowsOf(k, size).filter((i) => i < known);
    return [column(k, size).join(' + '), ...rows.map((i) => `m${i} * n${k - i}`)].join(' - ');
  };
  // The carry comes last, so that the rest of a sum need not wait for it.
  const carry = `(t >> ${bits})`;
  for (let k = 0; k < size; k += 2) {
    lines.push(`t = ${sum(k, k)} + ${carry};`);
    if (k === size - 1) lines.push(`const m${k} = (t * overN) & ${mask};`, `t -= m${k} * n0;`);
    else {
      lines.push(
        `const next${k} = ${sum(k + 1, k)}, both${k} = (t + (next${k} << ${bits})) * overN;`,
        `const m${k} = both${k} & ${mask}, m${k + 1} = (both${k} >> ${bits}) & ${mask};`,
        `t = next${k} - m${k} * n1 - m${k + 1} * n0 + ((t - m${k} * n0) >> ${bits});`,
      );
    }
  }
  for (const k of range(size, 2 * size - 1)) {
    lines.push(`t = ${sum(k, size)} + ${carry};`, setLimb(k - size, `t & ${mask}`));
  }
  return [...lines, setLimb(size - 1, `t >> ${bits}`)];
}

const limbwise = (size, operator) =>
  range(0, size).map((i) => setLimb(i, `${limb('a', i)} ${operator} ${limb('b', i)}`));

function routines(size) {
  const [a, b] = [loadAll('a', 'a', size), loadAll('b', 'b', size)];
  return [
    routine(`multiply${size}`, ['a', 'b'], [...a, ...b, ...reduction(size, productColumn)]),
    routine(`square${size}`, ['a'], [...a, ...reduction(size, squareColumn)]),
    routine(`add${size}`, ['a', 'b'], limbwise(size, '+')),
    routine(`subtract${size}`, ['a', 'b'], limbwise(size, '-')),
  ];
}

function chooser([name, sizes]) {
  // The ladders, which alone use the smallest set, do as well without unrolled sums.
  const sums = (size) => (name === 'fewUnrolled' ? 'Looped' : size);
  const choices = sizes.map(
    (size) => `  if (bits <= ${size * limbBits(size)}) {
    setShape(${size}, ${limbBits(size)});
    useRoutines(multiply${size}, square${size}, add${sums(size)}, subtract${sums(size)});
    return true;
  }`,
  );
  return `export function ${name}(bits: i32): bool {\n${choices.join('\n')}\n  return false;\n}`;
}

/** The sources to write, by name. */
export const sources = {
  twins,
  unrolled: [
    "import { inverse, modulus, setShape } from '../kernel/modulus';",
    "import { addLooped, subtractLooped } from '../kernel/looped';",
    "import { useRoutines } from '../kernel/routines';",
    ...SETS.allUnrolled.flatMap(routines),
    ...Object.entries(SETS).map(chooser),
  ].join('\n\n'),
};
