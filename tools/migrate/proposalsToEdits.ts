// Turns the proposals for one file into edits.
import ts from 'typescript';
import { localNameOf, unusedName } from '../edits/imports/importNames';
import type { ImportStyle } from '../edits/imports/importStyle';
import { rewriteImports } from '../edits/imports/rewriteImports';
import type { AddedName } from '../edits/imports/rewriteImports';
import { insertAt } from '../edits/textEdit';
import type { TextEdit } from '../edits/textEdit';
import { mainEntryFor } from '../edits/typedImports/mainEntryFor';
import { mentionsIn } from '../project/fileIndex';
import { exportedNameOf, importedSpecifiersOf } from '../project/importSyntax';
import { findNode } from '../project/nodeRef';
import { assertionEdit } from './passes/assertions';
import type { Annotation, OperatorTyping, Proposal, RequiredImport } from './proposals';

export function proposalsToEdits(
  source: ts.SourceFile,
  proposals: readonly Proposal[],
  style: ImportStyle,
): TextEdit[] {
  const specifiers = importedSpecifiersOf(source);
  const types = new Map<string, AddedName>();
  const localOf = ({ name, module }: RequiredImport): string => {
    const present = importedSpecifiersOf(source, module).find(
      (specifier) => exportedNameOf(specifier) === name,
    );
    if (present) return present.name.text;
    const local = unusedName(source, name);
    types.set(`${module} ${name}`, { module, text: local === name ? name : `${name} as ${local}` });
    return local;
  };

  const renaming = ({ start, nameEnd }: OperatorTyping['reference'], name: string): TextEdit => ({
    start,
    end: nameEnd,
    text: localOf({ name, module: mainEntryFor(source, name) }),
  });
  const annotating = ({
    reference,
    failure = [],
    failureParameter,
    usesFailureParameter,
  }: Annotation): TextEdit[] => {
    const members = failure.map(
      ({ text, requiredImport }) => (requiredImport ? localOf(requiredImport) : '') + text,
    );
    if (usesFailureParameter && failureParameter && !members.includes(failureParameter.name))
      members.unshift(failureParameter.name);
    return [
      renaming(reference, 'Publisher'),
      insertAt(reference.argumentEnd, `, ${members.join(' | ') || 'never'}`),
    ];
  };
  const annotations = proposals.filter((proposal): proposal is Annotation => proposal.kind === 'annotation');
  const operators = proposals.filter((proposal) => proposal.kind === 'operatorType');
  const failureParameters = new Map(
    annotations.flatMap(({ failureParameter, usesFailureParameter }) =>
      usesFailureParameter && failureParameter ? [[failureParameter.edit.start, failureParameter.edit]] : [],
    ),
  );
  const asserted = proposals.flatMap(({ kind, at }) => (kind === 'assertion' && findNode(source, at)) || []);
  const assertion = localNameOf(source, mainEntryFor(source, 'assertNoFailure'), 'assertNoFailure');
  const edits = [
    ...asserted.map((node) => assertionEdit(node, `${assertion.local}()`)),
    ...failureParameters.values(),
    ...annotations.flatMap(annotating),
    ...operators.map(({ reference }) => renaming(reference, 'TypedOperator')),
    ...proposals.flatMap((proposal) => ('edits' in proposal ? proposal.edits : [])),
  ];

  const replaced = new Set([...annotations, ...operators].map(({ reference }) => reference.start));
  const isLeftUnused = ({ name }: ts.ImportSpecifier): boolean => {
    const uses = mentionsIn(source, [name.text]).filter(({ parent }) => !ts.isImportSpecifier(parent));
    return uses.length > 0 && uses.every((use) => replaced.has(use.getStart()));
  };
  const moves = proposals.flatMap((proposal) =>
    proposal.kind === 'move' ? [proposal] : proposal.kind === 'subject' ? proposal.classes : [],
  );
  const moved = new Map(moves.map(({ at, to }) => [at.start, to]));
  const dropped = new Set(specifiers.filter(isLeftUnused));
  const addedValues = asserted.length > 0 && assertion.added ? [assertion.added] : [];
  const addedTypes = [...types.values()];
  return [...edits, ...rewriteImports(source, { moved, dropped, addedValues, addedTypes }, style)];
}
