// The recipe for Retry-After, taken from the manual and run in a time zone that is not UTC.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import ts from 'typescript';

const [FALLBACK, CAP] = [1000, 60_000];
const delays: [string | undefined, number][] = [
  ['0', 0],
  ['5', 5000],
  ['3600', CAP],
  ['9'.repeat(400), CAP],
  ['Sun, 06 Nov 1994 08:49:37 GMT', 37_000],
  ['Sunday, 06-Nov-94 08:49:37 GMT', 37_000],
  ['Sun Nov  6 08:49:37 1994', 37_000],
  ['Wed Nov 16 08:49:37 1994', CAP],
  ['Sun, 06 Nov 1994 08:48:59 GMT', -1000],
  ...[
    undefined,
    '',
    '1.5',
    '5, 5',
    '-1',
    '+5',
    '1e3',
    '5 s',
    'soon 5',
    '1994-11-06',
    'Sun, 06 Nov 1994 08:49:37',
  ].map((header) => [header, FALLBACK]),
  ['Sun, 06 Nov 1994 08:49:37 GMT, Sun, 06 Nov 1994 08:49:37 GMT', FALLBACK],
  ['Sun, 99 Nov 1994 08:49:37 GMT', FALLBACK],
];

it('waits as long as the header says, and one second if it is not valid', () => {
  const [recipe] = /^function retryAfter.*?^}/ms.exec(readFileSync('docs/recipes.md', 'utf8'));
  const script = `${ts.transpile(recipe, { target: ts.ScriptTarget.ES2022 })}
    Date.now = () => Date.UTC(1994, 10, 6, 8, 49, 0);
    const responseWith = (header) => new Response(null, { headers: header === null ? {} : { 'retry-after': header } });
    console.log(JSON.stringify(JSON.parse(process.argv[1]).map((header) => retryAfter({ response: responseWith(header) }))));`;
  const headers = delays.map(([header]) => header);
  const output = execFileSync(process.execPath, ['-e', script, JSON.stringify(headers)], {
    encoding: 'utf8',
    env: { ...process.env, TZ: 'Asia/Tokyo' },
  });
  expect(JSON.parse(output).map((ms, index) => [headers[index], ms])).toEqual(delays);
});
