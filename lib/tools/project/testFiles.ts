import type ts from 'typescript';

const TEST_NAME = /[.-](spec|test|cy|stories)\.[cm]?[jt]sx?$|(^|\/)(__tests__|__mocks__)(\/|$)/;
/**
 * Matches a folder of tests. Under `src`, a folder with such a name may be a feature of the app, and does not match.
 */
const TEST_FOLDER = /^(?:(?!src\/)[^/]+\/)*(tests?|spec|e2e|cypress)(\/|$)/;

/** Whether a file or folder holds tests. Only its path from the project's folder `root` counts. */
export function isTestPath(root: string, path: string): boolean {
  const [from, to] = [root.split('/'), path.split('/')];
  const firstDifference = to.findIndex((segment, index) => segment !== from[index]);
  const relative = firstDifference < 0 ? '' : to.slice(firstDifference).join('/');
  return TEST_NAME.test(relative) || TEST_FOLDER.test(relative);
}

/** Whether a file holds tests, going by its path from the folder of the program's tsconfig. */
export function isTestFile(program: ts.Program, { fileName }: ts.SourceFile): boolean {
  const config = program.getCompilerOptions().configFilePath as string | undefined;
  return isTestPath(config?.replace(/\/[^/]*$/, '') ?? program.getCurrentDirectory(), fileName);
}
