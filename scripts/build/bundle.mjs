// Bundles every entry point in the one format that the command line names.
import { readdirSync, readFileSync } from 'node:fs';
import { chmod, readFile, writeFile } from 'node:fs/promises';
import microbundle from 'microbundle';
import { hoistCompilerApi } from './hoisting.mjs';
import { makeShakeable } from './shaking.mjs';
import { commands, COMPILED, entryPoints } from '../entries.mjs';

const format = process.argv[2];
const extension = format === 'esm' ? 'mjs' : 'cjs';

/** The packages that are bundled in. Their licences ask that a notice goes with them. */
const BUNDLED = {
  cli: ['fastest-levenshtein', 'jsonc-parser'],
  commands: ['diff', 'fastest-levenshtein', 'jsonc-parser', 'picomatch', 'yaml'],
  eslint: ['fastest-levenshtein', 'jsonc-parser'],
};

function noticeFor(name) {
  const file = readdirSync(`node_modules/${name}`).find((file) => /^licen[cs]e/i.test(file));
  const licence = readFileSync(`node_modules/${name}/${file}`, 'utf8');
  return `/*! This file includes the package "${name}", under this licence:\n\n${licence}\n*/\n`;
}

/** What a bundle needs in front of its code. */
function preambleOf(name) {
  if (name === 'cli') return '#!/usr/bin/env node\n';
  // The plugin finds the manual from its own path, and an ES module has no `__filename`.
  if (name === 'eslint' && format === 'esm')
    return "import { fileURLToPath } from 'node:url';\nconst __filename = fileURLToPath(import.meta.url);\n";
  return '';
}

function optimize(name, code) {
  if (format === 'esm') return makeShakeable(code);
  return name === 'commands' ? hoistCompilerApi(code) : code;
}

for (const { name, module } of [...entryPoints, ...(format === 'cjs' ? commands : [])]) {
  const output = `dist/${name}.${extension}`;
  await microbundle({
    cwd: '.',
    entries: [`${COMPILED}/${module}.js`],
    output,
    format,
    // With .babelrc, this keeps the syntax as it is. Loose ES5, the default, breaks classes and iteration.
    target: 'node',
    external: 'rxjs-combine',
    'pkg-main': false,
    // Users minify for themselves. Compressing here would cost class names and the `debugger` in `breakpoint`.
    compress: false,
    sourcemap: false,
    generateTypes: false,
    workers: false,
  });
  // One entry point reaches another by its file, which works under whatever name the package is installed.
  const bundled = await readFile(output, 'utf8');
  const code = optimize(name, bundled);
  const linked = code.replace(/(from |require\()'rxjs-combine'/g, `$1'./index.${extension}'`);
  await writeFile(output, preambleOf(name) + (BUNDLED[name] ?? []).map(noticeFor).join('') + linked);
  if (name === 'cli') await chmod(output, 0o755);
}
