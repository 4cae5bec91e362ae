// Throwing an error again is how RxJS code passes it on. Here that makes a Defect, whose message must give the cure.
import * as c from 'rxjs-combine';
import * as t from 'rxjs-combine/rxjs';

const down = new Error('down');

function errorOf(operator, failure: unknown = down) {
  let error;
  c.fail(failure)
    .pipe(operator)
    .subscribe({ error: (received) => (error = received) });
  return error;
}

const rethrow = (failure) => {
  throw failure;
};

describe.each([
  ['catchError', 'return throwError', t.catchError],
  ['retry', 'return throwError', (delay) => t.retry({ delay })],
  ['tap', 'remove the throw', (error) => t.tap({ error })],
  ['tap', 'remove the throw', (error) => t.tap(null, error)],
  [
    'mergeMap',
    'return throwError',
    (project) =>
      t.pipe(
        c.replaceErrorWith((failure) => failure),
        t.mergeMap(project),
      ),
  ],
  ['catchFailure', 'return fail(failure)', c.catchFailure],
  ['catchWhere', 'return fail(failure)', (handler) => c.catchWhere({ message: 'down' }, handler)],
  ['catchTags', 'return fail(failure)', (handler) => c.catchTags({ Error: handler })],
  ['mapError', 'return it', c.mapError],
  ['replaceErrorWith', 'use catchWhere', c.replaceErrorWith],
  ['reportFailure', 'use catchWhere', c.reportFailure],
  ['handleEvents', 'remove the throw', (error) => c.handleEvents({ error })],
])('%s', (name, cure, make) => {
  it('says that the handler threw the failure that it was given, and what to write instead', () => {
    const defect = errorOf(make(rethrow));
    expect(c.isDefect(defect)).toBe(true);
    expect(defect.cause).toBe(down);
    expect(defect.message).toMatch(
      new RegExp(`^${name}: (rethrew the error|threw the failure it was given) .*: down$`),
    );
    expect(defect.message).toContain(cure);
  });

  it('gives the plain message for any other throw', () =>
    expect(errorOf(make(() => rethrow(new Error('down')))).message).toBe(`${name}: down`));
});

it('explains a failure that is no Error too', () =>
  expect(errorOf(t.catchError(rethrow), 'offline').message).toMatch(/rethrew the error.*offline/));

it('leaves a Defect as it is when catchError throws it again', () => {
  const defect = new c.Defect(down, 'map');
  expect(errorOf(t.catchError(rethrow), defect)).toBe(defect);
});

it('lets tryCatch pass a failure on by throwing it', () => expect(errorOf(c.tryCatch(rethrow))).toBe(down));
