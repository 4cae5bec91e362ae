// Which imported names can move to their typed entry points, and which must stay for the sake of behaviour.
import ts from 'typescript';
import type { File } from '../analysis/file';
import { EDGES } from '../analysis/facts/twins';
import { importedOrigin, knownSymbol, resolve } from '../analysis/origin';
import { packageName, packageOf } from '../analysis/packages';
import { callOf, isFunctionWithBody, nameOf, partsOf } from '../analysis/syntax';
import { moduleOf } from './habits';
import { specifiersOf, TYPED } from './imports';
import type { Mocks } from './mocks';
import { throwIn } from './obstacles';
import { holdAt, spotOf } from './proposals';
import type { Hold, Move } from './proposals';
import { twinOf } from './twins';

const FRAMEWORKS = EDGES.flatMap(({ names }) => Object.keys(names).map(packageName));

export interface Context {
  readonly mocks: Mocks;
  /** A test that nobody has named is not traced. Its changes are only offered. */
  readonly isOffered: boolean;
}

/** The factory of `throwError` is the one callback that a mock needs. */
function untracedHold(file: File, call: ts.CallExpression): Hold | undefined {
  const isSafe = (part: ts.Node): boolean =>
    nameOf(call.expression)?.text === 'throwError' &&
    isFunctionWithBody(part) &&
    !/\bthrow\b/.test(part.getText());
  const callback = call.arguments
    .flatMap(partsOf)
    .find((part) => !isSafe(part) && file.typeOf(part).getCallSignatures().length > 0);
  return callback && holdAt('mayThrow', callback);
}

/** What a guard on its callbacks would change at one use of a name. */
function holdOfUse(file: File, use: ts.Node, { isOffered }: Context): Hold | undefined {
  const symbol = resolve(file.checker, use);
  const origin = knownSymbol(symbol) ?? importedOrigin(file.checker, use);
  const isOwnValue =
    !origin ||
    origin.name === 'pipe' ||
    origin.fact.callbacks === 'values' ||
    !/^(source|operator)$/.test(origin.fact.kind);
  if (
    isOwnValue ||
    origin.name === 'ajax' ||
    origin.name === 'toObservable' ||
    ts.findAncestor(use, ts.isTypeQueryNode)
  )
    return undefined;
  const node = callOf(use);
  if (!node) return holdAt('notCalled', use);
  if (isOffered) return untracedHold(file, node);
  const obstacle = throwIn(file, { ...origin, node });
  return obstacle && holdAt(obstacle.kind as 'throws' | 'mayThrow', obstacle.thrown.node);
}

function firstOf<T>(items: readonly T[], holdOf: (item: T) => Hold | undefined): Hold | undefined {
  for (const item of items) {
    const hold = holdOf(item);
    if (hold) return hold;
  }
  return undefined;
}

/** A namespace moves whole or not at all. */
function ofNamespace(
  file: File,
  from: string,
  { name }: ts.NamespaceImport,
  context: Context,
): { hold?: Hold } | undefined {
  const uses = file.referencesTo(name).filter(({ parent }) => !ts.isQualifiedName(parent));
  const members = uses.map((use) => (ts.isPropertyAccessExpression(use.parent) ? use.parent : undefined));
  const twins = members.flatMap((member) => {
    const symbol = member && resolve(file.checker, member);
    return member && symbol && twinOf(from, symbol) ? member : [];
  });
  // `rxjs/operators` has deprecated functions whose namesakes in the typed entry point are others.
  if (twins.length === 0 || (from !== 'rxjs' && twins.length < members.length)) return undefined;
  const whole = uses[members.indexOf(undefined)];
  const hold = firstOf(
    twins,
    (use) => context.mocks.holdOf(from, use.name.text) ?? holdOfUse(file, use, context),
  );
  return { hold: hold ?? (whole && holdAt('notCalled', whole)) };
}

export function movesIn(file: File, context: Context): Move[] {
  const home = packageOf(file.source.fileName)?.name ?? '';
  return file.source.statements.filter(ts.isImportDeclaration).flatMap((statement) => {
    const from = moduleOf(statement);
    const move = (
      node: ts.ImportSpecifier | ts.NamespaceImport,
      to: string,
      hold: Hold | undefined,
    ): Move => {
      const state = hold ? 'held' : context.isOffered ? 'offered' : 'active';
      return {
        kind: 'move',
        at: spotOf(node),
        name: node.name.text,
        from,
        to,
        state,
        isOnlyOffered: context.isOffered,
        hold,
      };
    };
    // An edge imports its framework, so the framework's own packages cannot import the edge.
    if (from.startsWith('@') && FRAMEWORKS.includes(home)) return [];
    const bindings = statement.importClause?.namedBindings;
    if (bindings && ts.isNamespaceImport(bindings)) {
      const found = /^rxjs(\/operators)?$/.test(from) && ofNamespace(file, from, bindings, context);
      return found ? move(bindings, TYPED, found.hold) : [];
    }
    if (!/^(rxjs|@angular|@ngrx)\b/.test(from)) return [];
    return specifiersOf(statement).flatMap((specifier) => {
      const symbol = resolve(file.checker, specifier.name);
      const to = symbol && twinOf(from, symbol);
      if (!to) return [];
      const mocked = context.mocks.holdOf(from, symbol.name);
      return move(
        specifier,
        to,
        mocked ?? firstOf(file.referencesTo(specifier.name), (use) => holdOfUse(file, use, context)),
      );
    });
  });
}
