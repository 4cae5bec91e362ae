// Angular 22 refuses to run on Node 20, which the package still supports. Its tests therefore use the Node that
// CURRENT_NODE names, if that is set, and all the other tests stay on the Node that started them.
import { execFileSync } from 'node:child_process';
import { delimiter, dirname, resolve } from 'node:path';

/** The `engines` field of Angular 22. */
const NEEDED = '^22.22.3 || ^24.15.0 || >=26.0.0';

function isNewEnough(version) {
  const [major, minor, patch] = version.split('.').map((part) => parseInt(part));
  if (major === 22) return minor > 22 || (minor === 22 && patch >= 3);
  return major === 24 ? minor >= 15 : major >= 26;
}

const path = resolve(process.env.CURRENT_NODE || process.execPath);
const version = execFileSync(path, ['-p', 'process.versions.node'], { encoding: 'utf8' }).trim();

/** An environment in which `node`, `npm` and `npx` run on that Node. */
export const onCurrentNode = { ...process.env, PATH: dirname(path) + delimiter + process.env.PATH };

/** Why Angular 22 cannot be tested here, or false if it can. */
export const whyTooOld =
  !isNewEnough(version) &&
  `Angular 22 needs Node ${NEEDED}, and this is ${version}. Set CURRENT_NODE to the path of a newer node.`;
