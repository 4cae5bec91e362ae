// Finds the asynchronous validators in a file. Angular's forms subscribe to their results without an error handler.
import ts from 'typescript';
import type { LibraryModel } from '../../models/model';
import { namesOfModelsWith } from '../../models/registry';
import { fileIndexOf, mentionsIn } from '../../project/fileIndex';
import { modelledSymbolAt } from '../../project/librarySymbols';
import { lastNameOf, referenceOf } from '../../project/syntax';
import type { CallOrNew } from '../../project/syntax';
import type { Consumer } from '../domain/consumer';
import { TOP, valuesOfKind } from '../domain/values';
import type { CallContext, Closure, ValueSet } from '../domain/values';
import { contextAt } from '../engine/contexts';
import type { Interpreter } from '../engine/interpreter';
import { evaluateArguments } from '../javascript/arguments';
import { initialValues } from '../javascript/variables';
import { argumentAt } from '../streams/callArguments';

const FORM = { name: 'a form', handling: 'unhandled' } as const;

/** The one method of the interface `AsyncValidator`. */
const VALIDATE = 'validate';

/** Resolving a symbol is slow, so a callee is resolved only if it has one of these names. */
const RECEIVER_NAMES = namesOfModelsWith('validators');

/** Whether the types say that a declaration is a validator, or a function that returns one. */
function isDeclaredValidator({ project }: Interpreter, node: ts.Node): boolean {
  const isValidatorType = (name: ts.Node): boolean =>
    project.namesWithRole('validator').includes(lastNameOf(name)?.text ?? '');
  const { type, name } = node as ts.VariableDeclaration;
  const hasCode = !!(node as ts.VariableDeclaration).initializer || !!(node as ts.FunctionDeclaration).body;
  if (!hasCode || ts.isParameter(node)) return false;
  if (type && ts.isTypeReferenceNode(type) && isValidatorType(type.typeName)) return true;
  return (
    ts.isClassLike(node.parent) &&
    name?.getText() === VALIDATE &&
    !!node.parent.heritageClauses?.some(({ types }) =>
      types.some(({ expression }) => isValidatorType(expression)),
    )
  );
}

/** The functions in a set, and in the arrays of a set. */
function functionsIn(interpreter: Interpreter, values: ValueSet): Closure[] {
  const items = interpreter.force(interpreter.itemsOf(valuesOfKind('list', values)));
  return valuesOfKind('function', [...values, ...items]);
}

function declaredValidators(interpreter: Interpreter, source: ts.SourceFile): Consumer[] {
  const mentions = mentionsIn(source, [...interpreter.project.namesWithRole('validator'), VALIDATE]);
  const declarations = mentions.map(({ parent }) =>
    ts.isTypeReferenceNode(parent) ? parent.parent : parent,
  );
  return [...new Set(declarations)]
    .filter((declaration) => isDeclaredValidator(interpreter, declaration))
    .map((declaration) => {
      const node = (declaration as ts.NamedDeclaration).name ?? declaration;
      const evaluate = (context: CallContext | undefined): ValueSet => {
        const declared = functionsIn(
          interpreter,
          initialValues(interpreter, declaration as ts.Declaration, context),
        );
        // A factory is called without arguments, so that its parameters take the values of all its callers.
        const results = interpreter.call(declared, [], node);
        const made = functionsIn(interpreter, results);
        return made.length > 0 ? interpreter.call(made, [TOP], node) : results;
      };
      return { ...FORM, node, evaluate };
    });
}

/** The arguments of each `[value, validators, asyncValidators]` array that describes a control to `FormBuilder`. */
function controlDescriptions(interpreter: Interpreter, controls: ValueSet): (readonly ValueSet[])[] {
  const items = interpreter.force(interpreter.itemsOf(interpreter.force(controls)));
  return valuesOfKind('list', items).flatMap(({ positions }) => (positions ? [positions] : []));
}

function validatorsPassedTo(
  interpreter: Interpreter,
  call: CallOrNew,
  { validators = [], describesControls }: LibraryModel,
  context: CallContext | undefined,
): Closure[] {
  const args = evaluateArguments(interpreter, call, context);
  const lists = [args, ...(describesControls ? controlDescriptions(interpreter, args[0] ?? []) : [])];
  const given = lists.flatMap((args) =>
    validators.flatMap((position) => argumentAt(interpreter, { args }, position)),
  );
  // One that is declared as a validator is reported at its declaration, once for all its uses.
  return functionsIn(interpreter, given).filter(
    ({ node }) => !ts.findAncestor(node, (outer) => isDeclaredValidator(interpreter, outer)),
  );
}

function passedValidators(interpreter: Interpreter, source: ts.SourceFile): Consumer[] {
  const { call: calls } = fileIndexOf(source).names;
  return [...RECEIVER_NAMES]
    .flatMap((name) => calls.get(name) ?? [])
    .flatMap((node): Consumer | [] => {
      const call = referenceOf(node).parent;
      if (!ts.isCallOrNewExpression(call)) return [];
      const model = modelledSymbolAt(interpreter.checker, call.expression)?.model;
      if (!model?.validators) return [];
      const passed = (context: CallContext | undefined): Closure[] =>
        validatorsPassedTo(interpreter, call, model, context);
      if (passed(contextAt(interpreter, call)).length === 0) return [];
      return {
        ...FORM,
        node,
        isIndirect: true,
        evaluate: (context) => interpreter.call(passed(context), [TOP], node),
      };
    });
}

export function validatorsIn(interpreter: Interpreter, source: ts.SourceFile): Consumer[] {
  if (interpreter.project.namesWithRole('validator').length === 0) return [];
  return [...declaredValidators(interpreter, source), ...passedValidators(interpreter, source)];
}
