// Files that are very large or very deep give a result, or a refusal that names the file and the limit.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import picomatch from 'picomatch';
import { readBaseline } from '../../check/baseline/baselineFile';
import { findConfiguration } from '../../check/configuration/configuration';
import { globTest } from '../../project/globs';
import * as limits from '../../project/inputLimits';
import { cli, project } from '../support/command';
import { smallConfig } from './acme';

const PAGE = `import { interval, switchMap, throwError } from 'rxjs';
interval(1).pipe(switchMap(() => throwError(() => new RangeError()))).subscribe();`;
const LONG_NAME = 'a'.repeat(60);
const APP = { 'tsconfig.json': smallConfig(), [`src/${LONG_NAME}.ts`]: PAGE };
const MEMBER = { 'web/package.json': '{}', 'web/tsconfig.json': smallConfig(), 'web/page.ts': PAGE };
const FOUND = { status: 1, stdout: expect.stringContaining(' 1 error'), stderr: '' };

const nested = (open: string, inner: string, close: string, depth = 50_000) =>
  open.repeat(depth) + inner + close.repeat(depth);
const many = <T>(item: (index: number) => T, length = 100_000) =>
  Array.from({ length }, (_, index) => item(index));
const ignoring = (ignore: string[]) => ({ ...APP, 'rxjs-combine.json': JSON.stringify({ ignore }) });

function expectRefusal(files, name: string, limit: string, args = ['check'], packages = undefined) {
  const { status, stdout, stderr } = cli(project(files, packages), ...args);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(new RegExp(`^rxjs-combine: ${name}\\b.{0,300}${limit}.{0,300}\\n$`));
}

describe('nesting', () => {
  it.each([
    'rxjs-combine.json',
    'rxjs-combine-baseline.json',
    'tsconfig.json',
    'package.json',
    'src/package.json',
    'angular.json',
    'pnpm-workspace.yaml',
  ])('is limited in %s', (name) =>
    expectRefusal({ ...APP, [name]: nested('{"a":', '1', '}') }, name, '1,000 levels'),
  );

  it.each(['[', '- '])('is limited in YAML that is a million times %j', (opening) =>
    expectRefusal(
      { ...APP, 'pnpm-workspace.yaml': opening.repeat(1e6) },
      'pnpm-workspace.yaml',
      '1,000 levels',
    ),
  );

  it('is limited in what a tsconfig extends', () => {
    const files = { 'tsconfig.json': '{ "extends": "./base.json" }', 'base.json': nested('[', '', ']') };
    expectRefusal({ ...APP, ...files }, 'tsconfig.json', 'base.json.*1,000 levels');
  });

  it.each([
    ['arrays', nested('[', '1', ']')],
    ['blocks', nested('{', '', '}')],
    ['a chain of calls', `a${'.b()'.repeat(50_000)}`],
    ['a chain of operators', `a${' || a'.repeat(60_000)}`],
  ])('is limited in a source file with %s', (_, text) => {
    for (const args of [['check'], ['check', '--fix'], ['migrate']])
      expectRefusal({ ...APP, 'deep.ts': text }, 'deep.ts', '10,000 levels', args);
  });

  it('is limited in a template', () => {
    const files = {
      ...APP,
      'view.ts': `import { Component } from '@angular/core';
        @Component({ templateUrl: 'view.html' }) export class View { rows = null; }`,
      'view.html': nested('<i>', '{{ rows | async }}', '</i>', 11_000),
    };
    const packages = Object.fromEntries(['rxjs', 'typescript', '@angular'].map((name) => [name, name]));
    expectRefusal(files, 'view.html', '10,000 levels', ['check'], packages);
  });

  it('within the limits gives a result', () => {
    const files = {
      'deep.ts': nested('[', '1', ']', 9_900),
      'package.json': nested('{"a":', '1', '}', 1000),
    };
    expect(cli(project({ ...APP, ...files }), 'check')).toEqual(FOUND);
  });
});

