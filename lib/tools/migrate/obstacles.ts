import ts from 'typescript';
import type { File, KnownCall } from '../analysis/file';
import { calling, importsFrom, specifiersOf, TYPED } from './imports';
import { originOf } from '../analysis/origin';
import type { Origin } from '../analysis/origin';
import type { Edit } from './edits';
import { isInspected } from '../analysis/inspection';
import { throwsOf } from '../analysis/probing';
import { callOf } from '../analysis/syntax';
import type { Thrown } from '../analysis/trace/things';
import { relianceOnAny } from './handlers';
import { moving } from './moving';
import { pinOf } from './pinning';

/** Why a name cannot be switched, and where. */
export interface Obstacle {
  readonly kind: 'throws' | 'mayThrow' | 'reliesOnAny' | 'pinned' | 'notCalled';
  readonly node: ts.Node;
}

/** Whether the types of the typed entries mean what they say under these options. */
export function isStrict(options: ts.CompilerOptions): boolean {
  const strict = options.strict ?? parseInt(ts.version) >= 6;
  return (options.strictNullChecks ?? strict) && (options.strictFunctionTypes ?? strict);
}

/** What a callback of the call throws, that a guard would change. */
export function throwIn(file: File, call: KnownCall): (Obstacle & { readonly thrown: Thrown }) | undefined {
  const all = throwsOf(file.tracer, call);
  const certain = all.find(({ thrown }) => thrown.by !== 'unseen');
  if (certain) return { kind: 'throws', ...certain };
  return all.length > 0 && isInspected(file, call.node) ? { kind: 'mayThrow', ...all[0] } : undefined;
}

/** What would change, in what compiles or in what a `throw` does, if this use of a name were switched. */
export function obstacleAt(file: File, origin: Origin, use: ts.Node): Obstacle | undefined {
  const node = callOf(use);
  const call = node && { ...origin, node };
  if (!call && origin.name !== 'EMPTY' && origin.name !== 'NEVER') return { kind: 'notCalled', node: use };
  const thrown = call && throwIn(file, call);
  if (thrown) return thrown;
  const reliance = call && relianceOnAny(file, call);
  if (reliance) return { kind: 'reliesOnAny', node: reliance };
  const pin = pinOf(file, node ?? use);
  return pin && { kind: 'pinned', node: pin };
}

export function firstObstacle(file: File, origin: Origin, uses: readonly ts.Node[]): Obstacle | undefined {
  for (const use of uses) {
    const obstacle = obstacleAt(file, origin, use);
    if (obstacle) return obstacle;
  }
  return undefined;
}

/** The edits that take the stock function at `use` from `rxjs-combine/rxjs` instead, if that is safe. */
export function switching(file: File, use: ts.Node): Edit[] | undefined {
  const origin = originOf(file.checker, use);
  if (!origin?.hasTwin || !isStrict(file.program.getCompilerOptions()) || obstacleAt(file, origin, use))
    return undefined;
  const specifier = importsFrom(file, 'rxjs', 'rxjs/operators')
    .flatMap(specifiersOf)
    .find(({ name }) => name.text === use.getText());
  const canMove = specifier && !firstObstacle(file, origin, file.referencesTo(specifier.name));
  return canMove ? moving(file, [specifier]) : calling(file, use, TYPED, origin.name);
}
