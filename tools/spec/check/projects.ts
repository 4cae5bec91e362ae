import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { examine } from '../../cli/check';
import { inScratch } from '../../../spec/support/scratch';

export const compilerOptions = {
  strict: true,
  target: 'ES2022',
  module: 'ESNext',
  moduleResolution: 'Bundler',
  types: [],
  skipLibCheck: true,
  noEmit: true,
};

export const projectOf = (files) => ({
  'tsconfig.json': JSON.stringify({ compilerOptions, include: ['**/*'] }),
  'frameworks.d.ts': readFileSync('tools/spec/check/frameworks.d.ts', 'utf8'),
  ...files,
});

/** What `check` finds in a project, as `file:line rule`. */
export function findingsIn(folder, pedantic = false) {
  const { findings, gaps } = examine({ projects: [`${folder}/tsconfig.json`], paths: [], pedantic });
  expect(gaps).toEqual([]);
  return findings.map(({ place, rule }) => `${relative(folder, place.file)}:${place.line} ${rule}`);
}

export const check = (files, pedantic = false) =>
  inScratch(projectOf(files), (folder) => findingsIn(folder, pedantic));

/** The findings that comments in the files ask for: `// fatal`, `// unhandled`, `// cached` or `// stuck` at the end of a line. */
export function marksIn(files: Record<string, string>) {
  return Object.entries(files).flatMap(([name, text]) =>
    text.split('\n').flatMap((line, index) => {
      const [, mark] = /\/\/ (fatal|unhandled|cached|stuck)\r?$/.exec(line) ?? [];
      return mark ? [`${name}:${index + 1} no-${mark}-${mark === 'stuck' ? 'flag' : 'failure'}`] : [];
    }),
  );
}
