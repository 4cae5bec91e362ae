// Real installs, in scratch projects outside the checkout. They need the npm registry, Chromium and Firefox.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { transformSync } from 'esbuild';
import { browsers, runInBrowser } from './browser.mjs';
import { currentRxjs, manifest, pack, project, run, scratchFolder } from './projects.mjs';

const { devDependencies, peerDependencies } = manifest;
const lowestRxjs = `rxjs@${peerDependencies.rxjs.replace('^', '')}`;

const tarball = pack();
const fromTarball = project(tarball, currentRxjs);

/** A repository of the working tree, so that changes that are not committed yet are tested too. */
function gitUrl() {
  const repository = scratchFolder();
  const files = run('.', 'git', 'ls-files', '-co', '--exclude-standard').split('\n').filter(existsSync);
  for (const file of files) cpSync(file, `${repository}/${file}`);
  run(repository, 'git', 'init', '-q');
  run(repository, 'git', 'add', '.');
  run(
    repository,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.invalid',
    'commit',
    '-qm',
    'Snapshot',
  );
  return `git+${pathToFileURL(repository)}`;
}

function checkQuickStart(folder) {
  for (const [format, extension] of [
    ['esm', 'mjs'],
    ['cjs', 'cjs'],
  ]) {
    for (const name of ['quick-start', 'serve']) {
      const source = readFileSync(`examples/${name}.ts`, 'utf8').replace(
        "'./serve'",
        `'./serve.${extension}'`,
      );
      writeFileSync(`${folder}/${name}.${extension}`, transformSync(source, { loader: 'ts', format }).code);
    }
    assert.match(run(folder, 'node', `quick-start.${extension}`), /503.*503.*badBody.*Hello, guest/s);
  }
}

function checkBothFormats(folder) {
  cpSync('spec/conformance', folder, { recursive: true });
  cpSync('spec/package/both-formats.mjs', `${folder}/both-formats.mjs`);
  assert.equal(run(folder, 'node', 'both-formats.mjs'), '1490 traces on each of 2 formats\n');
}

test('the example runs from the tarball, through import and require', () => checkQuickStart(fromTarball));

test('the example runs from a git URL, through import and require', () =>
  checkQuickStart(project(gitUrl(), currentRxjs)));

test("both formats replay the traces and know each other's Defects", () => checkBothFormats(fromTarball));

test('the same holds on the lowest rxjs of the peer range', () =>
  checkBothFormats(project(tarball, lowestRxjs)));

test('publint and attw find nothing', () => {
  assert.match(run('.', 'npx', 'publint', 'run', tarball, '--strict'), /All good/);
  assert.match(run('.', 'npx', 'attw', tarball), /No problems found/);
});

const tsc = (...args) =>
  run(
    fromTarball,
    'node',
    `${process.cwd()}/node_modules/typescript/bin/tsc`,
    '--strict',
    '--target',
    'es2022',
    ...args,
  );
const emitting = ['--declaration', '--emitDeclarationOnly'];

