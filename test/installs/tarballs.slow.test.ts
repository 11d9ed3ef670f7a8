import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { emptyProject, npmInstall, pack, published, root, run, tool } from './support.js';

/** For each package: a name that it exports, a use of it, the use's type, and how it prints. */
const USES = {
  '@primekit/core': ['BitArray', 'new BitArray(70).length', 'number', '70'],
  '@primekit/expression': ['evaluate', "evaluate('2^5-1')", 'bigint', '31'],
  '@primekit/runtime': ['alone', 'alone.threads', 'number', '1'],
  '@primekit/modular': ['powMod', 'powMod(3n, 2n ** 200n, 5)', 'bigint', '1'],
  '@primekit/primality': ['nextPrime', 'nextPrime(10n ** 20n) % 100n', 'bigint', '39'],
  '@primekit/sieve': ['sieveCountAsync', 'await sieveCountAsync(2e9)', 'number', '98222287'],
  '@primekit/counting': [
    'nthPrimeAsync',
    'await nthPrimeAsync(10n ** 9n)',
    'bigint',
    '22801763489',
  ],
  '@primekit/factoring': ['primeFactors', 'primeFactors(2 ** 32 + 1)', 'number[]', '641,6700417'],
  '@primekit/divisors': ['divisors', 'divisors(6n)', 'bigint[]', '1,2,3,6'],
  '@primekit/arithmetic': ['totient', 'totient(100)', 'number', '40'],
  '@primekit/digits': ['primePermutations', 'primePermutations(13)', 'number[]', '13,31'],
  '@primekit/proof': ['provePrime', 'provePrime(2n ** 89n - 1n)!.version', 'number', '1'],
  '@primekit/cli': ['run', 'run.length', 'number', '2'],
  '@primekit/cluster': [
    'listJobs',
    "await listJobs('').then((jobs) => jobs.length, (error) => String(error.code))",
    'number | string',
    'BAD_URL',
  ],
  primekit: ['primes', 'primes(7n)', 'bigint[]', '2,3,5,7'],
};

function program(name) {
  const [imported, use, type] = USES[name];
  return `import { ${imported} } from '${name}';
    (async () => {
      const result: ${type} = ${use};
      // @ts-expect-error: this would pass if the types were lost.
      const wrong: symbol = ${use};
      console.log(String(result));
    })();`;
}

/** The workspace packages that a package needs, at any depth. */
function needs({ dependencies = {} }) {
  const direct = published.filter(({ name }) => name in dependencies);
  return [...new Set([...direct, ...direct.flatMap(needs)])];
}

const tarballs = {};

beforeAll(async () => {
  for (const { name } of published) tarballs[name] = await pack(name);
}, 600_000);

describe.each(published)('$name', (manifest) => {
  const { name } = manifest;
  // Overrides only redirect: npm installs no more than the packed manifests ask for.
  const local = ({ name }) => [name, `file:${tarballs[name]}`];
  let cwd: string;

  beforeAll(async () => {
    cwd = emptyProject({ overrides: Object.fromEntries(needs(manifest).map(local)) });
    await npmInstall(cwd, [tarballs[name]]);
  }, 600_000);

  test('has its licence and README, no sources and no workspace ranges', () => {
    const folder = join(cwd, 'node_modules', name);
    const read = (file) => readFileSync(join(folder, file), 'utf8');
    expect(read('LICENSE')).toBe(readFileSync(join(root, 'LICENSE'), 'utf8'));
    expect(read('README.md')).toContain(name);
    expect(read('package.json')).not.toContain('workspace:');
    expect(readdirSync(folder).filter((file) => /^(src|kernel|test)$/.test(file))).toEqual([]);
  });

  test('works by import and by require, with types under node16 and bundler', async () => {
    for (const file of ['use.mts', 'use.cts']) writeFileSync(join(cwd, file), program(name));
    const tsc = [
      ...tool('typescript', 'tsc'),
      '--strict',
      '--target',
      'es2022',
      '--skipDefaultLibCheck',
    ];
    await run(cwd, [...tsc, '--module', 'node16', 'use.mts', 'use.cts']);
    await run(cwd, [
      ...tsc,
      '--module',
      'esnext',
      '--moduleResolution',
      'bundler',
      '--noEmit',
      'use.mts',
    ]);
    for (const file of ['use.mjs', 'use.cjs']) {
      expect(await run(cwd, [process.execPath, file])).toBe(`${USES[name][3]}\n`);
    }
  });

  test('passes publint and arethetypeswrong', async () => {
    await run(cwd, [...tool('publint'), 'run', tarballs[name], '--strict']);
    await run(cwd, [
      ...tool('@arethetypeswrong/cli', 'attw'),
      tarballs[name],
      '--no-definitely-typed',
    ]);
  });
});
