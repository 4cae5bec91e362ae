// The import editor. It moves, removes and adds imported names in one file, and keeps their aliases, their comments
// and the file's layout. It first plans what each import declaration will hold, and then prints those that changed.
import ts from 'typescript';
import { moduleOf, quoted } from '../../project/importSyntax';
import { newlineOf, replaceNode } from '../textEdit';
import type { TextEdit } from '../textEdit';
import type { ImportStyle } from './importStyle';
import { importItemsOf, printNamedImports } from './namedImports';
import type { ImportItem } from './namedImports';
import { hasOwnComments, placeImports, removeStatement } from './placeImports';
import { sharedOrder } from './sortOrders';

export interface AddedName {
  readonly module: string;
  /** The name as it is written between the braces, with its alias if it has one. */
  readonly text: string;
}

interface ImportChanges {
  /** The new module of each specifier or namespace import, by the position where that starts. */
  readonly moved?: ReadonlyMap<number, string>;
  readonly dropped?: ReadonlySet<ts.ImportSpecifier>;
  readonly addedValues?: readonly AddedName[];
  readonly addedTypes?: readonly AddedName[];
}

/** An import declaration with braces, as it will be after the changes. */
interface PlannedImport {
  module: string;
  readonly isTypeOnly: boolean;
  /** The text of a pair of braces whose layout it copies. */
  readonly layoutSample: string;
  /** Its names, in one list for each place that they came from. Each list keeps its original order. */
  readonly lists: ImportItem[][];
  /** The existing declaration. A new import has none. */
  readonly statement?: ts.ImportDeclaration;
  /** For a new import, the declaration that its first names were moved from. */
  readonly splitFrom?: ts.ImportDeclaration;
  isChanged?: boolean;
}

const sortKeyOf = ({ text = '' }: ImportItem): string => text.replace(/^type /, '');
const newItem = (text: string): ImportItem => ({ text, above: [], after: [] });

function importsNothing({ lists, statement }: PlannedImport): boolean {
  return !lists.flat().some(sortKeyOf) && !statement?.importClause?.name;
}

function planExistingImport(statement: ts.ImportDeclaration): PlannedImport[] {
  const bindings = statement.importClause?.namedBindings;
  if (!bindings || !ts.isNamedImports(bindings)) return [];
  const isTypeOnly = !!statement.importClause?.isTypeOnly;
  return [
    {
      module: moduleOf(statement),
      isTypeOnly,
      layoutSample: bindings.getText(),
      lists: [importItemsOf(bindings)],
      statement,
    },
  ];
}

/** Prints the braces of an import. Names that came from several lists are sorted if each of those lists was. */
function printNames(
  { lists, layoutSample }: PlannedImport,
  style: ImportStyle | undefined,
  newline: string,
): string {
  const named = lists.map((list) => list.filter(sortKeyOf));
  const order =
    style && lists.length > 1
      ? sharedOrder(
          named.map((list) => list.map(sortKeyOf)),
          style.nameOrder,
        )
      : undefined;
  const items = order ? named.flat().sort((a, b) => order(sortKeyOf(a), sortKeyOf(b))) : named.flat();
  return printNamedImports(
    [...items, ...lists.flat().filter((item) => !sortKeyOf(item))],
    layoutSample,
    newline,
  );
}

