import { parseArgs } from 'node:util';
import { CliError } from './cliError';

export interface CommandLine {
  readonly command: 'check' | 'migrate';
  readonly paths: readonly string[];
  /** The tsconfig files, as absolute paths. */
  readonly projects: readonly string[];
  readonly all: boolean;
  readonly pedantic: boolean;
  readonly format: 'text' | 'json';
  readonly dryRun: boolean;
}

export const HELP = `Usage: rxjs-combine check [path…] [options]
       rxjs-combine migrate [path…] [options]

Both read the project with the project's own TypeScript, and run none of it.

  path…            Report, or change, only in these. Test files are left out unless they are named
  --project FILE   The tsconfig to read, tsconfig.json by default. Repeat it for several
  --help, --version

check finds the RxJS streams that one failure ends for good, and the failures that nothing handles. It writes nothing.

  --all            List the warnings too, and the sources that are not known
  --pedantic       Count the doubtful origins: any promise, first() and its kin, a throw in a callback
  --format json    Print the findings as JSON, with the warnings

migrate gives the streams their failure types. It changes imports and types, and in a test only what its mocks need.

  --dry-run        Print the diff, and write nothing

The exit status is 0 if all is well, 1 if check has found errors, and 2 if the command could not do its job.
`;

const OPTIONS = {
  project: { type: 'string', multiple: true, short: 'p' },
  format: { type: 'string' },
  all: { type: 'boolean' },
  pedantic: { type: 'boolean' },
  'dry-run': { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

/** The options that only one command has. */
const COMMAND_OF_OPTION: Readonly<Record<string, string>> = {
  all: 'check',
  pedantic: 'check',
  format: 'check',
  'dry-run': 'migrate',
};

function usageError(cause: string): never {
  throw new CliError(`${cause}. Run rxjs-combine --help for what it takes.`);
}

/** Parses the command line. The projects are returned as the user wrote them, and are not yet resolved. */
export function parseCommandLine(args: readonly string[]): CommandLine | 'help' | 'version' {
  const { values, positionals, tokens } = parseArgs({
    args: [...args],
    options: OPTIONS,
    strict: false,
    tokens: true,
  });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    if (!Object.hasOwn(OPTIONS, token.name)) usageError(`There is no option ${token.rawName}`);
    const takesValue = OPTIONS[token.name as keyof typeof OPTIONS].type === 'string';
    if (takesValue && (!token.value || token.value.startsWith('--')))
      usageError(`${token.rawName} needs a value`);
    if (!takesValue && token.value !== undefined) usageError(`${token.rawName} takes no value`);
  }
  const [command, ...paths] = positionals;
  if (values.help || command === 'help') return 'help';
  if (values.version) return 'version';
  if (command !== 'check' && command !== 'migrate')
    usageError(command ? `There is no command ${command}` : 'Name a command, such as check');
  const foreign = Object.keys(values).find((name) => (COMMAND_OF_OPTION[name] ?? command) !== command);
  if (foreign) usageError(`--${foreign} is an option of ${COMMAND_OF_OPTION[foreign]}, not of ${command}`);
  const { format = 'text', project = [] } = values;
  if (format !== 'text' && format !== 'json') usageError(`--format is text or json, not ${format}`);
  return {
    command,
    paths,
    projects: project as string[],
    all: !!values.all,
    pedantic: !!values.pedantic,
    format,
    dryRun: !!values['dry-run'],
  };
}
