const TEST_NAME = /[.-](spec|test|cy|stories)\.[cm]?[jt]sx?$|(^|\/)(__tests__|__mocks__)(\/|$)/;
/** Below `src`, a folder of such a name may as well be a feature of the app. */
const TEST_FOLDER = /^(?:(?!src\/)[^/]+\/)*(tests?|spec|e2e|cypress)(\/|$)/;

/** Whether a file or folder holds tests. Only its path from the project's folder `root` counts. */
export function isTestPath(root: string, path: string): boolean {
  const [from, to] = [root.split('/'), path.split('/')];
  const parting = to.findIndex((segment, index) => segment !== from[index]);
  const relative = parting < 0 ? '' : to.slice(parting).join('/');
  return TEST_NAME.test(relative) || TEST_FOLDER.test(relative);
}
