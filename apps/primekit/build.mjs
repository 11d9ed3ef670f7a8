// Builds the published package, with every dependency inside it:
//   src/index.ts -> dist/index.*             the library: ESM, CommonJS and types
//   src/bin.ts   -> dist/bin.cjs, dist/cli/  the command, and its chunks that load on demand
import { chmodSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import * as tsup from 'tsup';
import * as vite from 'vite';

/** The outside packages that the command takes in. Their licences must travel with their code. */
const BUNDLED = ['commander', 'csv-parse'];

/** Commander loads child_process, which is slow, for external subcommands, which we do not have. */
const withoutChildProcess = {
  name: 'without-child-process',
  enforce: 'pre',
  resolveId: (id, importer) =>
    id === 'node:child_process' && importer.includes('commander') ? '\0nothing' : undefined,
  load: (id) => (id === '\0nothing' ? 'export default {};' : undefined),
};

/**
 * A command loads only the chunks that it needs. The packages are taken from their sources, since a
 * built one is a single module, which cannot be split. Node starts CommonJS sooner than ESM.
 */
function buildCommand() {
  return vite.build({
    configFile: false,
    logLevel: 'warn',
    plugins: [withoutChildProcess],
    resolve: {
      alias: [
        { find: /^@primekit\/(\w+)$/, replacement: resolve('../../packages/$1/src/index.ts') },
      ],
    },
    ssr: { noExternal: true },
    build: {
      ssr: 'src/bin.ts',
      target: 'node20',
      minify: true,
      rollupOptions: {
        // Chunks may then share what bin.cjs holds, and each further file costs a start 0.5 ms.
        preserveEntrySignatures: false,
        output: {
          format: 'cjs',
          entryFileNames: 'bin.cjs',
          chunkFileNames: 'cli/[name]-[hash].cjs',
          dynamicImportInCjs: false,
          hoistTransitiveImports: false,
        },
      },
    },
  });
}

function writeLicences() {
  const fromCli = createRequire(createRequire(import.meta.url).resolve('@primekit/cli'));
  // A package's entry may lie deep in its folder, so look where Node looks for the folder.
  const places = (name) => fromCli.resolve.paths(name).map((path) => join(path, name, 'LICENSE'));
  const licence = (name) => readFileSync(places(name).find(existsSync), 'utf8');
  const notices = BUNDLED.map((name) => `The command includes ${name}:\n\n${licence(name)}`);
  // pnpm packs the root's licence only if no file of the package has that word in its name.
  writeFileSync('dist/THIRD-PARTY-NOTICES.txt', notices.join('\n'));
}

rmSync('dist', { recursive: true, force: true });
await buildCommand();
chmodSync('dist/bin.cjs', 0o755);
writeLicences();
await tsup.build({
  entry: ['src/index.ts'],
  format: ['esm', 'cjs'],
  target: 'es2022',
  noExternal: [/^@primekit\//],
  dts: !process.argv.includes('--no-types') && { resolve: true },
  silent: true,
  config: false,
});
