// One override whose failure stays unknown does not fit a base that names its failure. Rather than take the type from
// all the other subclasses, the base gets a type parameter, `Failure = never`, for which that one gives `unknown`.
import ts from 'typescript';
import type { File } from '../analysis/file';
import { implementationsOf } from '../analysis/hierarchy';
import { resolve } from '../analysis/origin';
import { isOwnFile } from '../analysis/project';
import { insert } from './edits';
import { unusedName } from './imports';
import { spotOf } from './proposals';
import type { Opening, Widening } from './proposals';

/** With fewer subclasses, there is nobody to spare. */
const FEWEST_SUBCLASSES = 2;

function isShared({ tracer }: File, node: ts.Node | undefined): node is ts.ClassDeclaration {
  if (!node || !ts.isClassDeclaration(node) || !isOwnFile(node.getSourceFile())) return false;
  return implementationsOf(tracer.project, node).filter((one) => one !== node).length >= FEWEST_SUBCLASSES;
}

/** The type parameter that the class of a member could get. */
export function openingFor(file: File, { parent: owner }: ts.Node): Opening | undefined {
  if (!isShared(file, owner) || !owner.name) return undefined;
  const name = unusedName(file.source, 'Failure');
  const last = owner.typeParameters?.at(-1);
  const edit = last ? insert(last.end, `, ${name} = never`) : insert(owner.name.end, `<${name} = never>`);
  return { owner: spotOf(owner), name, edit };
}

/** The `extends` clauses and the declared types that could give `unknown` for such a parameter. */
export function wideningsIn(file: File): Widening[] {
  const bases = file.outline.classes.flatMap(({ heritageClauses = [] }) =>
    heritageClauses.flatMap(({ types }) => [...types]),
  );
  return [...bases, ...file.outline.typeReferences].flatMap((use): Widening | [] => {
    const name = ts.isTypeReferenceNode(use) ? use.typeName : use.expression;
    const holder = ts.findAncestor(
      use.parent,
      (node) => !ts.isTypeNode(node) && !ts.isHeritageClause(node),
    ) as ts.Node;
    const base = resolve(file.checker, name)?.valueDeclaration;
    if (!isShared(file, base) || (use.typeArguments?.length ?? 0) !== (base.typeParameters?.length ?? 0))
      return [];
    const last = use.typeArguments?.at(-1);
    return {
      kind: 'widening',
      at: spotOf(holder),
      base: spotOf(base),
      name: name.getText(),
      edits: [last ? insert(last.end, ', unknown') : insert(name.end, '<unknown>')],
      state: 'offered',
      isOnlyOffered: true,
    };
  });
}