describe('patterns', () => {
  it.each([
    ['many stars', [`src/${'*a'.repeat(14)}*b`, `src/${'*?'.repeat(25)}*b`]],
    ['a long list', many((index) => `**/generated${index}/*.ts`)],
    ['the greatest length', ['x'.repeat(limits.MAX_PATTERN_LENGTH)]],
  ])('to ignore give a result with %s', (_, ignore) =>
    expect(cli(project(ignoring(ignore)), 'check')).toEqual(FOUND),
  );

  it('are limited in length', () =>
    expectRefusal(ignoring(['a'.repeat(70_000)]), 'rxjs-combine.json', '70,000 characters.*65,533'));

  it('are limited in time, if they cannot be made quick', () =>
    expectRefusal(ignoring([`src/${'*{a,aa}'.repeat(20)}b`]), 'rxjs-combine.json', '2 seconds'));

  it('of a workspace give a result with many stars', () => {
    const manifest = JSON.stringify({ workspaces: [`${'*a'.repeat(14)}*b`, 'web'] });
    const files = { ...MEMBER, [`${LONG_NAME}/package.json`]: '{}', 'package.json': manifest };
    expect(cli(project(files), 'check')).toEqual(FOUND);
  });

  it('of a workspace or a tsconfig are limited in number', () => {
    const patterns = many((index) => `packages${index}/*`);
    expectRefusal({ 'lerna.json': JSON.stringify({ packages: patterns }) }, 'lerna.json', '10,000 patterns');
    expectRefusal(
      { 'tsconfig.json': smallConfig({ exclude: patterns }) },
      'tsconfig.json',
      '200,000 characters',
    );
  });

  it('match the same paths as in picomatch', () => {
    const joined = (parts: string[], maxLength: number) =>
      fc
        .array(fc.constantFrom(...parts), { minLength: 1, maxLength, size: 'max' })
        .map((all) => all.join(''));
    const globs = joined(
      'a ab b * * * ** / ? . - [ab] [^a] {a,b*} {,/a} @(a|*b*) !(*a*) +(a) |'.split(' '),
      7,
    );
    const paths = fc.array(joined(['a', 'a', 'b', 'b', '/a', '/b', '.', '-'], 6), { minLength: 30 });
    let matches = 0;
    const property = fc.property(globs, paths, (glob, candidates) => {
      const isMatch = picomatch([glob, `${glob}/**`], { dot: true });
      const expected = candidates.filter((path) => isMatch(path));
      expect(candidates.filter(globTest('rxjs-combine.json', glob, true))).toEqual(expected);
      matches += expected.length;
    });
    fc.assert(property, { seed: 1, numRuns: 1500 });
    expect(matches).toBeGreaterThan(1000);
  });
});

describe('size', () => {
  const folders = [...many((index) => `packages/p${index}`), 'web'];

  it.each([
    ['package.json', JSON.stringify({ workspaces: folders }, undefined, 2)],
    ['pnpm-workspace.yaml', `packages:\n${folders.map((name) => `  - ${name}\n`).join('')}`],
  ])('a %s of 100,000 lines is read', (name, text) =>
    expect(cli(project({ ...MEMBER, [name]: text }), 'check')).toEqual(FOUND),
  );

  it('aliases in YAML are not expanded', () => {
    const levels = many((index) => `a${index + 1}: &a${index + 1} { <<: [*a${index}, *a${index}] }\n`, 50);
    const yaml = `a0: &a0 { packages: [web] }\n${levels.join('')}<<: *a50\n`;
    expect(cli(project({ ...MEMBER, 'pnpm-workspace.yaml': yaml }), 'check')).toEqual(FOUND);
  });

  it.each([
    ['rxjs-combine.json', 32],
    ['tsconfig.json', 32],
    ['angular.json', 32],
    ['pnpm-workspace.yaml', 4],
  ])('%s may have %i MB', (name, megabytes) =>
    expectRefusal({ ...APP, [name]: `{}${' '.repeat(megabytes * 2 ** 20)}` }, name, `${megabytes} MB`),
  );

  it('a long baseline and a long configuration keep their comments and places', () => {
    const entry = (index) => `// ${index}\n{ "file": "a", "rule": "b", "in": "", "code": "", "hash": "" }`;
    const names = many((index) => `"f${index}": {}`, 20_000);
    const folder = project({
      'baseline.json': `{ "version": 1, "errors": [\n${many(entry, 20_000).join(',\n')}\n] }`,
      'rxjs-combine.json': `{ "libraries": { "api": {\n${names.join(',\n')}\n} } }`,
    });
    expect(readBaseline(`${folder}/baseline.json`).entries.at(-1).comments).toEqual(['// 19999']);
    expect(findConfiguration(folder).libraries.at(-1).place).toMatch(/json:20001:1$/);
  });
});

it('the manual states every limit', () => {
  const [, table] = readFileSync('docs/projects.md', 'utf8').split(/^## Limits$/m);
  const stated = table.split('\n## ')[0].match(/\d[\d,]*\d|\d/g);
  const numbers = Object.values(limits).filter((value) => typeof value === 'number');
  expect(stated).toEqual(expect.arrayContaining(numbers.map(limits.withCommas)));
});
