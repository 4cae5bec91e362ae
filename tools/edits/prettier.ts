// Runs the project's own Prettier over what has changed.
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type * as Prettier from 'prettier';
import ts from 'typescript';
import { findPackage } from '../project/findPackage';
import { foldersUpFrom, nearestFolderWith } from '../project/folders';
import { specifiersOf } from '../project/importSyntax';
import { EditedText } from './editedText';

const DEFAULT_PRINT_WIDTH = 80;

/** Whether a `package.json` in a folder or above it lists Prettier. */
function isDependency(folder: string): boolean {
  return foldersUpFrom(folder)
    .map((above) => ts.readConfigFile(join(above, 'package.json'), ts.sys.readFile).config ?? {})
    .some(({ dependencies, devDependencies }) => 'prettier' in { ...dependencies, ...devDependencies });
}

const importsIn = (text: string): ts.ImportDeclaration[] =>
  ts.createSourceFile('', text, ts.ScriptTarget.Latest, true).statements.filter(ts.isImportDeclaration);

/** Whether a file has an import on one line that Prettier would wrap. The new imports are then not wrapped either. */
function hasLongImports(text: string, printWidth = DEFAULT_PRINT_WIDTH): boolean {
  return importsIn(text).some(
    (statement) =>
      specifiersOf(statement).length > 1 &&
      statement.getWidth() > printWidth &&
      !statement.getText().includes('\n'),
  );
}

/** Formats only the new imports. This is for a file that Prettier would change even without the edits. */
async function formatNewImports(
  before: string,
  after: string,
  format: (text: string) => Promise<string>,
): Promise<string> {
  const edits = [];
  for (const statement of importsIn(after)) {
    const text = statement.getText();
    if (before.includes(text)) continue;
    const formatted = (await format(text))
      .trimEnd()
      .replace(/\r?\n/g, after.includes('\r\n') ? '\r\n' : '\n');
    // The file's own quotes and semicolons are kept.
    const tail = /['"][^'"]*['"];?$/;
    edits.push({
      start: statement.getStart(),
      end: statement.end,
      text: tail.test(text) ? formatted.replace(tail, () => tail.exec(text)?.[0] ?? '') : text,
    });
  }
  return new EditedText(after, edits).text;
}

/**
 * Returns `after`, formatted. It is returned unchanged if the project has no Prettier, or if Prettier ignores the
 * file or fails on it.
 */
export async function formatWithPrettier(
  file: string,
  before: string,
  after: string,
  onError: (message: string) => void,
): Promise<string> {
  const folder = findPackage('prettier', dirname(file));
  if (!folder) return after;
  try {
    const prettier = createRequire(file)(folder) as typeof Prettier;
    const ignoring = nearestFolderWith(dirname(file), '.prettierignore');
    const ignorePath = ignoring && join(ignoring, '.prettierignore');
    if ((await prettier.getFileInfo(file, { ignorePath })).ignored) return after;
    const hasConfiguration = !!(await prettier.resolveConfigFile(file));
    // Prettier may be installed only because another package needs it.
    if (!hasConfiguration && !isDependency(dirname(file))) return after;
    const config = await prettier.resolveConfig(file, { editorconfig: true });
    const options = { ...config, filepath: file };
    if (hasLongImports(before, options.printWidth)) return after;
    if ((await prettier.format(before, options)) === before) return await prettier.format(after, options);
    // An `.editorconfig` alone does not show that the project formats its code with Prettier.
    if (!hasConfiguration) return after;
    // A plugin that organises imports would remove one that stands alone.
    return await formatNewImports(before, after, (text) =>
      prettier.format(text, { ...options, plugins: [] }),
    );
  } catch (thrown) {
    onError(
      `Prettier failed, so the changes are not formatted: ${String((thrown as Error).message).split('\n')[0]}`,
    );
    return after;
  }
}
