// The built package, copied away from the workspace so that it can lean on nothing there.
import { cpSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../../../test/support/folder.js';
import manifest from '../package.json';
import * as entry from '../src/index.js';
import { app, node } from './support.js';

function installed() {
  const cwd = temporaryFolder();
  for (const part of ['package.json', ...manifest.files]) {
    cpSync(join(app, part), join(cwd, 'node_modules', 'primekit', part), { recursive: true });
  }
  return cwd;
}

test.each([
  ['commonjs', "const kit = require('primekit')"],
  ['module', "import * as kit from 'primekit'"],
])('as %s it exports the public names, and its threads work', (type, load) => {
  const script = `${load}; kit.sieveCountAsync(1e9, { threads: 2 }).then((count) =>
    console.log(JSON.stringify([Object.keys(kit).sort(), count])))`;
  const { stdout } = node([`--input-type=${type}`, '-e', script], { cwd: installed() });
  expect(JSON.parse(stdout)).toEqual([Object.keys(entry).sort(), 50847534]);
});

// The bundler renames a class that names itself in its own body, and Node prints that name.
test('classes go by their exported names', async () => {
  const kit = await import('../dist/index.js');
  const classes = Object.keys(kit).filter((name) => /^[A-Z]/.test(name));
  expect(classes.map((name) => kit[name].name)).toEqual(classes);
});

test('the command needs no other package', () => {
  const bin = join(installed(), 'node_modules', 'primekit', manifest.bin.primekit);
  expect(node([bin, 'count', '100']).stdout).toBe('25\n');
  expect(manifest).not.toHaveProperty('dependencies');
});

test('the types stand alone, for both kinds of module', () => {
  const cwd = installed();
  const source = `import { primes } from 'primekit';
    export const big: bigint[] = primes(10n);
    // @ts-expect-error: numbers in, numbers out.
    export const small: bigint[] = primes(10);`;
  const files = ['use.mts', 'use.cts'];
  for (const file of files) writeFileSync(join(cwd, file), source);
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const flags = ['--strict', '--noEmit', '--module', 'node16', '--skipDefaultLibCheck'];
  expect(node([tsc, ...flags, ...files], { cwd })).toEqual({ status: 0, stdout: '', stderr: '' });
});
