// Picks the booleans that may be busy flags. It goes by names and syntax first, because resolving a name is slow.
import ts from 'typescript';
import { memoizeWeakly } from '../../project/collections';
import { fileIndexOf } from '../../project/fileIndex';
import type { Project } from '../../project/project';
import { declarationAt } from '../../project/symbols';
import { enclosingFunction, lastNameOf, namingDeclaration, unwrapExpression } from '../../project/syntax';
import { booleanOf, writeAt } from './flagWrites';

const BUSY_WORDS =
  /loading|loader|busy|saving|pending|submitting|spinn|inprogress|inflight|processing|fetching|searching|waiting|sending|updating|deleting|refreshing/;

/** A flag such as `isDirty` or `isDialogOpen` is also cleared on success, and is meant to stay set after a failure. */
const STATE_WORDS =
  /dirty|unsaved|change|modified|stale|need|error|fail|invalid|offline|first|initial|new|edit|open|visible|show|display|expand|select|empty|mode/;

/** How strongly a flag's name says that it is set while something is under way. */
export function meaningOfName(name: string): 'busy' | 'state' | 'unclear' {
  const letters = name.toLowerCase().replace(/[^a-z]/g, '');
  if (BUSY_WORDS.test(letters) && !/error|fail|change/.test(letters)) return 'busy';
  return STATE_WORDS.test(letters) ? 'state' : 'unclear';
}

interface Reset {
  readonly name: ts.MemberName;
  /** For a flag with a busy name, the functions of its file that lead to the reset. Other files may call those. */
  readonly through: readonly string[];
}

function functionNameAround(node: ts.Node): string[] {
  const owner = enclosingFunction(node);
  const name = owner && (namingDeclaration(owner) as ts.NamedDeclaration).name;
  return name ? [name.getText()] : [];
}

function findResets(source: ts.SourceFile): Reset[] {
  const { assignment, call } = fileIndexOf(source).names;
  const receivers = ['set', 'next'].flatMap((method) =>
    (call.get(method) ?? []).flatMap(
      ({ parent }) => (ts.isPropertyAccessExpression(parent) && lastNameOf(parent.expression)) || [],
    ),
  );
  return [...[...assignment.values()].flat(), ...receivers].flatMap((name) => {
    const given = writeAt(name)?.given;
    if (!given || (booleanOf(given) !== false && !ts.isIdentifier(unwrapExpression(given)))) return [];
    const meaning = meaningOfName(name.text);
    if (meaning !== 'busy' && (meaning === 'state' || booleanOf(given) !== false)) return [];
    const direct = meaning === 'busy' ? functionNameAround(name) : [];
    const callers = direct.flatMap((callee) => call.get(callee) ?? []).flatMap(functionNameAround);
    return { name, through: [...direct, ...callers] };
  });
}

const resetsIn = memoizeWeakly(findResets);

const resetsThroughFunctions = memoizeWeakly(({ files }: Project) =>
  files.flatMap(resetsIn).filter(({ through }) => through.length > 0),
);

/** The flags that a file resets, by itself or by calling a function of another file. */
export function flagsResetIn(project: Project, source: ts.SourceFile): ts.Declaration[] {
  const { call } = fileIndexOf(source).names;
  const fileOf = (callee: ts.Node): ts.SourceFile | undefined =>
    declarationAt(project.checker, callee)?.getSourceFile();
  const isCalled = ({ name, through }: Reset): boolean =>
    through.some((text) => call.get(text)?.some((callee) => fileOf(callee) === name.getSourceFile()));
  const resets = [...resetsIn(source), ...resetsThroughFunctions(project).filter(isCalled)];
  return [...new Set(resets.flatMap(({ name }) => declarationAt(project.checker, name) ?? []))];
}
