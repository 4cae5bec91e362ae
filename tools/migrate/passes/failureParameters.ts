// The pass that offers a failure type parameter for a base class. An override whose failure type stays unknown does
// not fit a base method that names its failure. So that the other subclasses keep their types, the base gets a type
// parameter `Failure = never`, and that one subclass passes `unknown` for it.
import ts from 'typescript';
import type { AnalyzedFile } from '../../analysis';
import { unusedName } from '../../edits/imports/importNames';
import { insertAt } from '../../edits/textEdit';
import { implementationsOf } from '../../project/classHierarchy';
import { nodeRefOf } from '../../project/nodeRef';
import { isProjectFile } from '../../project/projectFiles';
import { resolveSymbol } from '../../project/symbols';
import { startingState } from '../proposals';
import type { FailureArgument, FailureParameter } from '../proposals';

/** With fewer subclasses than this, no other subclass would benefit from the parameter. */
const MIN_SUBCLASSES = 2;

function isSharedBaseClass(
  { interpreter }: AnalyzedFile,
  node: ts.Node | undefined,
): node is ts.ClassDeclaration {
  if (!node || !ts.isClassDeclaration(node) || !isProjectFile(node.getSourceFile())) return false;
  return (
    implementationsOf(interpreter.project, node).filter((classNode) => classNode !== node).length >=
    MIN_SUBCLASSES
  );
}

/** The type parameter that the class of a member could get. */
export function failureParameterFor(
  file: AnalyzedFile,
  { parent: owner }: ts.Node,
): FailureParameter | undefined {
  if (!isSharedBaseClass(file, owner) || !owner.name) return undefined;
  const name = unusedName(file.source, 'Failure');
  const last = owner.typeParameters?.at(-1);
  const edit = last ? insertAt(last.end, `, ${name} = never`) : insertAt(owner.name.end, `<${name} = never>`);
  return { owner: nodeRefOf(owner), name, edit };
}

/** The `extends` clauses and the declared types that could give `unknown` for such a parameter. */
export function proposeFailureArguments(file: AnalyzedFile): FailureArgument[] {
  const bases = file.index.classes.flatMap(({ heritageClauses = [] }) =>
    heritageClauses.flatMap(({ types }) => [...types]),
  );
  return [...bases, ...file.index.typeReferences].flatMap((use): FailureArgument | [] => {
    const name = ts.isTypeReferenceNode(use) ? use.typeName : use.expression;
    const holder = ts.findAncestor(
      use.parent,
      (node) => !ts.isTypeNode(node) && !ts.isHeritageClause(node),
    ) as ts.Node;
    const base = resolveSymbol(file.checker, name)?.valueDeclaration;
    if (
      !isSharedBaseClass(file, base) ||
      (use.typeArguments?.length ?? 0) !== (base.typeParameters?.length ?? 0)
    )
      return [];
    const last = use.typeArguments?.at(-1);
    return {
      kind: 'failureArgument',
      at: nodeRefOf(holder),
      base: nodeRefOf(base),
      name: name.getText(),
      edits: [last ? insertAt(last.end, ', unknown') : insertAt(name.end, '<unknown>')],
      ...startingState(true),
    };
  });
}
