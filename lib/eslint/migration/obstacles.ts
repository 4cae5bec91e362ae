import ts from 'typescript';
import type { File, KnownCall } from '../file';
import { calling, importsFrom, specifiersOf, TYPED } from '../imports';
import { originOf } from '../origin';
import type { Origin } from '../origin';
import type { Edit } from '../rule';
import { bare, callOf, partsOf } from '../syntax';
import type { FunctionWithBody } from '../syntax';
import { functionOf, throwSite } from '../throws';
import { relianceOnAny } from './handlers';
import { moving } from './moving';
import { pinOf } from './pinning';

/** Why a name cannot be switched, and where. */
export interface Obstacle {
  readonly kind: 'throws' | 'reliesOnAny' | 'pinned' | 'notCalled';
  readonly node: ts.Node;
}

/** The callbacks of a call: its arguments, and the members of a config object, however that is given. */
function callbacksOf(
  file: File,
  { name, node }: KnownCall,
): (readonly [ts.Node, FunctionWithBody | undefined])[] {
  // A function is a value like any other to these.
  if (/^(of|startWith|endWith|defaultIfEmpty)$/.test(name)) return [];
  return node.arguments.flatMap(partsOf).flatMap((part) => {
    const callback = functionOf(file.checker, part);
    if (callback || !/^(tap|retry|repeat|share|timeout|groupBy|generate|connect|connectable)$/.test(name))
      return [[part, callback] as const];
    const members = file
      .typeOf(part)
      .getProperties()
      .flatMap(({ valueDeclaration }) => valueDeclaration ?? []);
    const values = members.map((member) => (member as ts.PropertyAssignment).initializer ?? member);
    return values.map((value) => [part, functionOf(file.checker, value)] as const);
  });
}

function throwIn(file: File, call: KnownCall): ts.Node | undefined {
  for (const [argument, callback] of callbacksOf(file, call)) {
    const site = callback && throwSite(file.checker, callback);
    if (site) return bare(argument) === callback ? site : argument;
  }
  return undefined;
}

/** What would change, in what compiles or in what a `throw` does, if this use of a name were switched. */
export function obstacleAt(file: File, origin: Origin, use: ts.Node): Obstacle | undefined {
  const node = callOf(use);
  const call = node && { ...origin, node };
  if (!call && origin.name !== 'EMPTY' && origin.name !== 'NEVER') return { kind: 'notCalled', node: use };
  const thrown = call && throwIn(file, call);
  if (thrown) return { kind: 'throws', node: thrown };
  const reliance = call && relianceOnAny(file, call);
  if (reliance) return { kind: 'reliesOnAny', node: reliance };
  const pin = pinOf(file, origin, use);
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
  if (!origin?.hasTwin || obstacleAt(file, origin, use)) return undefined;
  const specifier = importsFrom(file, 'rxjs', 'rxjs/operators')
    .flatMap(specifiersOf)
    .find(({ name }) => name.text === use.getText());
  const canMove = specifier && !firstObstacle(file, origin, file.referencesTo(specifier.name));
  return canMove ? moving(file, [specifier]) : calling(file, use, TYPED, origin.name);
}
