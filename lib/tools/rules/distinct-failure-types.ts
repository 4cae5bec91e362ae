import ts from 'typescript';
import { failureOf, isNamed, memberType, resultOf } from '../analysis/failures';
import type { File, KnownCall } from '../analysis/file';
import { quoted } from '../migrate/imports';
import { isMain, originOf } from '../analysis/origin';
import { insert, replace } from '../migrate/edits';
import { defineRule } from './rule';
import type { Finding, Suggestion } from './rule';
import { useOf } from '../analysis/syntax';

type Id = 'indistinct' | 'addName';

/** The classes that a call of ours makes failures of, or looks for among them. */
function failuresOfCall(file: File, call: KnownCall): readonly ts.Type[] {
  const { checker } = file;
  const { node } = call;
  if (isMain(call, 'instanceOf')) {
    const isAboutFailures =
      isMain(file.knownCall(node.parent), 'catchWhere', 'narrowFailure') && node.arguments.length > 0;
    const instance = isAboutFailures && memberType(checker, file.typeOf(node.arguments[0]), 'prototype');
    return instance ? [instance] : [];
  }
  // Others only hand on a failure that was made elsewhere.
  if (!call.fact.makesFailure) return [];
  const type = file.typeOf(node);
  const failure = failureOf(checker, resultOf(type) ?? type);
  return isNamed(failure) ? failure : [];
}

function failuresOfAnnotation(file: File, node: ts.TypeReferenceNode): readonly ts.Type[] {
  if (node.typeArguments?.length !== 2) return [];
  const name = ts.isQualifiedName(node.typeName) ? node.typeName.right : node.typeName;
  const failure =
    originOf(file.checker, name)?.entry === 'main' ? failureOf(file.checker, file.typeOf(node)) : undefined;
  return isNamed(failure) ? failure : [];
}

function errorBaseOf(type: ts.Type): ts.Type | undefined {
  const [base] = ((type as ts.TypeReference).target ?? type).getBaseTypes() ?? [];
  return base && (base.getSymbol()?.name === 'Error' ? base : errorBaseOf(base));
}

/** The declaration of a class of the project that every Error would pass for. */
function indistinctClass(checker: ts.TypeChecker, type: ts.Type): ts.ClassLikeDeclaration | undefined {
  const declaration = type.getSymbol()?.declarations?.find(ts.isClassLike);
  if (!declaration || declaration.getSourceFile().fileName.includes('/node_modules/')) return undefined;
  const error = errorBaseOf(type);
  return error && checker.isTypeAssignableTo(error, type) ? declaration : undefined;
}

function naming(
  file: File,
  declaration: ts.ClassLikeDeclaration,
  className: ts.Identifier,
): Suggestion<Id> | undefined {
  const literal = quoted(file, className.text);
  // Another name, given by a subclass or an assignment, would not fit the literal.
  const isExtended = file
    .referencesTo(className)
    .some(({ parent }) => ts.isExpressionWithTypeArguments(parent));
  const isAssigned = file.named('name').some((node) => {
    const { parent } = useOf(node);
    const isInside = node.pos >= declaration.pos && node.end <= declaration.end;
    return (
      isInside &&
      ts.isBinaryExpression(parent) &&
      parent.left === useOf(node) &&
      parent.right.getText() !== literal
    );
  });
  if (isExtended || isAssigned) return undefined;

  const field = `override readonly name = ${literal};`;
  const existing = declaration.members.find((member) => member.name?.getText() === 'name');
  if (existing) {
    const value = ts.isPropertyDeclaration(existing) ? existing.initializer : undefined;
    if (!value || !ts.isStringLiteralLike(value)) return undefined;
    return {
      messageId: 'addName',
      edits: [replace(existing, `override readonly name = ${value.getText()};`)],
    };
  }
  const [first] = declaration.members;
  const spacing = first && /\s*$/.exec(file.source.text.slice(first.pos, first.getStart()))?.[0];
  return {
    messageId: 'addName',
    edits: [insert(declaration.members.pos, first ? `${spacing}${field}` : ` ${field} `)],
  };
}

export const distinctFailureTypes = defineRule({
  name: 'distinct-failure-types',
  description: 'Give each class that is used as a failure a shape of its own',
  mends: 'suggestion',
  messages: {
    indistinct:
      "The compiler cannot tell the failure {{name}} from any other Error. Give the class a literal name: override readonly name = '{{name}}'.",
    addName: 'Add a literal name.',
  },
  *find(file): Iterable<Finding<Id>> {
    const uses = [
      ...file.knownCalls
        .filter(({ entry }) => entry !== 'stock')
        .map((call) => [call.node.expression, failuresOfCall(file, call)] as const),
      ...file.outline.typeReferences.map((node) => [node, failuresOfAnnotation(file, node)] as const),
    ];
    const reported = new Set<ts.Node>();
    for (const [use, failures] of uses) {
      for (const failure of failures) {
        const declaration = indistinctClass(file.checker, failure);
        if (!declaration?.name || reported.has(declaration)) continue;
        reported.add(declaration);
        const data = { name: declaration.name.text };
        if (declaration.getSourceFile() !== file.source) yield { node: use, messageId: 'indistinct', data };
        else
          yield {
            node: declaration.name,
            messageId: 'indistinct',
            data,
            suggestions: [naming(file, declaration, declaration.name)],
          };
      }
    }
  },
});
