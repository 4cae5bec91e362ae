// Derives streams from static types, for the values whose code the analysis cannot read.
import ts from 'typescript';
import type { LibraryModel } from '../../models/model';
import { failureTypeAfter, failureTypeAt, failureTypeOf, hasKnownFailures } from '../../project/failureTypes';
import type { FailureType } from '../../project/failureTypes';
import { modelledSymbol } from '../../project/librarySymbols';
import { holderNameOf, receiverOf } from '../../project/syntax';
import {
  baseTypesOf,
  isAnyOrUnknown,
  isObservableType,
  resultTypeOf,
  unionMembers,
} from '../../project/types';
import type { Failure } from '../domain/streams';
import { TOP } from '../domain/values';
import type { AbstractStream, ValueSet } from '../domain/values';
import type { Interpreter } from '../engine/interpreter';

export function rejectionAt(origin: ts.Node): Failure {
  return { origin, name: 'a rejection', isUnlikely: true };
}

/**
 * The failures that a known failure type names. A type parameter stands for the upstream's failures, and is left out.
 */
export function failuresFromType(
  interpreter: Interpreter,
  type: FailureType | undefined,
  origin: ts.Node,
): Failure[] {
  const members = hasKnownFailures(type) ? type.filter((member) => !member.isTypeParameter()) : [];
  return members.length > 0
    ? [{ origin, name: members.map((item) => interpreter.checker.typeToString(item)).join(' | ') }]
    : [];
}

/** The failure type after an operator in a pipe. */
export function declaredFailureTypeAfter(interpreter: Interpreter, step: ts.Node): FailureType | undefined {
  return receiverOf(step.parent, 'pipe')
    ? failureTypeAfter(interpreter.checker, step)
    : failureTypeAt(interpreter.checker, step);
}

/** The library model of a class, or of its nearest base class that has one. */
function modelOfType(type: ts.Type): LibraryModel | undefined {
  const model = modelledSymbol(type.getSymbol())?.model;
  if (model?.kind === 'stream' || model?.kind === 'subject') return model;
  const bases = type.isIntersection() ? type.types : baseTypesOf(type);
  const models = bases.map(modelOfType);
  return models.find((typeModel) => typeModel?.longLived) ?? models.find(Boolean);
}

/** How a trace names a source that a call returns: `actions$ = inject(Actions)` as `actions$`, or else as `Actions`. */
function nameOfSource(node: ts.Node, type: ts.Type): ts.Node {
  if (!ts.isCallOrNewExpression(node)) return node;
  const token = node.arguments?.find((argument) => argument.getText() === type.getSymbol()?.name);
  return holderNameOf(node) ?? token ?? node;
}

/**
 * The streams that the type of `node` allows. For a function, its return type is used. `place` is the node to report.
 */
export function streamsFromType(interpreter: Interpreter, node: ts.Node, place = node): AbstractStream[] {
  const { checker, interner } = interpreter;
  return unionMembers(resultTypeOf(checker.getTypeAtLocation(node))).map((member) => {
    if (isAnyOrUnknown(member)) return interner.stream({ unknownSources: [place] });
    const type = checker.getApparentType(member);
    const failure = failureTypeOf(checker, type);
    if (!isObservableType(checker, type) && type.getProperty('then'))
      return interner.stream({ failures: [rejectionAt(place)], isPromise: true });
    const typeModel = modelOfType(type);
    const isUnknown =
      typeModel?.kind !== 'stream' && (failure === 'unknown' || (!failure && member.isTypeParameter()));
    return interner.stream({
      failures: typeModel?.fails
        ? [{ origin: place, name: typeModel.fails }]
        : failuresFromType(interpreter, failure, place),
      longLivedSource:
        typeModel?.longLived && !interpreter.framework.isDialogResult(node)
          ? interner.longLivedSource(nameOfSource(place, type), typeModel.emitsOn)
          : undefined,
      unknownSources: isUnknown ? [place] : [],
    });
  });
}

/** If evaluation has found nothing useful, falls back to an annotation such as `Publisher<T, E>`. */
export function withDeclaredType(
  interpreter: Interpreter,
  values: ValueSet,
  annotation: ts.TypeNode | undefined,
): ValueSet {
  if (!annotation || !ts.isTypeReferenceNode(annotation)) return values;
  const isTraced = values.some((value) =>
    value.kind === 'stream'
      ? value.unknownSources.length === 0
      : value.kind !== 'unknown' && value.kind !== 'constant',
  );
  if (isTraced) return values;
  const isKnown = hasKnownFailures(
    failureTypeOf(interpreter.checker, interpreter.checker.getTypeAtLocation(annotation)),
  );
  const isBlank = !values.some(({ kind }) => kind !== 'constant');
  return isKnown || isBlank ? [...values, ...TOP] : values;
}
