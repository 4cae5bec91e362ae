import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { findConfiguration } from '../check/configuration/configuration';
import type { Configuration } from '../check/configuration/configuration';
import { listOfChoices, nearestName } from '../check/configuration/nearestName';
import { CHECK_RULES } from '../check/rules/table';
import { CliError, withCliErrors } from './cliError';
import { displayPath } from './paths';

const COMMANDS = ['check', 'migrate'] as const;
const FORMATS = ['github', 'sarif', 'text', 'json'] as const;

export interface CommandLine {
  readonly command: (typeof COMMANDS)[number];
  readonly paths: readonly string[];
  /** The tsconfig files, as absolute paths. */
  readonly projects: readonly string[];
  /** The rules that `check` is limited to. Without any, it runs them all. */
  readonly rules: readonly string[];
  readonly all: boolean;
  readonly pedantic: boolean;
  readonly format: (typeof FORMATS)[number];
  readonly baselineAction: 'update' | 'prune' | undefined;
  readonly fix: boolean;
  readonly dryRun: boolean;
  readonly assertSources: boolean;
  readonly configuration: Configuration | undefined;
  /** The folder of the installed manual. Only the launcher knows where it is installed. */
  readonly manual: string;
}

export const HELP = `Usage: rxjs-combine check [path…] [options]
       rxjs-combine migrate [path…] [options]

Both read the project with the project's own TypeScript, and run none of it. Settings are optional, and go in
rxjs-combine.json, in the working folder or above it.

  path…              Report, or change, only in these. Test files are left out unless they are named
  --project PATH     The tsconfig, workspace file or folder to read, by default the nearest. Repeat it for several
  --help, --version

check finds the RxJS streams that one failure ends for good, the busy flags that it leaves set, and the failures that
nothing handles.

  --fix              Repair what can be repaired safely, and say why the rest is left
  --dry-run          With --fix, print the diff, and write nothing
  --rule NAME        Report, and with --fix repair, only the findings of this rule. Repeat it for several
  --all              List the unhandled failures too, and the sources that are not known
  --pedantic         Count the sources that only might fail: any promise, first(), a throw in a callback
  --format FORMAT    Print text (the default), json, sarif, or github for annotations in GitHub Actions
  --update-baseline  Write the current errors to rxjs-combine-baseline.json, so that only new ones fail a run
  --prune-baseline   Remove the errors that no longer occur from that file, and add none

migrate gives the streams their failure types. It changes imports and types, and in a test only what its mocks need.

  --assert-sources   Also put assertNoFailure() after forms, routes and other sources that cannot fail, where that
                     makes the failure of a stream with a request known
  --dry-run          Print the diff, and write nothing
  --all              List every place that keeps a failure unknown, and not only the first ten

The exit status is 0 if all is well, 1 if check has found errors, and 2 if the command could not do its job.
`;

const OPTIONS = {
  project: { type: 'string', multiple: true, short: 'p' },
  format: { type: 'string' },
  rule: { type: 'string', multiple: true },
  all: { type: 'boolean' },
  pedantic: { type: 'boolean' },
  'update-baseline': { type: 'boolean' },
  'prune-baseline': { type: 'boolean' },
  fix: { type: 'boolean' },
  'dry-run': { type: 'boolean' },
  'assert-sources': { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

/** The options that only one command has. */
const COMMAND_OF_OPTION: Readonly<Record<string, string>> = {
  pedantic: 'check',
  format: 'check',
  rule: 'check',
  'update-baseline': 'check',
  'prune-baseline': 'check',
  fix: 'check',
  'assert-sources': 'migrate',
};

function usageError(cause: string, meant?: string): never {
  const hint = meant ? ` Did you mean ${meant}?` : '';
  throw new CliError(`${cause}.${hint} Run rxjs-combine --help for what it takes.`);
}

function refuseOption(given: string): never {
  const nearest = nearestName(given.replace(/^-+/, ''), Object.keys(OPTIONS));
  return usageError(`There is no option ${given}`, nearest && `--${nearest}`);
}

const isOneOf = <Name extends string>(names: readonly Name[], value: unknown): value is Name =>
  names.includes(value as Name);

function configuredProjects(configuration: Configuration | undefined): string[] {
  return (configuration?.projects ?? []).map(({ path, place }) => {
    if (!existsSync(path))
      throw new CliError(`${place}: There is no ${displayPath(path)}. Correct "projects".`);
    return path;
  });
}

/**
 * Parses the command line, and reads the configuration that goes with it. The projects are those that the user has
 * named in either place, and may still be folders.
 */
export function parseCommandLine(args: readonly string[]): CommandLine | 'help' | 'version' {
  const { values, positionals, tokens } = parseArgs({
    args: [...args],
    options: OPTIONS,
    strict: false,
    tokens: true,
  });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    // The parser splits `-all` into three letters, so the message takes the argument as it was written.
    if (!Object.hasOwn(OPTIONS, token.name)) refuseOption(args[token.index].split('=')[0]);
    const takesValue = OPTIONS[token.name as keyof typeof OPTIONS].type === 'string';
    if (takesValue && (!token.value || token.value.startsWith('--')))
      usageError(`${token.rawName} needs a value`);
    if (!takesValue && token.value !== undefined) usageError(`${token.rawName} takes no value`);
  }
  const [command, ...paths] = positionals;
  if (values.help || command === 'help') return 'help';
  if (values.version) return 'version';
  if (!command) usageError('Name a command, such as check');
  if (!isOneOf(COMMANDS, command))
    usageError(`There is no command ${command}`, nearestName(command, COMMANDS));
  const foreign = Object.keys(values).find((name) => (COMMAND_OF_OPTION[name] ?? command) !== command);
  if (foreign) usageError(`--${foreign} is an option of ${COMMAND_OF_OPTION[foreign]}, not of ${command}`);
  const { format = 'text', project, 'update-baseline': update, 'prune-baseline': prune } = values;
  if (!isOneOf(FORMATS, format))
    usageError(`--format is ${listOfChoices(FORMATS)}, not ${format}`, nearestName(String(format), FORMATS));
  if (update && prune) usageError('Give --update-baseline or --prune-baseline, not both');
  const { fix, 'dry-run': dryRun } = values;
  if (command === 'check' && dryRun) {
    if (!fix) usageError('--dry-run is an option of migrate, and of check only with --fix');
    if (format !== 'text') usageError(`--dry-run prints a diff, so it cannot go with --format ${format}`);
    if (update || prune) usageError('--dry-run writes nothing, so it cannot change the baseline');
  }

  const configuration = withCliErrors(() => findConfiguration(process.cwd()));
  const rules = (values.rule as string[] | undefined) ?? [];
  for (const rule of rules) {
    if (!isOneOf(CHECK_RULES, rule))
      usageError(`--rule is ${listOfChoices(CHECK_RULES)}, not ${rule}`, nearestName(rule, CHECK_RULES));
    if (configuration?.rules[rule] === 'off')
      throw new CliError(
        `--rule names ${rule}, which the configuration turns off. Turn it on, or leave it out.`,
      );
  }
  return {
    command,
    paths,
    projects: (project as string[] | undefined) ?? configuredProjects(configuration),
    rules,
    // Unhandled failures are listed on request, and naming their rule is one.
    all: !!values.all || rules.includes('no-unhandled-failure'),
    pedantic: !!values.pedantic,
    format,
    baselineAction: update ? 'update' : prune ? 'prune' : undefined,
    fix: !!fix,
    dryRun: !!dryRun,
    assertSources: !!values['assert-sources'],
    configuration,
    manual: join(__dirname, '../docs'),
  };
}
