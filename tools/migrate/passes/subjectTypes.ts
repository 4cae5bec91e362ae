// The pass that gives the failure type `never` to the subjects that are never sent an error.
import ts from 'typescript';
import { isSetByTemplate } from '../../analysis';
import type { AnalyzedFile } from '../../analysis';
import { insertAt } from '../../edits/textEdit';
import type { TextEdit } from '../../edits/textEdit';
import { skipReasonAt } from '../../edits/typedImports/skipReason';
import type { SkipReason } from '../../edits/typedImports/skipReason';
import { SUBJECT_CLASSES } from '../../models/libraries/rxjs';
import { TYPED_RXJS_ENTRY } from '../../models/typedEntries';
import { appendTo } from '../../project/collections';
import { exportedNameOf, moduleOf, specifiersOf } from '../../project/importSyntax';
import { nodeRefOf } from '../../project/nodeRef';
import { resolveSymbol } from '../../project/symbols';
import { isAssignment, namingDeclaration, referenceOf, withWrappers } from '../../project/syntax';
import { startingState } from '../proposals';
import type { SubjectTyping } from '../proposals';
import { isSentErrorByTemplate, mayReceiveError } from './errorSenders';
import type { PassOptions } from './passOptions';

type SubjectHolder = ts.VariableDeclaration | ts.PropertyDeclaration | ts.NewExpression;

/** The variable or field that holds a subject. If there is none, it is the `new` expression itself. */
function subjectHolderOf(file: AnalyzedFile, node: ts.NewExpression): SubjectHolder {
  const { parent } = withWrappers(node);
  const holder = isAssignment(parent)
    ? resolveSymbol(file.checker, parent.left)?.valueDeclaration
    : namingDeclaration(node);
  const isKept =
    holder?.getSourceFile() === file.source &&
    (ts.isVariableDeclaration(holder) || ts.isPropertyDeclaration(holder));
  return isKept ? holder : node;
}

function reasonToSkipSubject(
  file: AnalyzedFile,
  holder: SubjectHolder,
  made: readonly ts.NewExpression[],
  { isOptional }: PassOptions,
): SkipReason | undefined {
  const inputs = isOptional ? [] : made.flatMap((node) => file.interpreter.subjectInputs.get(node) ?? []);
  const uses = ts.isNewExpression(holder)
    ? [holder]
    : isOptional
      ? file.referencesTo(holder.name as ts.Identifier).map(referenceOf)
      : file.interpreter.project.referencesTo(holder);
  const place =
    inputs.find(({ kind }) => kind !== 'next' && kind !== 'complete')?.call ??
    uses.find((use) => mayReceiveError(file.interpreter.project, use)) ??
    (!ts.isNewExpression(holder) && isSentErrorByTemplate(holder) ? holder : undefined);
  return place && skipReasonAt('sentFailure', place);
}

export function proposeSubjectTypes(file: AnalyzedFile, options: PassOptions): SubjectTyping[] {
  const imported = new Map<string, { specifier: ts.ImportSpecifier; module: string }>();
  for (const statement of file.source.statements.filter(ts.isImportDeclaration)) {
    const module = moduleOf(statement);
    for (const specifier of module === 'rxjs' || module === TYPED_RXJS_ENTRY ? specifiersOf(statement) : []) {
      const text = exportedNameOf(specifier);
      if (SUBJECT_CLASSES.includes(text) && !options.mocks.reasonToSkip(module, text))
        imported.set(specifier.name.text, { specifier, module });
    }
  }
  const byHolder = new Map<SubjectHolder, ts.NewExpression[]>();
  for (const { specifier } of imported.values())
    for (const { parent } of file.referencesTo(specifier.name))
      if (ts.isNewExpression(parent) && (parent.typeArguments?.length ?? 0) < 2)
        appendTo(byHolder, subjectHolderOf(file, parent), parent);

  return [...byHolder].flatMap(([holder, made]): SubjectTyping | [] => {
    const type = ts.isNewExpression(holder) ? undefined : holder.type;
    const references = (type && ts.isUnionTypeNode(type) ? [...type.types] : type ? [type] : [])
      .filter(ts.isTypeReferenceNode)
      .filter(({ typeName }) => imported.has(typeName.getText()));
    const isTyped = [...references, ...(type && ts.isTypeReferenceNode(type) ? [type] : [])].some(
      ({ typeArguments }) => typeArguments?.length !== 1,
    );
    if (isTyped || isSetByTemplate(holder)) return [];

    const edits = [...references, ...made].flatMap((node): TextEdit | [] => {
      if (node.typeArguments) return insertAt(node.typeArguments[0].end, ', never');
      // The compiler infers both type arguments of the `new` expression from the annotation.
      if (type || !ts.isNewExpression(node)) return [];
      const [output] = file.checker.getTypeArguments(file.typeOf(node) as ts.TypeReference);
      const text = output && file.checker.typeToString(output, node, ts.TypeFormatFlags.NoTruncation);
      return text && !/import\(|\bany\b/.test(text) ? insertAt(node.expression.end, `<${text}, never>`) : [];
    });
    if (edits.length === 0) return [];
    const names = [
      ...references.map(({ typeName }) => typeName),
      ...made.map(({ expression }) => expression),
    ];
    const classes = names
      .flatMap((name) => imported.get(name.getText()) ?? [])
      .filter(({ module }) => module !== TYPED_RXJS_ENTRY);
    return {
      kind: 'subject',
      at: nodeRefOf(holder),
      name: (ts.isNewExpression(holder) ? holder.expression : holder.name).getText(),
      edits,
      classes: classes.map(({ specifier }) => ({ at: nodeRefOf(specifier), to: TYPED_RXJS_ENTRY })),
      ...startingState(options.isOptional, reasonToSkipSubject(file, holder, made, options)),
    };
  });
}
