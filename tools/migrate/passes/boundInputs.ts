// Finds what the templates of a project pass to a component's input, so that the input can get a failure type.
import ts from 'typescript';
import { inputOf, isAssignedInTemplate, usesOfComponent } from '../../analysis';
import type { TemplateExpression } from '../../analysis';
import { implementationsOf } from '../../project/classHierarchy';
import type { Project } from '../../project/project';
import { projectDeclarationOf } from '../../project/symbols';

/** The members of `parent` that an expression may be. An `undefined` stands for anything that is not that simple. */
function membersIn(
  { checker }: Project,
  parent: ts.ClassLikeDeclaration,
  expression: TemplateExpression,
): (ts.Declaration | undefined)[] {
  if (expression.kind === 'constant') return [];
  if (expression.kind !== 'member' || expression.of.kind !== 'component') return [undefined];
  return [projectDeclarationOf(checker.getTypeAtLocation(parent).getProperty(expression.name))];
}

/** The members of other components that are bound to an input. It is `undefined` unless those are all that it gets. */
export function membersBoundTo(
  project: Project,
  member: ts.PropertyDeclaration,
): ts.Declaration[] | undefined {
  const { parent: owner } = member;
  const input = inputOf(project, owner, member);
  if (!input || input.isSignal || isAssignedInTemplate(member)) return undefined;
  // `setInput` and its relatives take the name of an input as a string, and a value of any type.
  const isNamed = project.files.some(({ text }) =>
    [`'`, `"`].some((quote) => text.includes(`(${quote}${input.name}${quote},`)),
  );
  const bound = [...new Set([owner, ...implementationsOf(project, owner)])]
    .filter(ts.isClassLike)
    .flatMap((component) => usesOfComponent(project, component))
    .flatMap(({ parent, element }) =>
      element.bindings.flatMap(({ name, value }) =>
        name === input.name ? membersIn(project, parent, value) : [],
      ),
    );
  return isNamed || bound.length === 0 || bound.includes(undefined) ? undefined : (bound as ts.Declaration[]);
}
