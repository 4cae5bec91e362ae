// Runs the project's own Prettier over what has changed.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type * as Prettier from 'prettier';
import ts from 'typescript';
import { findPackage } from '../project/findPackage';
import { EditedText } from './editedText';

function ignoreFileFor(file: string): string | undefined {
  const folder = dirname(file);
  if (existsSync(join(folder, '.prettierignore'))) return join(folder, '.prettierignore');
  return folder === file ? undefined : ignoreFileFor(folder);
}

/** Whether a `package.json` in a folder or above it lists Prettier. */
function isDependency(folder: string): boolean {
  const manifest = ts.readConfigFile(join(folder, 'package.json'), ts.sys.readFile).config ?? {};
  const isListed = 'prettier' in { ...manifest.dependencies, ...manifest.devDependencies };
  return isListed || (dirname(folder) !== folder && isDependency(dirname(folder)));
}

type Format = (text: string) => Promise<string>;

const importsIn = (text: string): ts.ImportDeclaration[] =>
  ts.createSourceFile('', text, ts.ScriptTarget.Latest, true).statements.filter(ts.isImportDeclaration);

/** Whether a file has an import on one line that Prettier would wrap. Its authors then do not want that. */
async function hasLongImports(text: string, format: Format): Promise<boolean> {
  const oneLiners = importsIn(text)
    .map((statement) => statement.getText())
    .filter((line) => !line.includes('\n'));
  return (await format(oneLiners.join('\n'))).trimEnd().split('\n').length > Math.max(oneLiners.length, 1);
}

/** Formats only the new imports. This is for a file that Prettier would change even without the edits. */
async function formatNewImports(before: string, after: string, format: Format): Promise<string> {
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
    if ((await prettier.getFileInfo(file, { ignorePath: ignoreFileFor(file) })).ignored) return after;
    const hasConfiguration = !!(await prettier.resolveConfigFile(file));
    // Prettier may be installed only because another package needs it.
    if (!hasConfiguration && !isDependency(dirname(file))) return after;
    const config = await prettier.resolveConfig(file, { editorconfig: true });
    const options = { ...config, filepath: file };
    // A plugin that organises imports would remove those that stand alone.
    const formatImports: Format = (text) => prettier.format(text, { ...options, plugins: [] });
    if (await hasLongImports(before, formatImports)) return after;
    if ((await prettier.format(before, options)) === before) return await prettier.format(after, options);
    // An `.editorconfig` alone does not show that the project formats its code with Prettier.
    if (!hasConfiguration) return after;
    return await formatNewImports(before, after, formatImports);
  } catch (thrown) {
    onError(
      `Prettier failed, so the changes are not formatted: ${String((thrown as Error).message).split('\n')[0]}`,
    );
    return after;
  }
}
