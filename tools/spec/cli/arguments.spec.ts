import { HELP, parseCommandLine } from '../../cli/arguments';

it.each([
  ['check --pedantc', 'There is no option --pedantc. Did you mean --pedantic?'],
  ['check --update', 'Did you mean --update-baseline?'],
  ['check --projects a', 'Did you mean --project?'],
  ['migrate --dryrun', 'Did you mean --dry-run?'],
  ['check -all', 'There is no option -all. Did you mean --all?'],
  ['chekc', 'There is no command chekc. Did you mean check?'],
  ['check --format serif', 'not serif. Did you mean sarif?'],
  ['check --fast', 'There is no option --fast. Run rxjs-combine --help'],
  ['check --\x1b[2J', 'There is no option --\\u001b[2J.'],
  ['migrate --update-baseline', 'is an option of check, not of migrate'],
  ['check --update-baseline --prune-baseline', 'not both'],
])('%j is refused with a hint', (line, message) => {
  expect(() => parseCommandLine(line.split(' '))).toThrow(message);
});

it.each(['--update-baseline', '--prune-baseline', 'sarif', 'github', 'rxjs-combine.json'])(
  'the help mentions %s',
  (word) => expect(HELP).toContain(word),
);
