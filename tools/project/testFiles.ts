// Which files are tests. `check` leaves them out, so a file that is wrongly taken for one is never checked.
import ts from 'typescript';

const TEST_NAME = /\.(spec|test|cy|stories)\.[cm]?[jt]sx?$|(^|\/)(__tests__|__mocks__)(\/|$)/;
/** Below `src`, a folder of such a name may as well be a feature of the app. */
const TEST_FOLDER = /^(?:(?!src\/)[^/]+\/)*(tests?|spec|e2e|cypress)(\/|$)/;

/** `login-test.ts` is a test and `speed-test.ts` is not, so for a name like these the text of the file decides. */
const POSSIBLE_TEST_NAME = /-(spec|test|cy|stories)\.[cm]?[jt]sx?$/;
const DECLARES_TESTS =
  /^(?:[fx]?(?:describe|it)|test|suite)(?:\.each\b|(?:\.\w+)*\(\s*(?:['"`]|[\w.]+\s*,))/m;
const IMPORTS_TEST_RUNNER =
  /\bfrom\s*['"](?:@storybook\/|@jest\/|@playwright\/test|(?:node:test|vitest|qunit)['"])/;

const TEST_TSCONFIG =
  /[.-](spec|tests?|e2e|cy|cypress|jest|vitest|storybook)(\.[^/]+)?\.json$|\/(([^/]*-)?e2e|cypress|\.storybook)\/[^/]+$/;

/**
 * Whether a file or folder holds tests. Only its path from the project's folder `root` counts. Without `text`, a
 * file whose name leaves a doubt is read from the disk.
 */
export function isTestPath(root: string, path: string, text?: string): boolean {
  const [from, to] = [root.split('/'), path.split('/')];
  const firstDifference = to.findIndex((segment, index) => segment !== from[index]);
  const relative = firstDifference < 0 ? '' : to.slice(firstDifference).join('/');
  if (TEST_NAME.test(relative) || TEST_FOLDER.test(relative)) return true;
  if (!POSSIBLE_TEST_NAME.test(relative)) return false;
  const code = text ?? ts.sys.readFile(path) ?? '';
  return DECLARES_TESTS.test(code) || IMPORTS_TEST_RUNNER.test(code);
}

/** Whether a file holds tests, going by its path from the folder of the program's tsconfig. */
export function isTestFile(program: ts.Program, { fileName, text }: ts.SourceFile): boolean {
  const config = program.getCompilerOptions().configFilePath as string | undefined;
  return isTestPath(config?.replace(/\/[^/]*$/, '') ?? program.getCurrentDirectory(), fileName, text);
}

/** Whether a tsconfig is there for the tests, as `tsconfig.spec.json` and `e2e/tsconfig.json` are. */
export function isTestTsconfig(path: string): boolean {
  return TEST_TSCONFIG.test(path);
}