test('a library can emit declarations for what it makes with the package', () => {
  cpSync('spec/package/library.mts', `${fromTarball}/library.mts`);
  tsc('library.mts', '--module', 'node16', ...emitting);
  assert.doesNotMatch(readFileSync(`${fromTarball}/library.d.mts`, 'utf8'), /\bany\b|dist\//);
});

for (const [extension, ...flags] of [
  ['mts', '--module', 'node16'],
  ['cts', '--module', 'node16'],
  ['ts', '--module', 'preserve'],
  ['ts', '--module', 'commonjs', '--moduleResolution', 'node10'],
]) {
  test(`a library that imports only RxJS's names has typed declarations (.${extension}, ${flags.at(-1)})`, () => {
    cpSync('spec/package/switched.mts', `${fromTarball}/switched.${extension}`);
    tsc(`switched.${extension}`, ...flags, ...emitting);
    const declarations = readFileSync(`${fromTarball}/switched.d.${extension}`, 'utf8');
    assert.match(declarations, /failing: t\.Publisher<never, "x">/);
    assert.doesNotMatch(declarations, /\bany\b/);
  });
}

for (const [browser, launch] of Object.entries(browsers)) {
  test(`a bundled page runs in ${browser}, where dataTask sends what fetch sends`, async () => {
    const { page, serverSawCancel } = await runInBrowser(fromTarball, launch);
    const { parity, ...rest } = page;
    assert.deepEqual(rest, {
      sum: 3,
      status: 404,
      tooLarge: 'tooLarge',
      current: 1,
      uploads: ['payload', 'payload'],
      counts: [8, 8],
      pulled: { reads: 2, isCancelled: true, isLocked: false },
      recursions: ['last', 'overflow'],
    });
    assert.ok(serverSawCancel);
    const seen = Object.entries(parity);
    for (const [name, [expected, ...attempts]] of seen)
      assert.deepEqual(attempts, [expected, expected], name);
    assert.ok(seen.filter(([, [expected]]) => expected !== 'refused').length >= 21);
  });
}

test("the installed README's links, and the manual's, lead somewhere", () => {
  const root = `${fromTarball}/node_modules/rxjs-combine`;
  const pages = [
    'README.md',
    ...readdirSync(`${root}/docs`, { recursive: true }).map((name) => `docs/${name}`),
  ];
  const targets = pages
    .filter((page) => page.endsWith('.md'))
    .flatMap((page) =>
      [...readFileSync(`${root}/${page}`, 'utf8').matchAll(/\]\((?!https?:|#)([\w./-]+)[#)]/g)].map(
        ([, path]) => join(root, page, '..', path),
      ),
    );
  assert.ok(targets.length > 100);
  assert.deepEqual(
    targets.filter((path) => !existsSync(path)),
    [],
  );
});

test('the package installs without ESLint or TypeScript, and no run-time file holds any of the plugin', () => {
  assert.deepEqual(
    ['eslint', 'typescript'].filter((name) => existsSync(`${fromTarball}/node_modules/${name}`)),
    [],
  );
  for (const file of ['index', 'rxjs', 'testing'].flatMap((name) => [`${name}.mjs`, `${name}.cjs`])) {
    const code = readFileSync(`${fromTarball}/node_modules/rxjs-combine/dist/${file}`, 'utf8');
    assert.doesNotMatch(code, /'typescript'|messageId/, file);
  }
});

const SETTINGS_ERROR = /^src\/settings.ts:12:14 +error +One failure ends this stream for good/;

for (const [typescript, from, specifier] of [
  ['typescript@5.4', 'the tarball', () => tarball],
  ['typescript@6', 'a git URL', gitUrl],
]) {
  test(`check runs through npx from ${from}, on ${typescript}, in a project that has only that and rxjs`, () => {
    const cwd = project(currentRxjs, typescript);
    cpSync('examples/settings-app', cwd, { recursive: true });
    const args = ['--yes', '--package', specifier(), 'rxjs-combine', 'check'];
    const { status, stdout, stderr } = spawnSync('npx', args, { cwd, encoding: 'utf8' });
    assert.match(stdout, SETTINGS_ERROR, stderr);
    assert.equal(status, 1);
  });
}

for (const [eslint, rxjsX] of [
  ['eslint@9', 'eslint-plugin-rxjs-x@0'],
  ['eslint@10', 'eslint-plugin-rxjs-x@1'],
]) {
  test(`the plugin's set-up and migration work as the manual states, on ${eslint} and beside rxjs-x`, () => {
    const folder = project(
      tarball,
      currentRxjs,
      eslint,
      rxjsX,
      'typescript-eslint',
      `typescript@${devDependencies.typescript}`,
    );
    const [, setUp] = /```js\n(.*?)```/s.exec(readFileSync('docs/eslint.md', 'utf8'));
    const write = (name, text) => writeFileSync(`${folder}/${name}`, text);
    const compilerOptions = { strict: true, module: 'node16', target: 'es2022', skipLibCheck: true };
    const lint = (...args) => {
      const { stdout, stderr } = spawnSync('npx', ['eslint', '-f', 'json', ...args], {
        cwd: folder,
        encoding: 'utf8',
      });
      assert.ok(stdout, stderr);
      return JSON.parse(stdout).flatMap(({ messages }) => messages.map(({ ruleId }) => ruleId));
    };
    mkdirSync(`${folder}/src`);
    write('tsconfig.json', JSON.stringify({ compilerOptions }));
    write(
      'src/main.ts',
      `import { first, of } from 'rxjs';\nof(1).pipe(first()).subscribe(() => of(2).subscribe());\n`,
    );

    const disabled = '// eslint-disable-next-line no-console\nconsole.log();\n';
    write('src/view.tsx', disabled);
    write('vitest.config.mts', 'export default {};\n');

    write('eslint.config.mjs', setUp);
    assert.deepEqual(lint('.'), []);
    const adopting = setUp.replace('combine.configs.recommended', 'combine.configs.adopt');
    write('eslint.config.mjs', adopting);
    assert.deepEqual(lint('--fix', 'src'), ['rxjs-combine/no-unhandled-failure']);
    assert.equal(readFileSync(`${folder}/src/view.tsx`, 'utf8'), disabled);
    run(folder, 'npx', 'tsc', '--noEmit');

    write(
      'eslint.config.mjs',
      `import x from 'eslint-plugin-rxjs-x';\n${adopting.replace(/\];\n$/, 'x.configs.recommended];')}`,
    );
    assert.deepEqual(lint('src').sort(), ['rxjs-combine/no-unhandled-failure', 'rxjs-x/no-nested-subscribe']);
    assert.equal(
      run(folder, 'node', '-p', "Object.keys(require('rxjs-combine/eslint').configs).join()"),
      'recommended,adopt,check\n',
    );
  });
}
