// Runs inside a project that has installed the package.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import * as esm from 'rxjs-combine';
import { runMarbles } from 'rxjs-combine/testing';

const require = createRequire(import.meta.url);
const [cjs, rx, { cases, replay }] = ['rxjs-combine', 'rxjs', './replay.cjs'].map((name) => require(name));
assert.notEqual(esm.Defect, cjs.Defect);

const builds = [
  [esm, cjs, runMarbles],
  [cjs, esm, require('rxjs-combine/testing').runMarbles],
];
for (const [c, other, marbles] of builds) {
  for (const scenario of cases) assert.deepEqual(replay(c, rx, scenario), scenario.expected, scenario.id);

  assert.ok(other.isDefect(new c.Defect('bug')));
  marbles(({ expectPublisher }) => {
    const broken = c.fail('bug').pipe(c.assertNoFailure(), other.replaceError(0), other.assertNoFailure());
    expectPublisher(broken).toBe('#', {}, new other.Defect('bug'));
    expectPublisher(c.sequence(new Set('ab'))).toBe('(ab|)');
  });
}
console.log(`${cases.length} traces on each of ${builds.length} formats`);
