import ts from 'typescript';
import { lookUp } from '../analysis/facts/table';
import type { File } from '../analysis/file';
import { importsFrom, specifiersOf } from '../migrate/imports';
import { moving, retarget } from '../migrate/moving';
import { firstObstacle, isStrict, obstacleAt } from '../migrate/obstacles';
import type { Obstacle } from '../migrate/obstacles';
import { originOf } from '../analysis/origin';
import type { Origin } from '../analysis/origin';
import { defineRule } from './rule';
import type { Finding } from './rule';

type Id = 'move' | 'notStrict' | Obstacle['kind'];

function left({ kind, node }: Obstacle, { name }: Origin): Finding<Id> {
  return { node, messageId: kind, data: { name } };
}

/** A namespace moves whole or not at all. */
function* inNamespace(
  file: File,
  declaration: ts.ImportDeclaration,
  namespace: ts.Identifier,
): Iterable<Finding<Id>> {
  const references = file.referencesTo(namespace);
  const isFromOperators = (declaration.moduleSpecifier as ts.StringLiteral).text !== 'rxjs';
  const names = new Set<string>();
  const findings: Finding<Id>[] = [];
  for (const reference of references.filter(({ parent }) => !ts.isQualifiedName(parent))) {
    const isMember = ts.isPropertyAccessExpression(reference.parent);
    const origin = isMember ? originOf(file.checker, reference.parent) : undefined;
    if (origin?.hasTwin) {
      names.add(origin.name);
      const obstacle = obstacleAt(file, origin, reference.parent);
      if (obstacle) findings.push(left(obstacle, origin));
    } else if (!isMember) {
      findings.push({ node: reference, messageId: 'notCalled', data: { name: namespace.text } });
    } else if (isFromOperators && lookUp('rxjs/operators', origin?.name ?? '')) {
      // The typed entry point has other functions under these names.
      return;
    }
  }
  if (names.size === 0) return;
  yield* findings;
  if (findings.length > 0) return;
  yield {
    node: declaration,
    messageId: 'move',
    data: { names: [...names].join(', ') },
    fix: [retarget(file, declaration)],
  };
}

export const preferTypedImports = defineRule({
  name: 'prefer-typed-imports',
  description:
    "Import RxJS's operators and creation functions from rxjs-combine/rxjs, which tracks the failure",
  mends: 'fix',
  messages: {
    move: "Import {{names}} from 'rxjs-combine/rxjs' to keep the failure type.",
    throws:
      '{{name}} stays stock: this throws, and would become a Defect. Return throwError(…) or use tryMap, then fix again.',
    reliesOnAny:
      '{{name}} stays stock: this relies on the error being any. Take it as unknown and narrow it, then fix again.',
    pinned:
      '{{name}} stays stock: its narrower type would be inferred here, where other streams may have to fit. Declare the type, then fix again.',
    mayThrow:
      '{{name}} stays stock: this may throw, and a handler further on looks at the error, which would become a Defect. Use tryMap, then fix again.',
    notStrict:
      "RxJS's names stay stock: without strictNullChecks and strictFunctionTypes, this rule cannot tell what would stop compiling. Turn on strict.",
    notCalled:
      '{{name}} stays stock: it is not called here, so its uses cannot be checked. Switch it by hand.',
  },
  *find(file): Iterable<Finding<Id>> {
    const declarations = importsFrom(file, 'rxjs', 'rxjs/operators');
    if (!isStrict(file.program.getCompilerOptions())) {
      const hasTwin = ({ name }: ts.ImportSpecifier): boolean => !!originOf(file.checker, name)?.hasTwin;
      const node = declarations.find(
        (one) => specifiersOf(one).length === 0 || specifiersOf(one).some(hasTwin),
      );
      return node && (yield { node, messageId: 'notStrict' });
    }
    const movable = new Map<ts.ImportDeclaration, ts.ImportSpecifier[]>();
    for (const declaration of declarations) {
      const bindings = declaration.importClause?.namedBindings;
      if (bindings && ts.isNamespaceImport(bindings)) yield* inNamespace(file, declaration, bindings.name);
      for (const specifier of specifiersOf(declaration).filter(({ isTypeOnly }) => !isTypeOnly)) {
        const origin = originOf(file.checker, specifier.name);
        if (!origin?.hasTwin) continue;
        const obstacle = firstObstacle(file, origin, file.referencesTo(specifier.name));
        if (obstacle) yield left(obstacle, origin);
        else movable.set(declaration, [...(movable.get(declaration) ?? []), specifier]);
      }
    }
    // Every report has the whole file's fix, so that the names end up in one import.
    const fix = moving(file, [...movable.values()].flat());
    for (const [node, specifiers] of movable) {
      yield {
        node,
        messageId: 'move',
        data: { names: specifiers.map(({ name }) => name.text).join(', ') },
        fix,
      };
    }
  },
});
