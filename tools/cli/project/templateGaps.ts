// Says which Angular templates the analysis could not read.
import ts from 'typescript';
import { templateFileOf, templateProblemOf } from '../../analysis';
import { appendTo } from '../../project/collections';
import { fileIndexOf } from '../../project/fileIndex';
import { placeOf } from '../../project/places';
import { displayPath } from '../paths';
import type { CoverageGap } from './coverageGaps';

function problemOf(owner: ts.ClassLikeDeclaration): string | undefined {
  const file = templateFileOf(owner);
  return file && !ts.sys.fileExists(file) ? 'its file is missing' : templateProblemOf(owner);
}

/** One gap for each kind of problem. Call this after the analysis, which parses only the templates that it needs. */
export function findTemplateGaps(files: readonly ts.SourceFile[]): CoverageGap[] {
  const componentsByProblem = new Map<string, ts.Node[]>();
  for (const owner of files.flatMap((file) => fileIndexOf(file).classes)) {
    const problem = problemOf(owner);
    if (problem) appendTo(componentsByProblem, problem, owner);
  }
  return [...componentsByProblem].map(([problem, [first, ...others]]) => {
    const { file, line } = placeOf(first);
    const more = others.length > 0 ? ` The same goes for ${others.length} more.` : '';
    const template = `The template of the component at ${displayPath(file)}:${line}`;
    return {
      isSerious: false,
      text: `${template} was not parsed, because ${problem}. Streams that go through it may be missed.${more}`,
    };
  });
}
