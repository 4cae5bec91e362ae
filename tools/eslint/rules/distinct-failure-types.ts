import ts from 'typescript';
import type { AnalyzedFile, RxjsCall } from '../../analysis';
import { insertAt, replaceNode } from '../../edits/textEdit';
import { failureTypeAt, failureTypeOf, hasKnownFailures } from '../../project/failureTypes';
import { mentionsIn } from '../../project/fileIndex';
import { quoted } from '../../project/importSyntax';
import { isMainExport, rxjsSymbolAt } from '../../project/librarySymbols';
import { contains, referenceOf } from '../../project/syntax';
import { baseTypesOf, propertyType } from '../../project/types';
import { defineRule } from './rule';
import type { RuleReport, Suggestion } from './rule';

type MessageId = 'indistinct' | 'addName';

/** The error classes that a call of this package's functions fails with, or tests its failures for. */
function failuresOfCall(file: AnalyzedFile, call: RxjsCall): readonly ts.Type[] {
  const { checker } = file;
  const { node } = call;
  if (isMainExport(call, 'instanceOf')) {
    const user = file.asRxjsCall(
      ts.isPropertyAssignment(node.parent) ? node.parent.parent.parent : node.parent,
    );
    const isAboutFailures =
      (user?.model.chooses !== undefined || isMainExport(user, 'narrowFailure')) && node.arguments.length > 0;
    const instance = isAboutFailures && propertyType(checker, file.typeOf(node.arguments[0]), 'prototype');
    return instance ? [instance] : [];
  }
  // Other functions only pass on a failure that was created elsewhere.
  if (!call.model.makesFailure) return [];
  const failure = failureTypeAt(checker, node);
  return hasKnownFailures(failure) ? failure : [];
}

function failuresOfAnnotation(file: AnalyzedFile, node: ts.TypeReferenceNode): readonly ts.Type[] {
  if (node.typeArguments?.length !== 2) return [];
  const name = ts.isQualifiedName(node.typeName) ? node.typeName.right : node.typeName;
  const failure =
    rxjsSymbolAt(file.checker, name)?.entry === 'main'
      ? failureTypeOf(file.checker, file.typeOf(node))
      : undefined;
  return hasKnownFailures(failure) ? failure : [];
}

function errorBaseOf(type: ts.Type): ts.Type | undefined {
  const [base] = baseTypesOf(type);
  return base && (base.getSymbol()?.name === 'Error' ? base : errorBaseOf(base));
}

/** The declaration of a project's error class that has no member of its own, so that any Error is assignable to it. */
function indistinctClass(checker: ts.TypeChecker, type: ts.Type): ts.ClassLikeDeclaration | undefined {
  const declaration = type.getSymbol()?.declarations?.find(ts.isClassLike);
  if (!declaration || declaration.getSourceFile().fileName.includes('/node_modules/')) return undefined;
  const error = errorBaseOf(type);
  return error && checker.isTypeAssignableTo(error, type) ? declaration : undefined;
}

function suggestLiteralName(
  file: AnalyzedFile,
  declaration: ts.ClassLikeDeclaration,
  className: ts.Identifier,
): Suggestion<MessageId> | undefined {
  const literal = quoted(file.source, className.text);
  // If a subclass or an assignment sets another name, a literal type for `name` would not compile.
  const isExtended = file
    .referencesTo(className)
    .some(({ parent }) => ts.isExpressionWithTypeArguments(parent));
  const isAssigned = mentionsIn(file.source, ['name'])
    .map(referenceOf)
    .some((node) => {
      const { parent } = node;
      const isLeft = ts.isBinaryExpression(parent) && parent.left === node;
      return isLeft && contains(declaration, node) && parent.right.getText() !== literal;
    });
  if (isExtended || isAssigned) return undefined;

  const field = `override readonly name = ${literal};`;
  const existing = declaration.members.find((member) => member.name?.getText() === 'name');
  if (existing) {
    const value = ts.isPropertyDeclaration(existing) ? existing.initializer : undefined;
    if (!value || !ts.isStringLiteralLike(value)) return undefined;
    return {
      messageId: 'addName',
      edits: [replaceNode(existing, `override readonly name = ${value.getText()};`)],
    };
  }
  const [first] = declaration.members;
  const spacing = first && /\s*$/.exec(file.source.text.slice(first.pos, first.getStart()))?.[0];
  return {
    messageId: 'addName',
    edits: [insertAt(declaration.members.pos, first ? `${spacing}${field}` : ` ${field} `)],
  };
}

export const distinctFailureTypes = defineRule({
  offers: 'suggestion',
  messages: {
    indistinct:
      "The compiler cannot tell the failure {{name}} from any other Error. Give the class a literal name: override readonly name = '{{name}}'.",
    addName: 'Add a literal name.',
  },
  *find(file): Iterable<RuleReport<MessageId>> {
    const uses = [
      ...file.rxjsCalls
        .filter(({ entry }) => entry !== 'plain')
        .map((call) => [call.node.expression, failuresOfCall(file, call)] as const),
      ...file.index.typeReferences.map((node) => [node, failuresOfAnnotation(file, node)] as const),
    ];
    const reported = new Set<ts.Node>();
    for (const [use, failures] of uses) {
      for (const failure of failures) {
        const declaration = indistinctClass(file.checker, failure);
        if (!declaration?.name || reported.has(declaration)) continue;
        reported.add(declaration);
        const data = { name: declaration.name.text };
        const isHere = declaration.getSourceFile() === file.source;
        const suggestions = isHere ? [suggestLiteralName(file, declaration, declaration.name)] : [];
        yield { node: isHere ? declaration.name : use, messageId: 'indistinct', data, suggestions };
      }
    }
  },
});
