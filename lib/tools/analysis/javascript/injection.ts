// Follows Angular's dependency injection where the token is not a class: to the providers of an `InjectionToken`, and to
// the data that a dialog was opened with. An injected class needs none of this, because its type says what it is.
import ts from 'typescript';
import { ANGULAR_INJECTION } from '../../models/libraries/angular';
import type { ArgumentPosition } from '../../models/model';
import { modelledSymbol } from '../../project/librarySymbols';
import { projectDeclarationOf, resolveSymbol } from '../../project/symbols';
import { lastNameOf, propertyOfLiteral, referenceOf, unwrapExpression } from '../../project/syntax';
import { decoratorCalls } from '../../project/templates';
import { leadsToStream } from '../../project/types';
import { isNullish, TOP } from '../domain/values';
import type { ValueSet } from '../domain/values';
import { contextAt } from '../engine/contexts';
import type { Interpreter } from '../engine/interpreter';
import { argumentAt } from '../streams/callArguments';
import { evaluateArguments } from './arguments';

/** What a provider gives, or the `factory` in the options of a token. */
function providedBy(interpreter: Interpreter, literal: ts.Node): ValueSet {
  const provider = interpreter.evaluate(literal, contextAt(interpreter, literal));
  const alias = propertyOfLiteral(literal, ANGULAR_INJECTION.aliasKey);
  if (alias) return providedFor(interpreter, alias);
  const factories = ANGULAR_INJECTION.factoryKeys.flatMap((key) => interpreter.member(provider, key));
  const dependencies = interpreter.itemsOf(interpreter.member(provider, ANGULAR_INJECTION.dependenciesKey));
  // The arguments of a factory are not tracked, so its parameters are known by their types.
  const args = dependencies.map(() => TOP);
  return [
    ...interpreter.member(provider, ANGULAR_INJECTION.valueKey),
    ...interpreter.call(factories, args, literal),
  ];
}

/** What any provider in the project gives for a token. */
function providedFor(interpreter: Interpreter, token: ts.Node): ValueSet {
  const declaration = projectDeclarationOf(resolveSymbol(interpreter.checker, token));
  if (!declaration || !ts.isVariableDeclaration(declaration) || !declaration.initializer) return TOP;
  const creation = unwrapExpression(declaration.initializer);
  const options = ts.isNewExpression(creation) ? creation.arguments?.slice(1) : undefined;
  return interpreter.solve('provided', declaration, () => {
    const providers = interpreter.project.uses('mention', declaration).flatMap((name) => {
      const reference = referenceOf(name);
      const literal = reference.parent.parent;
      return propertyOfLiteral(literal, ANGULAR_INJECTION.tokenKey) === reference ? literal : [];
    });
    return [...(options ?? []), ...providers].flatMap((literal) => providedBy(interpreter, literal));
  });
}

/** Whether a mention of a component cannot open it, because it is in an import, a type or a list of declarations. */
function onlyNames({ parent }: ts.Node): boolean {
  return (
    ts.isImportOrExportSpecifier(parent) ||
    ts.isImportClause(parent) ||
    ts.isClassLike(parent) ||
    ts.isTypeReferenceNode(parent) ||
    ts.isPropertyAccessExpression(parent) ||
    (ts.isArrayLiteralExpression(parent) && !!ts.findAncestor(parent, ts.isDecorator))
  );
}

/** The option that each call such as `dialog.open(Component, { data })` has passed. Other uses may pass anything. */
function dataOfDialog(
  interpreter: Interpreter,
  component: ts.ClassLikeDeclaration,
  option: ArgumentPosition,
): ValueSet {
  const { checker, project } = interpreter;
  return interpreter.solve('dialogData', component, () =>
    project.uses('mention', component).flatMap((name) => {
      const reference = referenceOf(name);
      const call = reference.parent;
      if (onlyNames(reference)) return [];
      if (!ts.isCallExpression(call) || !modelledSymbol(resolveSymbol(checker, call.expression))?.model.opens)
        return TOP;
      const args = evaluateArguments(interpreter, call, contextAt(interpreter, call)).slice(1);
      return argumentAt(interpreter, { args }, option);
    }),
  );
}

/** What `receiver` gets for a token. It is empty if that is not known, or of no interest. */
export function injectedValues(interpreter: Interpreter, token: ts.Node, receiver: ts.Node): ValueSet {
  const { checker } = interpreter;
  const option = modelledSymbol(resolveSymbol(checker, token))?.model.providesOption;
  const component = ts.findAncestor(receiver, ts.isClassLike);
  if (!option && !leadsToStream(checker, checker.getTypeAtLocation(receiver))) return [];
  const values =
    option && component ? dataOfDialog(interpreter, component, option) : providedFor(interpreter, token);
  return isNullish(values) ? [] : values;
}

/** What a parameter with the decorator `@Inject(TOKEN)` gets. */
export function injectedInto(interpreter: Interpreter, parameter: ts.ParameterDeclaration): ValueSet {
  return decoratorCalls(parameter)
    .filter(({ expression }) => lastNameOf(expression)?.text === ANGULAR_INJECTION.decorator)
    .flatMap(({ arguments: [token] }) => (token ? injectedValues(interpreter, token, parameter) : []));
}
