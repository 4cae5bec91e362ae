import { parseArgs } from 'node:util';
import { Refusal } from './refusal';

export interface Request {
  readonly command: 'check';
  readonly paths: readonly string[];
  /** The tsconfig files, as absolute paths. */
  readonly projects: readonly string[];
  readonly all: boolean;
  readonly pedantic: boolean;
  readonly format: 'text' | 'json';
}

export const HELP = `Usage: rxjs-combine check [path…] [options]

Finds the RxJS streams that one failure ends for good, and the failures that nothing handles.
It reads the project with the project's own TypeScript, runs none of it and writes nothing.

  path…            Report only in these. Test files are left out unless they are named
  --project FILE   The tsconfig to read, tsconfig.json by default. Repeat it for several
  --all            List the warnings too, and the sources that are not known
  --pedantic       Count the doubtful origins: any promise, first() and its kin, a throw in a callback
  --format json    Print the findings as JSON, with the warnings
  --help, --version

The exit status is 0 without errors, 1 with, and 2 if the project could not be read.
`;

const OPTIONS = {
  project: { type: 'string', multiple: true, short: 'p' },
  format: { type: 'string' },
  all: { type: 'boolean' },
  pedantic: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

function refuse(cause: string): never {
  throw new Refusal(`${cause}. Run rxjs-combine --help for what it takes.`);
}

/** What the command line asks for. Its projects are as they were given. */
export function parse(args: readonly string[]): Request | 'help' | 'version' {
  const { values, positionals, tokens } = parseArgs({
    args: [...args],
    options: OPTIONS,
    strict: false,
    tokens: true,
  });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    if (!Object.hasOwn(OPTIONS, token.name)) refuse(`There is no option ${token.rawName}`);
    const takesValue = OPTIONS[token.name as keyof typeof OPTIONS].type === 'string';
    if (takesValue && (!token.value || token.value.startsWith('--')))
      refuse(`${token.rawName} needs a value`);
    if (!takesValue && token.value !== undefined) refuse(`${token.rawName} takes no value`);
  }
  const [command, ...paths] = positionals;
  if (values.help || command === 'help') return 'help';
  if (values.version) return 'version';
  if (command !== 'check')
    refuse(command ? `There is no command ${command}` : 'Name a command, such as check');
  const { format = 'text', project = [] } = values;
  if (format !== 'text' && format !== 'json') refuse(`--format is text or json, not ${format}`);
  return {
    command,
    paths,
    projects: project as string[],
    all: !!values.all,
    pedantic: !!values.pedantic,
    format,
  };
}
