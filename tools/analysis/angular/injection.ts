// Follows Angular's dependency injection where the token is not a class: to the providers of an `InjectionToken`, and to
// the data that a dialog was opened with. An injected class needs none of this, because its type says what it is.
import ts from 'typescript';
import { ANGULAR_INJECTION } from '../../models/libraries/angular';
import { constructorOf } from '../../project/classHierarchy';
import { modelAt } from '../../project/pipes';
import { Project } from '../../project/project';
import { declarationAt, declarationNamedBy } from '../../project/symbols';
import {
  callWithCallee,
  lastNameOf,
  propertyOfLiteral,
  referenceOf,
  unwrapExpression,
} from '../../project/syntax';
import type { CallOrNew } from '../../project/syntax';
import { leadsToStream } from '../../project/types';
import { isNullish, TOP } from '../domain/values';
import type { LibraryCall, ValueSet } from '../domain/values';
import { contextAt, valuesAt } from '../engine/contexts';
import type { Interpreter } from '../engine/interpreter';
import { evaluateArguments } from '../javascript/arguments';
import { decoratorsNamed } from './templates';

/** What a provider gives, or what the `factory` in a token's options does. A `useClass` provider is not followed. */
function providedBy(interpreter: Interpreter, literal: ts.Node): ValueSet {
  const { aliasKey, classKey, dependenciesKey, factoryKeys, valueKey } = ANGULAR_INJECTION;
  if (propertyOfLiteral(literal, classKey)) return TOP;
  const alias = propertyOfLiteral(literal, aliasKey);
  if (alias) return providedFor(interpreter, alias);
  const provider = valuesAt(interpreter, literal);
  const factories = factoryKeys.flatMap((key) => interpreter.member(provider, key));
  // The arguments of a factory are not tracked, so its parameters are known by their types.
  const args = interpreter.itemsOf(interpreter.member(provider, dependenciesKey)).map(() => TOP);
  return [...interpreter.member(provider, valueKey), ...interpreter.call(factories, args, literal)];
}

/** The token that an object literal provides, if it is a provider. */
export const tokenOfProvider = (node: ts.Node): ts.Node | undefined =>
  propertyOfLiteral(node, ANGULAR_INJECTION.tokenKey);

/** Whether a name is only imported, exported or used as a type. A base class is a value, and so does not count. */
function isImportOrTypeUse({ parent }: ts.Node): boolean {
  return (
    ts.isImportOrExportSpecifier(parent) ||
    ts.isImportClause(parent) ||
    (ts.isTypeNode(parent) && !ts.isExpressionWithTypeArguments(parent))
  );
}

/** What one mention of a token provides. A function of the project that is given the token may provide anything. */
function providedAt(interpreter: Interpreter, reference: ts.Node): ValueSet {
  const { aliasKey, decorator, dependenciesKey } = ANGULAR_INJECTION;
  const { parent } = reference;
  if (tokenOfProvider(parent.parent) === reference) return providedBy(interpreter, parent.parent);
  const isOnlyRead = ts.isCallExpression(parent)
    ? lastNameOf(parent.expression)?.text === decorator || modelAt(interpreter.checker, parent)?.injects
    : propertyOfLiteral(parent.parent, aliasKey) === reference ||
      propertyOfLiteral(parent.parent?.parent, dependenciesKey) === parent;
  return isOnlyRead || isImportOrTypeUse(reference) ? [] : TOP;
}

/** What the token's own factory gives, and what any of its providers in the project does. */
function providedFor(interpreter: Interpreter, token: ts.Node): ValueSet {
  const declaration = declarationAt(interpreter.checker, token);
  if (!declaration || !ts.isVariableDeclaration(declaration) || !declaration.initializer) return TOP;
  const creation = unwrapExpression(declaration.initializer);
  if (!ts.isNewExpression(creation)) return TOP;
  return interpreter.solve('provided', declaration, () => [
    ...(creation.arguments?.slice(1) ?? []).flatMap((options) => providedBy(interpreter, options)),
    ...interpreter.project.referencesTo(declaration).flatMap((use) => providedAt(interpreter, use)),
  ]);
}

/**
 * Whether a mention of a component certainly does not open it. Reading a static member does not, but calling a static
 * method may.
 */
function cannotOpen(reference: ts.Node): boolean {
  const { parent } = reference;
  if (ts.isPropertyAccessExpression(parent)) return !callWithCallee(parent);
  const isListedInDecorator =
    ts.isArrayLiteralExpression(parent) && !!ts.findAncestor(parent, ts.isDecorator);
  return isListedInDecorator || ts.isClassLike(parent) || isImportOrTypeUse(reference);
}

/** The option that each call such as `dialog.open(Component, { data })` has passed. Other uses may pass anything. */
function dataOfDialog(
  interpreter: Interpreter,
  component: ts.ClassLikeDeclaration,
  option: string,
): ValueSet {
  const { checker, project } = interpreter;
  return interpreter.solve('dialogData', component, () =>
    project.uses('mention', component).flatMap((name) => {
      const reference = referenceOf(name);
      const call = reference.parent;
      if (cannotOpen(reference)) return [];
      if (!ts.isCallExpression(call) || !modelAt(checker, call)?.opensComponent) return TOP;
      const [, options = []] = evaluateArguments(interpreter, call, contextAt(interpreter, call));
      return interpreter.member(options, option);
    }),
  );
}

/**
 * What is injected for a token at `site`, which is a parameter or a call of `inject`. It is empty if that is not known,
 * or cannot lead to a stream.
 */
function injectedValues(interpreter: Interpreter, token: ts.Node, site: ts.Node): ValueSet {
  const { checker } = interpreter;
  const option = modelAt(checker, token)?.providesOption;
  const component = ts.findAncestor(site, ts.isClassLike);
  if (!option && !leadsToStream(checker, checker.getTypeAtLocation(site))) return [];
  const values =
    option && component ? dataOfDialog(interpreter, component, option) : providedFor(interpreter, token);
  return isNullish(values) ? [] : values;
}

/** What a parameter with the decorator `@Inject(TOKEN)` gets. */
export function injectedInto(interpreter: Interpreter, parameter: ts.ParameterDeclaration): ValueSet {
  return decoratorsNamed(parameter, ANGULAR_INJECTION.decorator).flatMap(({ arguments: [token] }) =>
    token ? injectedValues(interpreter, token, parameter) : [],
  );
}

/** What a call such as `inject(TOKEN)` returns. The result of any other call is not known. */
export function injectedBy(interpreter: Interpreter, { node, librarySymbol }: LibraryCall): ValueSet {
  const [token] = librarySymbol.model.injects && ts.isCallExpression(node) ? node.arguments : [];
  const injected = token ? injectedValues(interpreter, token, node) : [];
  return injected.length > 0 ? injected : TOP;
}

/** The members and the constructor's parameters of a component that a call opens. Any may get the dialog's data. */
export function holdersOfDialogData({ checker }: Project, call: CallOrNew): ts.Node[] | undefined {
  if (!call.arguments || !modelAt(checker, call)?.opensComponent) return undefined;
  const owner = declarationNamedBy(checker, call.arguments[0]);
  return owner && ts.isClassLike(owner)
    ? [...owner.members, ...(constructorOf(owner)?.parameters ?? [])]
    : [];
}
