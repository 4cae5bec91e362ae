// Rewrites the imports of one file.
import ts from 'typescript';
import { braces, itemsOf, newlineIn } from './braces';
import type { Item } from './braces';
import { replace } from './edits';
import type { Edit } from './edits';
import { moduleOf } from './habits';
import type { Habits } from './habits';
import { specifiersOf } from './imports';
import { orderOf } from './ordering';
import { isCommented, placing, removing } from './placing';

export interface Arrangement {
  /** The new module of each specifier or namespace, by where that starts. */
  readonly moved: ReadonlyMap<number, string>;
  readonly dropped: ReadonlySet<ts.ImportSpecifier>;
  /** Types to import, each as it is written between the braces. */
  readonly types: readonly { readonly module: string; readonly text: string }[];
}

/** An import as it will be. */
interface Import {
  module: string;
  readonly isTypeOnly: boolean;
  readonly model: string;
  /** What it is made of, each as it was ordered. */
  readonly lists: Item[][];
  readonly statement?: ts.ImportDeclaration;
  isChanged?: boolean;
}

const keyOf = ({ text = '' }: Item): string => text.replace(/^type /, '');
const isEmpty = ({ lists, statement }: Import): boolean =>
  !lists.flat().some(keyOf) && !statement?.importClause?.name;

function existing(statement: ts.ImportDeclaration): Import[] {
  const bindings = statement.importClause?.namedBindings;
  if (!bindings || !ts.isNamedImports(bindings)) return [];
  const isTypeOnly = !!statement.importClause?.isTypeOnly;
  return [
    {
      module: moduleOf(statement),
      isTypeOnly,
      model: bindings.getText(),
      lists: [itemsOf(bindings)],
      statement,
    },
  ];
}

function bracesOf({ lists, model }: Import, habits: Habits, newline: string): string {
  const named = lists.map((list) => list.filter(keyOf));
  const order =
    lists.length > 1
      ? orderOf(
          named.map((list) => list.map(keyOf)),
          habits.nameOrder,
        )
      : undefined;
  const items = order ? named.flat().sort((a, b) => order(keyOf(a), keyOf(b))) : named.flat();
  return braces([...items, ...lists.flat().filter((item) => !keyOf(item))], model, newline);
}

function rearranged(
  statements: readonly ts.ImportDeclaration[],
  { moved, dropped, types }: Arrangement,
  habits: Habits,
): Import[] {
  const imports = statements.flatMap(existing);
  const find = (module: string, isTypeOnly: boolean): Import | undefined =>
    imports.find((one) => one.module === module && one.isTypeOnly === isTypeOnly);
  const join = (module: string, isTypeOnly: boolean, model: string, items: Item[]): void => {
    const home =
      find(module, isTypeOnly) ?? imports[imports.push({ module, isTypeOnly, model, lists: [] }) - 1];
    home.lists.push(items);
    home.isChanged = true;
  };

  for (const one of [...imports]) {
    const [items] = one.lists;
    const targetOf = ({ specifier }: Item): string | undefined =>
      specifier && moved.get(specifier.getStart());
    const staying = items.filter(
      (item) => !targetOf(item) && !(item.specifier && dropped.has(item.specifier)),
    );
    if (staying.length === items.length) continue;
    // The comments of a name that is dropped stay.
    const orphans = items
      .filter((item) => !targetOf(item) && !staying.includes(item))
      .flatMap(({ above, after }) => [...above, ...after]);
    one.lists[0] = orphans.length > 0 ? [...staying, { above: orphans, after: [] }] : staying;
    one.isChanged = true;
    for (const target of new Set(items.flatMap((item) => targetOf(item) ?? []))) {
      const leaving = items.filter((item) => targetOf(item) === target);
      const hasComments = one.lists.flat().length > 0 || isCommented(one.statement as ts.ImportDeclaration);
      if (isEmpty(one) && hasComments) {
        one.module = target;
        one.lists.push(leaving);
      } else {
        join(target, one.isTypeOnly, one.model, leaving);
      }
    }
  }
  const model = imports[0]?.model[1] === undefined || /\s/.test(imports[0].model[1]) ? '{ }' : '{}';
  for (const { module, text } of types) {
    const shared = !find(module, true) && find(module, false);
    const isShared = !!shared && !isEmpty(shared);
    join(module, !isShared, model, [
      { text: isShared && habits.marksTypes ? `type ${text}` : text, above: [], after: [] },
    ]);
  }
  return imports.filter(({ isChanged }) => isChanged);
}

export function arranging(source: ts.SourceFile, arrangement: Arrangement, habits: Habits): Edit[] {
  const statements = source.statements.filter(ts.isImportDeclaration);
  const newline = newlineIn(source);
  const quote = statements[0]?.moduleSpecifier.getText()[0] ?? "'";
  const semicolon = statements.length === 0 || statements[0].getText().endsWith(';') ? ';' : '';
  const retargeting = (statement: ts.ImportDeclaration, module: string | undefined): Edit[] =>
    module && module !== moduleOf(statement)
      ? [replace(statement.moduleSpecifier, quote + module + quote)]
      : [];

  const changed = rearranged(statements, arrangement, habits);
  const gone = new Set(
    changed.flatMap((one) =>
      one.statement && isEmpty(one) && one.lists.flat().length === 0 ? one.statement : [],
    ),
  );
  const added = changed
    .filter(({ statement }) => !statement)
    .map((one) => {
      const names = bracesOf(one, habits, newline);
      const text = `import ${one.isTypeOnly ? 'type ' : ''}${names} from ${quote}${one.module}${quote}${semicolon}`;
      return { module: one.module, firstName: /[\w$]+/.exec(names)?.[0] ?? '', text };
    });
  return [
    ...placing(source, added, gone, habits),
    ...changed.flatMap((one) => {
      const { statement } = one;
      if (!statement) return [];
      if (gone.has(statement)) return removing(statement);
      const bindings = statement.importClause?.namedBindings as ts.Node;
      return [replace(bindings, bracesOf(one, habits, newline)), ...retargeting(statement, one.module)];
    }),
    ...statements.flatMap((statement) => {
      const bindings = statement.importClause?.namedBindings;
      return bindings && specifiersOf(statement).length === 0
        ? retargeting(statement, arrangement.moved.get(bindings.getStart()))
        : [];
    }),
  ];
}