/** Returns the imports that the changes affect, both existing and new. */
function planImports(
  statements: readonly ts.ImportDeclaration[],
  { moved, dropped, addedValues = [], addedTypes = [] }: ImportChanges,
  style: ImportStyle | undefined,
): PlannedImport[] {
  const imports = statements.flatMap(planExistingImport);
  const find = (module: string, isTypeOnly: boolean): PlannedImport | undefined =>
    imports.find((planned) => planned.module === module && planned.isTypeOnly === isTypeOnly);
  const addTo = (target: Omit<PlannedImport, 'lists'>, items: ImportItem[]): void => {
    const planned =
      find(target.module, target.isTypeOnly) ?? imports[imports.push({ ...target, lists: [] }) - 1];
    planned.lists.push(items);
    planned.isChanged = true;
  };
  const targetOf = ({ specifier }: ImportItem): string | undefined =>
    specifier && moved?.get(specifier.getStart());

  // Without a style, an import whose names all move is changed in place, and goes first so that others can join it.
  const movesWhole = ({ lists: [items] }: PlannedImport): boolean => !style && items.every(targetOf);
  for (const planned of new Set([...imports.filter(movesWhole), ...imports])) {
    const {
      isTypeOnly,
      layoutSample,
      statement,
      lists: [items],
    } = planned;
    const staying = items.filter(
      (item) => !targetOf(item) && !(item.specifier && dropped?.has(item.specifier)),
    );
    if (staying.length === items.length) continue;
    // The comments of a dropped name are kept.
    const orphanedComments = items
      .filter((item) => !targetOf(item) && !staying.includes(item))
      .flatMap(({ above, after }) => [...above, ...after]);
    planned.lists[0] =
      orphanedComments.length > 0 ? [...staying, { above: orphanedComments, after: [] }] : staying;
    planned.isChanged = true;
    for (const module of new Set(items.flatMap((item) => targetOf(item) ?? []))) {
      const leaving = items.filter((item) => targetOf(item) === module);
      const hasComments =
        planned.lists.flat().length > 0 || hasOwnComments(statement as ts.ImportDeclaration);
      if (importsNothing(planned) && (hasComments || (!style && !find(module, isTypeOnly)))) {
        planned.module = module;
        planned.lists.push(leaving);
      } else {
        addTo({ module, isTypeOnly, layoutSample, splitFrom: statement }, leaving);
      }
    }
  }

  const layoutSample = /^\{\S/.test(imports[0]?.layoutSample ?? '') ? '{}' : '{ }';
  for (const { module, text } of addedValues)
    addTo({ module, isTypeOnly: false, layoutSample }, [newItem(text)]);
  for (const { module, text } of addedTypes) {
    // A type joins the module's ordinary import, unless the file has an `import type` for the module.
    const valueImport = !find(module, true) && find(module, false);
    const joinsValues = !!valueImport && !importsNothing(valueImport);
    addTo({ module, isTypeOnly: !joinsValues, layoutSample }, [
      newItem(joinsValues && style?.marksTypes ? `type ${text}` : text),
    ]);
  }
  return imports.filter(({ isChanged }) => isChanged);
}

/**
 * Returns the edits that make the changes. With the project's `style`, whatever was sorted stays sorted. A lint rule
 * sees one file and passes none, and then nothing is reordered.
 */
export function rewriteImports(
  source: ts.SourceFile,
  changes: ImportChanges,
  style?: ImportStyle,
): TextEdit[] {
  const statements = source.statements.filter(ts.isImportDeclaration);
  const newline = newlineOf(source);
  const semicolon = statements.length === 0 || statements[0].getText().endsWith(';') ? ';' : '';
  const changeModule = (statement: ts.ImportDeclaration, module: string | undefined): TextEdit[] =>
    module && module !== moduleOf(statement)
      ? [replaceNode(statement.moduleSpecifier, quoted(source, module))]
      : [];

  const changed = planImports(statements, changes, style);
  const removed = new Set(
    changed.flatMap((planned) =>
      planned.statement && importsNothing(planned) && planned.lists.flat().length === 0
        ? planned.statement
        : [],
    ),
  );
  const added = changed
    .filter(({ statement }) => !statement)
    .map((planned) => {
      const { module, isTypeOnly, splitFrom } = planned;
      const names = printNames(planned, style, newline);
      const text = `import ${isTypeOnly ? 'type ' : ''}${names} from ${quoted(source, module)}${semicolon}`;
      return { module, firstName: /[\w$]+/.exec(names)?.[0] ?? '', text, splitFrom };
    });
  const editsOfNamedImports = changed.flatMap((planned) => {
    const { statement } = planned;
    if (!statement) return [];
    if (removed.has(statement)) return removeStatement(statement);
    const bindings = statement.importClause?.namedBindings as ts.Node;
    return [
      replaceNode(bindings, printNames(planned, style, newline)),
      ...changeModule(statement, planned.module),
    ];
  });
  const editsOfNamespaceImports = statements.flatMap((statement) => {
    const bindings = statement.importClause?.namedBindings;
    return bindings && ts.isNamespaceImport(bindings)
      ? changeModule(statement, changes.moved?.get(bindings.getStart()))
      : [];
  });
  return [...placeImports(source, added, removed, style), ...editsOfNamedImports, ...editsOfNamespaceImports];
}
