// Writes the public API of each entry point, from the last build, to api/. With --check, fails if any is stale.
import { readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { entryPoints } from './entries.mjs';
import { syncFiles } from './generated.cjs';

const scratch = resolve('.scratch/api');
const silent = { default: { logLevel: 'none' } };

function reportOn({ name, types }) {
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: resolve('package.json'),
    configObjectFullPath: undefined,
    configObject: {
      projectFolder: resolve('.'),
      mainEntryPointFilePath: resolve(types),
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: {
            strict: true,
            target: 'ES2022',
            module: 'Node16',
            types: [],
            skipLibCheck: true,
          },
          files: [resolve(types)],
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: scratch,
        reportTempFolder: scratch,
        // A type that is not exported is still part of each signature that uses it.
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
  });
  const { succeeded } = Extractor.invoke(config, {
    localBuild: true,
    messageCallback: (message) => (message.handled = message.logLevel !== 'error'),
  });
  if (!succeeded) throw new Error(`Could not read the API of ${types}`);
  return [`api/${basename(config.reportFilePath)}`, readFileSync(config.reportFilePath, 'utf8')];
}

syncFiles(
  {
    ...Object.fromEntries(entryPoints.map(reportOn)),
    // API Extractor leaves out what a package merges into another's types.
    'api/observable.d.ts.txt': readFileSync('dist/types/types/observable.d.ts', 'utf8'),
  },
  'api',
  'npm run api',
);
