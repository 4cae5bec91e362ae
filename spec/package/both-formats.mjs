// Runs inside a project that has installed the package.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import * as esm from 'rxjs-combine';
import * as typedEsm from 'rxjs-combine/rxjs';
import { runMarbles } from 'rxjs-combine/testing';

const require = createRequire(import.meta.url);
const [cjs, rx, { cases, replay }] = ['rxjs-combine', 'rxjs', './replay.cjs'].map((name) => require(name));
assert.notEqual(esm.Defect, cjs.Defect);

const builds = [
  [esm, cjs, runMarbles, typedEsm],
  [cjs, esm, require('rxjs-combine/testing').runMarbles, require('rxjs-combine/rxjs')],
];
for (const [c, other, marbles, typed] of builds) {
  for (const scenario of cases) assert.deepEqual(replay(c, rx, scenario), scenario.expected, scenario.id);

  assert.deepEqual(
    Object.keys(rx).filter((name) => !(name in typed)),
    [],
  );
  const thrown = await typed
    .firstValueFrom(typed.of(0).pipe(typed.map(() => assert.fail())))
    .catch((error) => error);
  assert.ok(thrown instanceof c.Defect);

  assert.ok(other.isDefect(new c.Defect('bug')));
  marbles(({ expectPublisher }) => {
    const broken = c.fail('bug').pipe(c.assertNoFailure(), other.replaceError(0), other.assertNoFailure());
    expectPublisher(broken).toBe('#', {}, new other.Defect('bug'));
    expectPublisher(c.sequence(new Set('ab'))).toBe('(ab|)');
  });
}
console.log(`${cases.length} traces on each of ${builds.length} formats`);
