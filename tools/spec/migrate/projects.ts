import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { cli, config, installed, project } from '../support/command';

/** A project that has installed the package, Angular and NgRx. */
export const app = (files, more = {}) =>
  project(
    { 'tsconfig.json': config(), ...files },
    {
      rxjs: 'rxjs',
      typescript: 'typescript',
      '@angular': '@angular',
      '@ngrx': '@ngrx',
      'rxjs-combine': installed(),
      ...more,
    },
  );

export const textsIn = (folder, names) =>
  Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, name), 'utf8')]));

export function errorsIn(folder, name = 'tsconfig.json') {
  const { config: json } = ts.readConfigFile(join(folder, name), ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(json, ts.sys, folder);
  return ts
    .getPreEmitDiagnostics(ts.createProgram(fileNames, options))
    .map(
      ({ file, code, messageText }) =>
        `${file?.fileName.slice(folder.length + 1)} ${code} ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );
}

/** The JavaScript of a file, without its imports. */
export function emitted(text) {
  const { outputText } = ts.transpileModule(text, {
    compilerOptions: { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext, removeComments: true },
  });
  return outputText.replace(/^import\b[^;]*;\r?\n/gm, '');
}

/** Migrates a project, and holds it to what is promised of every run. */
export function migrated(files, { args = [], packages = {} } = {}) {
  const folder = app(files, packages);
  const names = Object.keys(files).filter((name) => /\.[cm]?tsx?$/.test(name) && !name.endsWith('.d.ts'));
  const before = errorsIn(folder);
  const { status, stdout, stderr } = cli(folder, 'migrate', ...args);
  expect([status, stderr]).toEqual([0, '']);
  const texts = textsIn(folder, names);
  expect(errorsIn(folder)).toEqual(before);
  expect(names.map((name) => emitted(texts[name]))).toEqual(names.map((name) => emitted(files[name])));
  expect(cli(folder, 'migrate', ...args).stdout).toMatch(/^Nothing to change/);
  expect(textsIn(folder, names)).toEqual(texts);
  return { texts, stdout, folder };
}

/** The names that a text imports from a module. */
export const importsOf = (text, module) =>
  [...text.matchAll(/import (?:type )?\{([^}]*)\} from ['"](.*?)['"]/g)]
    .filter((match) => match[2] === module)
    .flatMap((match) =>
      match[1]
        .split(',')
        .map((name) => name.trim())
        .filter(Boolean),
    );
