// Finds a rule's page. The manual ships in the package, so the link is a `file:` URL of the installed copy.
import { pathToFileURL } from 'node:url';
import { packageOf } from '../project/packages';

export function docsUrlOf(ruleName: string): string | undefined {
  const installed = packageOf(__filename.replaceAll('\\', '/'));
  return installed && pathToFileURL(`${installed.folder}/docs/rules/${ruleName}.md`).href;
}
