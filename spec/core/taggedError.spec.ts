import { types } from 'node:util';
import { isDefect, taggedError } from 'rxjs-combine';

class Offline extends taggedError('Offline')<{ retryIn: number }> {}
class SignedOut extends taggedError('SignedOut') {}

it('makes a real Error with its name, its fields, a message and a cause', () => {
  const cause = new TypeError('fetch failed');
  const error = new Offline({ retryIn: 5, message: 'No network', cause });
  expect([types.isNativeError(error), error instanceof Error, error instanceof Offline]).toEqual([
    true,
    true,
    true,
  ]);
  expect([error.name, error.retryIn, error.message, error.cause]).toEqual([
    'Offline',
    5,
    'No network',
    cause,
  ]);
  expect(error.stack).toMatch(/^Offline: No network\n +at .*taggedError\.spec/);
});

it('needs no argument, and then has neither a message nor a cause', () => {
  const error = new SignedOut();
  expect([`${error}`, error.message, 'cause' in error]).toEqual(['SignedOut', '', false]);
  expect('cause' in new SignedOut({ cause: undefined })).toBe(true);
});

it('lists its tag and its fields, but like any Error not its message or its cause', () =>
  expect(JSON.parse(JSON.stringify(new Offline({ retryIn: 5, message: 'm', cause: 'c' })))).toEqual({
    name: 'Offline',
    retryIn: 5,
  }));

it('makes a new class at each call, and keeps the tag in a subclass', () => {
  class Other extends taggedError('Offline') {}
  class Flaky extends Offline {}
  expect([new Other() instanceof Offline, new SignedOut() instanceof Offline]).toEqual([false, false]);
  expect([new Flaky({ retryIn: 1 }).name, taggedError('Direct').name]).toEqual(['Offline', 'Direct']);
});

it('keeps its tag and its class, whatever keys the fields have', () => {
  const error = new Offline(
    JSON.parse('{ "name": "Other", "__proto__": { "polluted": true }, "constructor": 1 }'),
  );
  expect([error.name, Object.getPrototypeOf(error), error.polluted]).toEqual([
    'Offline',
    Offline.prototype,
    undefined,
  ]);
});

it('copies the fields when it is made, those with a symbol as their key too', () => {
  const key = Symbol();
  let reads = 0;
  const fields = Object.freeze({
    [key]: 1,
    get retryIn() {
      return ++reads;
    },
  });
  const error = new Offline(fields);
  expect([error[key], error.retryIn, error.retryIn]).toEqual([1, 1, 1]);
});

it('is a failure even if it is named Defect', () =>
  expect(isDefect(new (taggedError('Defect'))())).toBe(false));

it('refuses a wrong name and wrong fields', () => {
  expect(() => taggedError(undefined)).toThrow(
    new TypeError('taggedError: name must be a string, got undefined'),
  );
  expect(() => taggedError('')).toThrow(
    new RangeError('taggedError: name must be a string that is not empty, got ""'),
  );
  expect(() => new SignedOut('Sign in')).toThrow(
    new TypeError('SignedOut: fields must be an object, got "Sign in"'),
  );
  expect(() => new SignedOut(null)).toThrow('SignedOut: fields must be an object, got null');
});
