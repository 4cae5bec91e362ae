// The manual's advice for a project with TypeScript 7, followed word for word.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { commandsIn, currentRxjs, pack } from '../../../spec/package/projects.mjs';

const { spawn, run, project } = commandsIn({ ...process.env, npm_config_yes: 'true' });

const folder = project('--save-dev', pack(), currentRxjs, 'typescript@7');
cpSync('examples/settings-app', folder, { recursive: true });

const assertTscIs7 = () => assert.match(run(folder, 'npx', 'tsc', '--version'), /^Version 7\./);

test('check advises an npx line that works, and tsc stays version 7', () => {
  const { status, stderr } = spawn(folder, 'npx', 'rxjs-combine', 'check');
  assert.equal(status, 2);
  const [, advice] = /as in (npx .*? check)\./.exec(stderr);
  assert.match(spawn(folder, ...advice.split(' ')).stdout, /: 1 error/);
  assertTscIs7();
});

test("the ESLint plugin works after the manual's install, and tsc stays version 7", () => {
  const page = readFileSync('docs/eslint.md', 'utf8');
  const [, lines] = /## With TypeScript 7.*?```sh\n(.*?)\n```/s.exec(page);
  for (const line of lines.split('\n')) run(folder, ...line.split(' '));
  writeFileSync(`${folder}/eslint.config.mjs`, /```js\n(.*?)```/s.exec(page)[1]);
  assert.match(run(folder, 'npx', 'eslint', 'src'), /rxjs-combine\/no-fatal-failure/);
  const { stdout, stderr } = spawn(folder, 'npx', 'rxjs-combine', 'check');
  assert.match(stdout, /: 1 error/);
  assert.equal(stderr, '');
  assertTscIs7();
});
