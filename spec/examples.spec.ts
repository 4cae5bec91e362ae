// Each example runs as a program, on the build. Their inferred types are checked in types/examples.ts.
import { execFileSync } from 'node:child_process';
import { failure, success } from 'rxjs-combine';
import { contacts, ReadError } from '../examples/permission-flow';
import { eventsAtEnd, eventsOf, throwBug } from './support/events';

const run = (name, ...args) =>
  execFileSync(process.execPath, ['--import', 'tsx', `examples/${name}.ts`, ...args], {
    stdio: 'pipe',
    encoding: 'utf8',
    env: { ...process.env, FORCE_COLOR: '0' },
  })
    .trim()
    .split('\n');

it('the quick start retries, meets a bad body and falls back', () => {
  expect(run('quick-start')).toEqual([
    'The request failed: {"kind":"http","status":503}',
    'The request failed: {"kind":"http","status":503}',
    'The request succeeded',
    'The body became the typed failure {"kind":"badBody"}; falling back',
    'Hello, guest',
  ]);
});

it('the image pipeline gives the same results as a chain and as a task', () => {
  const results = [
    'blank.dat: ImageError, No pixels',
    'cat.dat: #.# in sRGB',
    'missing.dat: LoadError, No missing.dat',
  ];
  expect(run('image-pipeline').sort()).toEqual(
    ['chain', 'task'].flatMap((style) => results.map((line) => `${style} ${line}`)),
  );
});

it('the permission flow asks only once', () => {
  expect(run('permission-flow')).toEqual(['Asking', 'Visit 1: Home,Work', 'Visit 2: Home,Work']);
});

it.each([
  [failure('refused'), throwBug, 'refused'],
  [failure('notAsked'), (answer) => answer(false), 'refused'],
  [success(), throwBug, expect.any(ReadError)],
])(
  'the permission flow fails on another scheduler when it starts from %p',
  async (permission, ask, expected) => {
    const flow = contacts({ permission: () => permission, ask, readContacts: throwBug });
    expect(eventsOf(flow)).toEqual([]);
    expect(await eventsAtEnd(flow)).toEqual([{ failure: expected }]);
  },
);

it('the branching client takes each branch', () => {
  expect(run('branching-client')).toEqual([
    "new { kind: 'article', title: 'New' }",
    "moved { kind: 'moved', to: '/articles/new' }",
    "old { kind: 'article', title: 'Old' }",
    "none { kind: 'placeholder' }",
    "undecoded { kind: 'raw', bytes: 15 }",
    'token requests 3',
  ]);
});

it('the temperature monitor fails above its threshold in both styles', () => {
  expect(run('temperature-monitor')).toEqual([
    'mapError: 21 °C',
    'onThrow: 21 °C',
    'mapError: TooHot, 35 °C',
    'onThrow: TooHot, 35 °C',
  ]);
});

it('the import saves every good row through its retries, and reports the bad ones', () => {
  expect(run('import-rows', '10000')).toEqual([
    expect.stringMatching(/^Line 7 is invalid: The body is not JSON/),
    expect.stringMatching(/^Line 4242 is invalid: email: /),
    'Saved 9998 rows, and left out 2',
  ]);
});
