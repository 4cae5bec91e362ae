import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

it("the README's picture is drawn from the test that stands above it", () => {
  const statementsIn = (path: string, pattern: RegExp) =>
    pattern.exec(readFileSync(path, 'utf8'))[1].replace(/^ +/gm, '');
  expect(
    statementsIn(
      'README.md',
      /^runMarbles\(.*?\n(.*?)^}\);\n```\n\n!\[[^\n]*\]\(marbles\/svg\/readme\.svg\)/ms,
    ),
  ).toBe(statementsIn('marbles/scenarios/readme.ts', /^ {2}readme\(.*?\n(.*?)^ {2}},/ms));
});

it("npm start shows the compile error, the output, the marble test, check's finding and its fix, in that order", () => {
  const { status, stdout, stderr } = spawnSync(process.execPath, ['scripts/start.mjs'], { encoding: 'utf8' });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(stdout).toMatch(
    /refuses.*It can fail.*prints:\nguest\n.*runMarbles.*It passes.*no-fatal-failure.*reportFailure.*Would fix/s,
  );
});

it("the README's picture labels its rows with the failure types that a user would write", () => {
  const picture = readFileSync('marbles/svg/readme.svg', 'utf8');
  expect(picture.match(/(?<=Failure: )[^<]*/g)).toEqual(["'offline'", "'offline'", 'never']);
});
