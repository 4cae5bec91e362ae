import ts from 'typescript';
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
  { projects }: Request,
  scope: Scope,
): Promise<{ notes: Set<string>; namedTests: Set<string> }> {
  const [notes, namedTests] = [new Set<string>(), new Set<string>()];
  const configs = readConfigs(projects);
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
      `${projects.map(shown).join(', ')} includes no source files but tests. Name the tests, or another tsconfig with --project.`,
    );
  scope.checkAllRead();
  return { notes, namedTests };
}

async function run(request: Request): Promise<void> {
  const scope = new Scope(request.paths);
  const project = new ProjectOnDisk();
  const { notes, namedTests } = await read(project, request, scope);
  const mocks = new Mocks();
  for (const file of new Set([...project.tests, ...project.units.flat()])) {
    const { text } = project.read(file);
    if (file.includes('/__mocks__/') || /mock|spy|stub|replaceProperty|defineProperty/i.test(text))
      mocks.add(ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true));
  }
  const roleOf = (file: string): Role => {
    if (!scope.includes(file)) return 'checked';
    if (project.isTest(file) && !namedTests.has(file)) return 'offered';
    return project.named.has(file) ? 'migrated' : 'checked';
  };
  const outcome = await migration(project, roleOf, mocks);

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
