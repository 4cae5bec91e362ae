// Bundles the tools with esbuild. `tools.cjs` holds the commands and the ESLint plugin, which share the analysis.
// The launcher and the plugin's two entry files only load it.
import { readdirSync, readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { build } from 'esbuild';

/** Each half is initialised only when it is asked for, so the plugin runs none of the commands' code. */
const TOOLS = `
  'use strict';
  exports.loadCommands = () => require('./cli/commands');
  exports.loadPlugin = () => require('./eslint').default;`;

/**
 * Gives every `import ts from 'typescript'` one plain copy of that module. TypeScript exports its API as some two
 * thousand getters, which slow down the millions of calls such as `ts.isIdentifier(node)`. esbuild would also wrap all
 * of them again for each file that imports them.
 */
const copyOfTypeScript = {
  name: 'copy-of-typescript',
  setup(bundler) {
    bundler.onResolve({ filter: /^typescript$/ }, ({ path, namespace }) =>
      namespace === 'copy' ? { path, external: true } : { path, namespace: 'copy' },
    );
    bundler.onLoad({ filter: /^typescript$/, namespace: 'copy' }, () => ({
      contents: `export default { ...require('typescript') };`,
    }));
  },
};

/** The licences of the packages in a bundle ask that a notice goes with them. */
function noticesFor(inputs) {
  const folders = Object.keys(inputs).flatMap(
    (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
  const notices = [...new Set(folders)].sort().map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    const licence = readFileSync(`${folder}/${file}`, 'utf8');
    return `/*! This file includes the package "${basename(folder)}", under this licence:\n\n${licence}\n*/\n`;
  });
  return notices.join('');
}

async function bundle(outfile, options, mode) {
  const { outputFiles, metafile } = await build({
    ...options,
    outfile,
    bundle: true,
    platform: 'node',
    target: 'node20',
    // The CommonJS build of jsonc-parser loads its parts in a way that no bundler can follow.
    mainFields: ['module', 'main'],
    plugins: [copyOfTypeScript],
    // Names are kept and lines stay short, so that the stack in a bug report can be read.
    minifyWhitespace: true,
    lineLimit: 160,
    metafile: true,
    write: false,
  });
  await writeFile(outfile, outputFiles[0].text + noticesFor(metafile.outputs[outfile].inputs), { mode });
}

export async function bundleTools() {
  await Promise.all([
    bundle('dist/tools.cjs', { stdin: { contents: TOOLS, resolveDir: 'tools' } }),
    bundle(
      'dist/cli.cjs',
      { entryPoints: ['tools/cli/index.ts'], banner: { js: '#!/usr/bin/env node' } },
      0o755,
    ),
    writeFile('dist/eslint.cjs', `module.exports = require('./tools.cjs').loadPlugin();\n`),
    writeFile('dist/eslint.mjs', `export { default } from './eslint.cjs';\n`),
  ]);
}
