// Which subjects nothing can make fail.
import ts from 'typescript';
import type { File } from '../analysis/file';
import { memberType } from '../analysis/failures';
import { originOf, resolve } from '../analysis/origin';
import { append, isAssignment } from '../analysis/outline';
import { holderOf, useOf, wrapped } from '../analysis/syntax';
import { insert } from './edits';
import type { Edit } from './edits';
import { moduleOf } from './habits';
import { specifiersOf, TYPED } from './imports';
import type { Context } from './moves';
import { holdAt, spotOf } from './proposals';
import type { Hold, Unfailing } from './proposals';
import { isInTemplate, isSetByTemplate } from './templates';
import { SUBJECTS } from './twins';

type Holder = ts.VariableDeclaration | ts.PropertyDeclaration | ts.NewExpression;

/** The variable or field that a subject is kept in, or else its `new`. */
function keeperOf(file: File, node: ts.NewExpression): Holder {
  const { parent } = wrapped(node);
  const holder = isAssignment(parent) ? resolve(file.checker, parent.left)?.valueDeclaration : holderOf(node);
  const isKept =
    holder?.getSourceFile() === file.source &&
    (ts.isVariableDeclaration(holder) || ts.isPropertyDeclaration(holder));
  return isKept ? holder : node;
}

/** Whether a use hands the subject on as something that can be sent a failure. */
function isHandedOn(file: File, use: ts.Node): boolean {
  const { parent } = use;
  const isStored =
    ts.isVariableDeclaration(parent) ||
    ts.isPropertyDeclaration(parent) ||
    (isAssignment(parent) && parent.left === use);
  if (ts.isPropertyAccessExpression(parent)) return parent.name.text === 'error';
  if (!ts.isExpression(use) || (isStored && (parent as ts.VariableDeclaration).initializer !== use))
    return false;
  const expected = file.checker.getContextualType(use)?.getNonNullableType();
  const types = expected?.isUnion() ? expected.types : expected ? [expected] : [];
  const isSource =
    ts.isCallExpression(parent) &&
    originOf(file.checker, parent.expression)?.fact.kind !== undefined &&
    !/^(tap|multicast)$/.test(parent.expression.getText());
  return !isSource && types.some((type) => memberType(file.checker, type, 'error'));
}

function holdOf(
  file: File,
  holder: Holder,
  made: readonly ts.NewExpression[],
  { isOffered }: Context,
): Hold | undefined {
  const sends = isOffered ? [] : made.flatMap((node) => file.tracer.sends.get(node) ?? []);
  const names = ts.isNewExpression(holder)
    ? []
    : isOffered
      ? file.referencesTo(holder.name as ts.Identifier)
      : file.tracer.project.uses('mention', holder);
  const uses = ts.isNewExpression(holder)
    ? [holder]
    : names.filter((name) => name !== holder.name).map(useOf);
  const place =
    sends.find(({ kind }) => kind !== 'next' && kind !== 'complete')?.call ??
    uses.find((use) => isHandedOn(file, use)) ??
    (!ts.isNewExpression(holder) && isInTemplate(holder, '\\??\\.error\\b') ? holder : undefined);
  return place && holdAt('sentFailure', place);
}

export function subjectsIn(file: File, context: Context): Unfailing[] {
  const imported = new Map<string, { specifier: ts.ImportSpecifier; module: string }>();
  for (const statement of file.source.statements.filter(ts.isImportDeclaration)) {
    const module = moduleOf(statement);
    for (const specifier of module === 'rxjs' || module === TYPED ? specifiersOf(statement) : []) {
      const { text } = specifier.propertyName ?? specifier.name;
      if (SUBJECTS.includes(text) && !context.mocks.holdOf(module, text))
        imported.set(specifier.name.text, { specifier, module });
    }
  }
  const byHolder = new Map<Holder, ts.NewExpression[]>();
  for (const { specifier } of imported.values())
    for (const { parent } of file.referencesTo(specifier.name))
      if (ts.isNewExpression(parent) && (parent.typeArguments?.length ?? 0) < 2)
        append(byHolder, keeperOf(file, parent), parent);

  return [...byHolder].flatMap(([holder, made]): Unfailing | [] => {
    const type = ts.isNewExpression(holder) ? undefined : holder.type;
    const references = (type && ts.isUnionTypeNode(type) ? [...type.types] : type ? [type] : [])
      .filter(ts.isTypeReferenceNode)
      .filter(({ typeName }) => imported.has(typeName.getText()));
    const isTyped = [...references, ...(type && ts.isTypeReferenceNode(type) ? [type] : [])].some(
      ({ typeArguments }) => typeArguments?.length !== 1,
    );
    if (isTyped || isSetByTemplate(holder)) return [];

    const edits = [...references, ...made].flatMap((node): Edit | [] => {
      if (node.typeArguments) return insert(node.typeArguments[0].end, ', never');
      // The annotation is where it infers both from.
      if (type || !ts.isNewExpression(node)) return [];
      const [output] = file.checker.getTypeArguments(file.typeOf(node) as ts.TypeReference);
      const text = output && file.checker.typeToString(output, node, ts.TypeFormatFlags.NoTruncation);
      return text && !/import\(|\bany\b/.test(text) ? insert(node.expression.end, `<${text}, never>`) : [];
    });
    if (edits.length === 0) return [];
    const names = [
      ...references.map(({ typeName }) => typeName),
      ...made.map(({ expression }) => expression),
    ];
    const classes = names
      .flatMap((name) => imported.get(name.getText()) ?? [])
      .filter(({ module }) => module !== TYPED);
    const hold = holdOf(file, holder, made, context);
    return {
      kind: 'subject',
      at: spotOf(holder),
      name: (ts.isNewExpression(holder) ? holder.expression : holder.name).getText(),
      edits,
      classes: classes.map(({ specifier }) => ({ at: spotOf(specifier), to: TYPED })),
      state: hold ? 'held' : context.isOffered ? 'offered' : 'active',
      isOnlyOffered: context.isOffered,
      hold,
    };
  });
}
