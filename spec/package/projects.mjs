import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const root = mkdtempSync(join(tmpdir(), 'rxjs-combine-'));
process.on('exit', () => rmSync(root, { recursive: true }));

export const scratchFolder = () => mkdtempSync(join(root, 'scratch-'));

/** The ways to start a command with `env`, whose PATH decides which Node it runs on. */
export function commandsIn(env) {
  const spawn = (cwd, command, ...args) => spawnSync(command, args, { cwd, env, encoding: 'utf8' });

  /** Returns what a command prints, or throws with it. */
  function run(cwd, command, ...args) {
    const { status, stdout, stderr, error } = spawn(cwd, command, ...args);
    if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${error ?? stdout + stderr}`);
    return stdout;
  }

  /** Makes an empty project and installs packages in it. */
  function project(...packages) {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'package.json'), '{ "private": true }');
    run(folder, 'npm', 'install', ...packages);
    return folder;
  }

  return { spawn, run, project };
}

export const { run, project } = commandsIn(process.env);

export const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
export const currentRxjs = `rxjs@${manifest.devDependencies.rxjs}`;

/** Makes the tarball, and returns its path. */
export function pack() {
  const folder = scratchFolder();
  return `${folder}/${run('.', 'npm', 'pack', '--pack-destination', folder).trim().split('\n').at(-1)}`;
}
