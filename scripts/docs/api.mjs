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

/** What each typed name of `rxjs-combine/rxjs` does, and its effect on the failure. */
export function readTypedNames() {
  const path = 'dist/types/rxjs/index.d.ts';
  const program = ts.createProgram([path], { module: ts.ModuleKind.Node16, types: [] });
  const checker = program.getTypeChecker();
  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)))
    .flatMap((alias) => {
      const { name, valueDeclaration } =
        alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
      const file = valueDeclaration?.getSourceFile().fileName ?? '';
      if (!file.includes('dist/types/rxjs/') || /\/(errors|pipe|subjects)\.d\.ts$/.test(file)) return [];
      const { notes } = parseComment(commentOf(valueDeclaration));
      if (!notes.Failure) throw new Error(`${name} has no "Failure:" note`);
      return [{ name, failure: notes.Failure }];
    });
}
