import { readFileSync } from 'node:fs';
import ts from 'typescript';

const ENTRIES = {
  'rxjs-combine': 'dist/types/index.d.ts',
  'rxjs-combine/testing': 'dist/types/testing/index.d.ts',
};

function commentOf(declaration) {
  const comment = ts.getJSDocCommentsAndTags(declaration).findLast(ts.isJSDoc);
  return (
    comment
      ?.getText()
      .replace(/^\/\*\*\s*|\s*\*\/$/g, '')
      .replace(/^ *\* ?/gm, '') ?? ''
  );
}

/** A doc comment is prose, then `- Label: text` notes, then an example. */
function parseComment(comment) {
  const [text, example] = comment.split(/\n@example\n/);
  const [prose, ...notes] = text.split(/\n- (?=(?:Failure|Combine|RxJS):)/);
  const entries = notes.map((note) => /^(\w+): (.*)/.exec(note.replace(/\s+/g, ' ').trim()).slice(1));
  return { prose: prose.trim(), notes: Object.fromEntries(entries), example };
}

/** The group of each export is the comment above it in the public list. */
function readGroups() {
  const sections = readFileSync('lib/index.ts', 'utf8')
    .split(/^\/\/ /m)
    .slice(1);
  return sections.flatMap((section) =>
    [...section.matchAll(/\{([^}]*)\}/g)].flatMap(([, names]) =>
      names.match(/\w+/g).map((name) => [name, section.split('\n')[0]]),
    ),
  );
}

/** Every export of the shipped declarations, with its documentation. */
export function readApi() {
  const program = ts.createProgram(Object.values(ENTRIES), { module: ts.ModuleKind.Node16, types: [] });
  const checker = program.getTypeChecker();
  const groups = new Map(readGroups());
  return Object.entries(ENTRIES).flatMap(([entry, path]) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path))).map((alias) => {
      const { name, declarations, valueDeclaration } = checker.getAliasedSymbol(alias);
      const undocumented = declarations.find((declaration) => !commentOf(declaration));
      if (undocumented) throw new Error(`No doc comment on: ${undocumented.getText().split('\n')[0]}`);
      const comments = declarations.map(commentOf);
      const docs = parseComment(comments.find((text) => text.includes('@example')) ?? comments[0]);
      if (valueDeclaration && !docs.example) throw new Error(`${name} has no example`);
      // A constant is shown as the interface that it is declared with.
      const usable = declarations.filter(
        (node) => !/^(Never applies|Accepts nothing new|@deprecated)/.test(commentOf(node)),
      );
      const shown = usable.map((node) =>
        ts.isVariableDeclaration(node) ? checker.getTypeAtLocation(node).symbol.declarations[0] : node,
      );
      const signatures = shown.map((node) => node.getText().replace(/^export /, ''));
      return {
        name,
        entry,
        group: groups.get(name) ?? 'Testing',
        isValue: !!valueDeclaration,
        signatures,
        ...docs,
      };
    }),
  );
}

/** The entry points that give failure types to another package's names, each with its folder of declarations. */
const COUNTERPARTS = {
  'rxjs-combine/rxjs': 'dist/types/rxjs/',
  ...Object.fromEntries(
    ['ajax', 'fetch', 'webSocket', 'angular', 'ngrx/store', 'ngrx/effects', 'ngrx/operators'].map((name) => [
      `rxjs-combine/${name}`,
      `dist/types/edges/${name}/`,
    ]),
  ),
};

/** The names that those entry points declare, with their documentation. What they only pass on is left out. */
export function readCounterparts() {
  const indexOf = (folder) => `${folder}index.d.ts`;
  const program = ts.createProgram(Object.values(COUNTERPARTS).map(indexOf), {
    module: ts.ModuleKind.Node16,
    types: [],
  });
  const checker = program.getTypeChecker();
  return Object.entries(COUNTERPARTS).flatMap(([entry, folder]) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(indexOf(folder))))
      .flatMap((alias) => {
        const { name, declarations } =
          alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
        const { fileName } = declarations[0].getSourceFile();
        // A helper type is exported apart from its declaration, and only so that users' declarations can name it.
        const isPublic = ts.getCombinedModifierFlags(declarations[0]) & ts.ModifierFlags.Export;
        if (!fileName.includes(folder) || !isPublic) return [];
        const comments = declarations.map(commentOf).filter(Boolean);
        if (!comments.length) throw new Error(`No doc comment on ${name} of ${entry}`);
        const docs = parseComment(comments.find((text) => text.includes('\n- Failure:')) ?? comments[0]);
        // Every function of RxJS's main module, apart from `pipe`, has an effect on the failure type.
        const needsNote = entry === 'rxjs-combine/rxjs' && !/\/(errors|pipe|subjects)\.d\.ts$/.test(fileName);
        if (needsNote && !docs.notes.Failure) throw new Error(`${name} has no "Failure:" note`);
        return [{ name, entry, ...docs }];
      }),
  );
}
