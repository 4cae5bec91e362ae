import ts from 'typescript';
import { packageOf } from '../analysis/packages';
import type { Package } from '../analysis/packages';
import { isOwnFile } from '../analysis/project';
import { TYPED } from '../migrate/imports';
import { migration } from '../migrate/migration';
import type { Role } from '../migrate/migration';
import { Mocks } from '../migrate/mocks';
import { isStrict } from '../migrate/obstacles';
import type { Request } from './arguments';
import { readConfigs } from './configs';
import type { Config } from './configs';
import { diffOf, lineAfter } from './diff';
import { formatted } from './formatting';
import { gainsText } from './gains';
import { hearInterrupts, pause } from './interrupts';
import { shown } from './locating';
import { aliasedFrameworks, neighboursOf } from './neighbours';
import { gapsIn } from './reading';
import { Refusal } from './refusal';
import { Scope } from './scope';
import { progress } from './terminal';
import { ProjectOnDisk } from './workspace';
import { writeAll } from './writing';

const NOT_STRICT =
  'strict is off. The types still say what each stream fails with, but the compiler accepts a handler that takes only some of that, and null for any of it. Turn on strictNullChecks and strictFunctionTypes to have them checked.';

function checkInstalled({ path, options }: Config): void {
  const resolves = (module: string): boolean =>
    !!ts.resolveModuleName(module, path, options, ts.sys).resolvedModule;
  if (resolves('rxjs-combine/ajax')) return;
  const cause = resolves(TYPED)
    ? 'The installed rxjs-combine has no typed edges'
    : `rxjs-combine is not installed for ${shown(path)}`;
  throw new Refusal(
    `${cause}, and the migrated code imports it. Run npm install with the git URL or the tarball of rxjs-combine, and then this again.`,
  );
}

/** Reads the project, or refuses it as `check` does. Returns what the user should know of it. */
async function read(
  project: ProjectOnDisk,
  configs: readonly Config[],
  scope: Scope,
): Promise<{ notes: Set<string>; namedTests: Set<string> }> {
  const [notes, namedTests] = [new Set<string>(), new Set<string>()];
  let hasCode = false;
  await project.load(configs, (config, program) => {
    const own = program.getSourceFiles().filter(isOwnFile);
    for (const { fileName } of own) if (scope.namesTest(config, fileName)) namedTests.add(fileName);
    const files = own.filter(({ fileName }) => !project.isTest(fileName) || namedTests.has(fileName));
    for (const { isGrave, text } of gapsIn(program, files)) {
      if (isGrave) throw new Refusal(text);
      notes.add(text);
    }
    if (files.length === 0) return;
    hasCode = true;
    checkInstalled(config);
    if (!isStrict(config.options)) notes.add(NOT_STRICT);
    for (const { fileName } of files) scope.noteRead(fileName);
  });
  if (!hasCode)
    throw new Refusal(
      `${configs.map(({ path }) => shown(path)).join(', ')} includes no source files but tests. Name the tests, or another tsconfig with --project.`,
    );
  scope.checkAllRead();
  return { notes, namedTests };
}

function mocksIn(project: ProjectOnDisk): Mocks {
  const mocks = new Mocks();
  for (const file of new Set([...project.tests, ...project.units.flat()])) {
    const { text } = project.read(file);
    if (file.includes('/__mocks__/') || /mock|spy|stub|replaceProperty|defineProperty/i.test(text))
      mocks.add(ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true));
  }
  return mocks;
}

async function run(request: Request): Promise<void> {
  const scope = new Scope(request.paths);
  const project = new ProjectOnDisk();
  const configs = readConfigs(request.projects);
  const { notes, namedTests } = await read(project, configs, scope);
  const neighbours =
    request.paths.length > 0 ? new Set<Package>() : neighboursOf(project.named, request.projects);
  const roleOf = (file: string): Role => {
    if (!scope.includes(file) || neighbours.has(packageOf(file) as Package)) return 'checked';
    if (project.isTest(file) && !namedTests.has(file)) return 'offered';
    return project.named.has(file) ? 'migrated' : 'checked';
  };
  await project.loadJudges(
    configs,
    [...project.named].filter((file) => roleOf(file) !== 'checked'),
  );
  const outcome = await migration(project, roleOf, mocksIn(project));
  const left = [...neighbours].map(({ name }) => name).join(', ');
  if (left)
    notes.add(
      `These packages are left as they are, since rxjs-combine is not among their dependencies: ${left}. Add it there, or name their folders, and run this again.`,
    );
  const aliased = aliasedFrameworks(outcome.proposals, configs).join(', ');
  if (aliased)
    notes.add(
      `The typed edges import ${aliased}, which this project finds through paths. A bundler may not apply those inside node_modules: give it the same aliases.`,
    );

  const texts = new Map<string, string>();
  for (const [file, text] of outcome.texts) {
    await pause(`Formatting: ${texts.size + 1} of ${outcome.texts.size} files`);
    texts.set(file, await formatted(file, project.read(file).text, text, (fault) => notes.add(fault)));
  }
  if (!request.dryRun)
    await writeAll(
      [...texts].map(([file, text]) => ({
        file,
        before: project.read(file).bytes,
        after: project.read(file).encode(text),
      })),
    );
  progress();
  if (request.dryRun)
    for (const [file, text] of texts)
      process.stdout.write(diffOf(shown(file), project.read(file).text, text));

  const placeOf = (file: string, line: number): string => {
    const text = request.dryRun ? undefined : texts.get(file);
    return `${shown(file)}:${text === undefined ? line : lineAfter(project.read(file).text, text, line)}`;
  };
  process.stdout.write(
    (request.dryRun && texts.size > 0 ? '\n' : '') +
      gainsText(outcome, request.dryRun ? 'Would change' : 'Changed', texts.size, placeOf),
  );
  for (const note of notes) process.stdout.write(`\nNote: ${note}\n`);
}

export async function migrate(request: Request): Promise<number> {
  hearInterrupts();
  try {
    await run(request);
    return 0;
  } finally {
    progress();
  }
}
