// Runs the built command in projects outside this repository.
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { compilerOptions } from '../check/projects';
import { writeFiles } from '../../../spec/support/scratch';

export const CLI = resolve('dist/cli.cjs');
export const root = mkdtempSync(join(tmpdir(), 'command-'));
afterAll(() => rmSync(root, { recursive: true }));

export const config = (more = {}, options = {}) =>
  JSON.stringify({ compilerOptions: { ...compilerOptions, ...options }, ...more });

/** A project that has only `packages`: links, by name, to those installed here. */
export function project(files, packages: object = { rxjs: 'rxjs', typescript: 'typescript' }) {
  const folder = mkdtempSync(join(root, 'project-'));
  writeFiles(folder, files);
  for (const [name, target] of Object.entries(packages)) {
    mkdirSync(join(folder, 'node_modules', name, '..'), { recursive: true });
    symlinkSync(
      target.startsWith('.') ? join(folder, target) : resolve('node_modules', target),
      join(folder, 'node_modules', name),
    );
  }
  return folder;
}

/** The folder of an installed copy of the build. */
export function installed() {
  const folder = join(root, 'store/node_modules/rxjs-combine');
  if (existsSync(folder)) return folder;
  for (const name of ['dist', 'package.json']) cpSync(name, join(folder, name), { recursive: true });
  for (const name of ['rxjs', '@angular', '@ngrx'])
    symlinkSync(resolve('node_modules', name), join(folder, '..', name));
  return folder;
}

/** The exit status and the output of the command. A spec about signals or terminals starts `CLI` as a process. */
export const cli = (cwd, ...args): { status: number; stdout: string; stderr: string } =>
  globalThis.warm.runCommand(CLI, args, cwd);
