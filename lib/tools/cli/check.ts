import type ts from 'typescript';
import { isOwnFile } from '../analysis/project';
import { isTestFile, tracerFor } from '../analysis/tracers';
import { Census } from '../rules/census';
import type { Request } from './arguments';
import { isTestOf, readConfigs } from './configs';
import { shown } from './locating';
import { Programs } from './programs';
import { gapsIn } from './reading';
import type { Gap } from './reading';
import { Refusal } from './refusal';
import { asJson, asText, byPlace, isError } from './report';
import type { Report } from './report';
import { Scope } from './scope';
import { withoutSilenced } from './silencing';
import { progress } from './terminal';

export function examine({
  projects,
  paths,
  pedantic,
}: Pick<Request, 'projects' | 'paths' | 'pedantic'>): Report & { readonly gaps: readonly Gap[] } {
  const scope = new Scope(paths);
  const programs = new Programs();
  // A test's mocks and its `take(1)` say nothing of the app, so tests are counted apart.
  const [app, tests] = [new Census(), new Census()];
  const [read, namedTests] = [new Set<string>(), new Set<string>()];
  const gaps: Gap[] = [];

  for (const config of readConfigs(projects)) {
    const roots = config.fileNames.filter((file) => !isTestOf(config, file) || scope.namesTest(config, file));
    if (roots.every((file) => read.has(file) || /\.d\.[cm]?ts$/.test(file))) continue;
    progress(`Reading ${shown(config.path)}`);
    const program = programs.create(config, roots);
    const own = program.getSourceFiles().filter(isOwnFile);
    const ofApp = own.filter((file) => !isTestFile(program, file));
    const named = own.filter(({ fileName }) => scope.namesTest(config, fileName));
    gaps.push(...gapsIn(program, [...ofApp, ...named]));
    const trace = (census: Census, files: readonly ts.SourceFile[]): void => {
      if (files.length === 0) return;
      const onFile = (done: number): void =>
        progress(`Tracing ${shown(config.path)}: ${done} of ${files.length} files`);
      census.add(tracerFor(program, files[0], pedantic), files, onFile);
      for (const { fileName } of files) {
        read.add(fileName);
        scope.noteRead(fileName);
      }
    };
    trace(app, ofApp);
    trace(tests, named);
    for (const { fileName } of named) namedTests.add(fileName);
  }

  if (read.size === 0 && gaps.length === 0)
    throw new Refusal(
      `${projects.map(shown).join(', ')} includes no source files but tests. Name the tests, or another tsconfig with --project.`,
    );
  if (!gaps.some(({ isGrave }) => isGrave)) scope.checkAllRead();
  const findings = [...app.findings, ...tests.findings.filter(({ place }) => namedTests.has(place.file))];
  return {
    streams: [...app.streams, ...tests.streams].filter(({ place }) => scope.includes(place.file)),
    findings: withoutSilenced(findings.filter(({ place }) => scope.includes(place.file))).sort(byPlace),
    gaps,
  };
}

export function check(request: Request): number {
  try {
    const report = examine(request);
    const hasErrors = report.findings.some(isError);
    const grave = report.gaps.find(({ isGrave }) => isGrave);
    if (grave && !hasErrors) throw new Refusal(grave.text);
    progress();
    process.stdout.write(request.format === 'json' ? asJson(report) : asText(report, request.all));
    for (const text of new Set(report.gaps.map((gap) => gap.text)))
      process.stderr.write(`rxjs-combine: ${text}\n`);
    return hasErrors ? 1 : 0;
  } finally {
    progress();
  }
}
