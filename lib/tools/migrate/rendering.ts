// Turns the proposals for one file into edits.
import ts from 'typescript';
import { outlineOf } from '../analysis/outline';
import { arranging } from './arranging';
import { insert } from './edits';
import type { Edit } from './edits';
import type { Habits } from './habits';
import { MAIN, specifiersOf, unusedName } from './imports';
import type { Annotation, Proposal, Wanted } from './proposals';

export function rendering(source: ts.SourceFile, proposals: readonly Proposal[], habits: Habits): Edit[] {
  const specifiers = source.statements
    .filter(ts.isImportDeclaration)
    .flatMap((one) => [...specifiersOf(one)]);
  const types = new Map<string, { module: string; text: string; local: string }>();
  const localOf = ({ name, module }: Wanted): string => {
    const present = specifiers.find(
      (one) =>
        (one.propertyName ?? one.name).text === name &&
        (one.parent.parent.parent.moduleSpecifier as ts.StringLiteral).text === module,
    );
    if (present) return present.name.text;
    const local = unusedName(source, name);
    types.set(`${module} ${name}`, { module, local, text: local === name ? name : `${name} as ${local}` });
    return local;
  };

  const annotating = ({ reference, failure = [], opening, isOpen }: Annotation): Edit[] => {
    const members = failure.map(({ text, wanted }) => (wanted ? localOf(wanted) : '') + text);
    if (isOpen && opening && !members.includes(opening.name)) members.unshift(opening.name);
    return [
      { start: reference.start, end: reference.nameEnd, text: localOf({ name: 'Publisher', module: MAIN }) },
      insert(reference.argumentEnd, `, ${members.join(' | ') || 'never'}`),
    ];
  };
  const annotations = proposals.filter((one): one is Annotation => one.kind === 'annotation');
  const openings = new Map(
    annotations.flatMap(({ opening, isOpen }) =>
      isOpen && opening ? [[opening.edit.start, opening.edit]] : [],
    ),
  );
  const edits = [
    ...openings.values(),
    ...annotations.flatMap(annotating),
    ...proposals.flatMap((one) => ('edits' in one ? one.edits : [])),
  ];

  const replaced = new Set(annotations.map(({ reference }) => reference.start));
  const isLeftUnused = ({ name }: ts.ImportSpecifier): boolean => {
    const uses = (outlineOf(source).names.mention.get(name.text) ?? []).filter(
      ({ parent }) => !ts.isImportSpecifier(parent),
    );
    return uses.length > 0 && uses.every((use) => replaced.has(use.getStart()));
  };
  const moves = proposals.flatMap((one) =>
    one.kind === 'move' ? [one] : one.kind === 'subject' ? one.classes : [],
  );
  const moved = new Map(moves.map(({ at, to }) => [at.start, to]));
  const dropped = new Set(specifiers.filter(isLeftUnused));
  return [...edits, ...arranging(source, { moved, dropped, types: [...types.values()] }, habits)];
}
