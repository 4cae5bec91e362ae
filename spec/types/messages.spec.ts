// The commonest compile errors are short, and say what to do.
import ts from 'typescript';
import { check, compilers } from '../support/compile';
import { inScratch } from '../support/scratch';

const prelude = `import * as rx from 'rxjs';
  import * as c from 'rxjs-combine';
  import * as t from 'rxjs-combine/rxjs';
  class Declined extends Error { override readonly name = 'Declined'; }
  declare const plain: rx.Observable<number>;
  declare const payment: c.Publisher<number, Declined>;`;

const mistakes = [
  ['c.sink(payment, { next: rx.noop })', /Declined.*pass { next, error }/],
  ['c.sink(payment, console.log)', /Declined.*pass { next, error }/],
  [
    'c.sink(plain.pipe(t.switchMap(() => t.EMPTY)), console.log)',
    /source or an operator is untyped.*assertNoFailure/,
  ],
  [
    'c.sink(payment.pipe(c.replaceError(0), rx.take(1)), console.log)',
    /untyped.*operators from rxjs-combine\/rxjs/,
  ],
  ['c.sink(plain, { error: (e: Declined) => e })', /narrowFailure or mapError/],
  ['plain.pipe(c.mapError((e: Declined) => 1))', /narrowFailure or mapError/],
  ['payment.pipe(rx.take(1), c.catchFailure((e: Declined) => [1]))', /narrowFailure or mapError/],
  ['plain.pipe(t.catchError((e: Declined) => [1]))', /narrowFailure or mapError/],
  ['plain.pipe(t.tap({ error: (e: Declined) => 1 }))', /narrowFailure or mapError/],
  ['payment.pipe(c.catchWhere(Declined, (e) => [e.name]))', /write instanceOf/],
] as const;

const errorsOf = (compiler, source) =>
  check(compiler, source)
    .stdout.split(/^(?=\S)/m)
    .map((error) => error.replace(/^.*?TS\d+: /, '').trim());

describe.each(compilers)('%s', (compiler) => {
  it('gives one short error with advice for each', () => {
    const errors = errorsOf(compiler, [prelude, ...mistakes.map(([code]) => code)].join(';\n'));
    expect(errors).toEqual(mistakes.map(([, advice]) => expect.stringMatching(advice)));
    expect(errors.filter((error) => error.length > 400 || error.split('\n').length > 5)).toEqual([]);
  });

  it('says in the first line of one error that a sink needs an error handler', () => {
    const calls = [
      '(value) => value.toFixed()',
      'function (value) { value.toFixed(); }, {}',
      '{ next: (value) => value.toFixed() }',
    ];
    const errors = errorsOf(compiler, prelude + calls.map((call) => `c.sink(payment, ${call});`).join('\n'));
    expect(errors).toEqual(
      calls.map(() => expect.stringMatching(/^Argument .*Declined.*It can fail: pass { next, error }/)),
    );
  });

  it('gives one error for a sink on a union of streams', () => {
    const call = `c.sink(Date.now() ? payment : c.just(''), (value) => value);`;
    expect(errorsOf(compiler, prelude + call)).toEqual([
      expect.stringMatching(/Declined.*pass { next, error }/),
    ]);
  });

  it('shows how to type a subject where a stream that cannot fail is wanted', () => {
    const uses = [
      'const whole: c.Publisher<string, never> = subject',
      'const hidden: c.Publisher<string, never> = subject.asObservable()',
      'c.sink(subject, (text) => text)',
      "const on = new t.BehaviorSubject(true); c.assign(on, { on: true }, 'on')",
    ];
    const errors = errorsOf(
      compiler,
      `${prelude} const subject = new t.BehaviorSubject(''); ${uses.join(';\n')}`,
    );
    expect(errors).toEqual(uses.map(() => expect.stringContaining('BehaviorSubject<number, never>')));
  });

  it('names the cure for any other annotated handler on an unknown failure', () => {
    const errors = errorsOf(compiler, `${prelude} plain.pipe(c.retry(1, { when: (e: Declined) => true }));`);
    expect(errors).toEqual([expect.stringContaining('NarrowFailureOrMapError')]);
  });

  it("keeps RxJS's own words for a mistake in a stock pipe", () => {
    const mistake = `import * as rx from 'rxjs'; rx.of(1).pipe(rx.take(1), rx.map((text: string) => text));`;
    const [[before], [after]] = ['', `import 'rxjs-combine';`].map((first) =>
      errorsOf(compiler, first + mistake),
    );
    expect(after.length).toBeLessThan(before.length + 100);
  });
});

it('marks an array of streams as deprecated, with the right form', () => {
  const calls = ['zip', 'combineLatest', 'merge'].map(
    (name) => `c.${name}([plain, payment]); c.${name}(plain, [1]); c.${name}([1]);`,
  );
  const notes = inScratch({ 'main.ts': prelude + calls.join('') }, (folder) => {
    const program = ts.createProgram([`${folder}/main.ts`], {
      strict: true,
      module: ts.ModuleKind.Node16,
      types: [],
    });
    const statements = program.getSourceFile(`${folder}/main.ts`).statements.filter(ts.isExpressionStatement);
    return statements.map(({ expression }) => {
      const { declaration } = program.getTypeChecker().getResolvedSignature(expression as ts.CallExpression);
      return ts.getJSDocDeprecatedTag(declaration)?.comment;
    });
  });
  expect(notes).toEqual(
    ['zip', 'combineLatest', 'merge'].flatMap((name) => [
      expect.stringContaining(`${name}(...list)`),
      undefined,
      undefined,
    ]),
  );
});
