// What the compiler says and writes for the operators that handle failures. Their exact types are in the files beside this.
import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { check, compilers } from '../support/compile';
import { inScratch } from '../support/scratch';

const prelude = `import * as c from 'rxjs-combine';
  class Offline extends c.taggedError('Offline')<{ retryIn: number }> {}
  class SignedOut extends c.taggedError('SignedOut') {}
  declare const failure: Offline | SignedOut;
  declare const kind: { kind: 'a' } | { kind: 'b' };
  declare const http: c.HttpError;
  declare const request: c.Publisher<number, Offline | SignedOut>;`;

const mistakes = [
  [
    'request.pipe(c.catchTags({ Ofline: (e) => [e.retryIn] }))',
    /NoFailureHasTheTag<"Ofline", "Offline" \| "SignedOut">/,
  ],
  ["c.fail(kind).pipe(c.catchTags('kind', { z: () => [0] }))", /NoFailureHasTheTag<"z", "a" \| "b">/],
  ['c.just(1).pipe(c.catchTags({ Offline: () => [0] }))', /NoFailureHasTheTag<"Offline", never>/],
  ['request.pipe(c.catchTags({ Offline: (e) => e.retryIn }))', /'number' is not assignable to type 'Source'/],
  ['c.matchFailure(failure, { Offline: (e) => e.retryIn })', /^.*NoHandlerFor<"SignedOut">/],
  ["c.matchFailure(kind, 'kind', { a: (e) => e.kind })", /^.*NoHandlerFor<"b">/],
  ['c.matchFailure(failure, { Ofline: (e) => e.retryIn }, (e) => e.name)', /^.*NoFailureHasTheTag<"Ofline"/],
  ["c.matchFailure(http, 'status', { 404: (e) => e.status })", /^.*AddALastFunctionFor<HttpError>/],
  ['c.matchFailure(failure as unknown, { Offline: () => 0 })', /^.*AddALastFunctionFor<unknown>/],
  ["request.pipe(c.retryForever({ when: { name: 'Offline' } }))", /Property 'delay' is missing/],
  ["request.pipe(c.retry(1, { delay: () => '5' }))", /'string' is not assignable to type 'Pause'/],
  ['request.pipe(c.retry(1, { dealy: 5 }))', /Did you mean to write 'delay'/],
  ["c.sink(request.pipe(c.retryForever({ when: { name: 'Offline' }, delay: 1 })), console.log)", /SignedOut/],
  [
    'c.sink(request.pipe(c.toLoadable()), (state) => state.value)',
    /Property 'value' does not exist on type 'Loadable</,
  ],
  ['request.pipe(c.flatMapLoadable((n) => n))', /'number' is not assignable to type 'Source'/],
  ['new Offline({})', /Property 'retryIn' is missing/],
  ["class Named extends c.taggedError('Named')<{ name: string }> {}", /The name is the tag/],
] as const;

const library = `import * as t from 'rxjs-combine/rxjs';
  import { fromFetch } from 'rxjs-combine/fetch';
  import { webSocket } from 'rxjs-combine/webSocket';
  export class Offline extends t.taggedError('Offline')<{ retryIn: number }> {}
  export class SignedOut extends t.taggedError('SignedOut') {}
  export const base = <Name extends string>(name: Name) => t.taggedError(name);
  export const byName = t.catchTags({ Offline: () => [0] });
  export const byKind = t.catchTags('kind', { a: () => t.fail('b') });
  export const forever = [
    t.retryForever({ delay: 1, emit: () => 'waiting' }),
    t.retryForever({ when: { name: 'Offline' }, delay: () => t.timer(1) }),
    t.retryForever({ when: t.instanceOf(Offline), delay: 1 }),
  ] as const;
  export const states = [t.toLoadable(), t.flatMapLoadable((url: string) => fromFetch(url))] as const;
  export const cached = <T, E>(source: t.Publisher<T, E | Offline>) => source.pipe(t.catchTags({ Offline: () => [0] }));
  export const patient = <T, E, R, S extends t.Publisher<void, 'late'>>(source: t.Publisher<T, E>, value: R, wait: S) =>
    source.pipe(t.retryForever({ when: { name: 'Offline' }, delay: () => wait, emit: () => value }));
  export const explain = <R>(failure: Offline | SignedOut, result: R) =>
    t.matchFailure(failure, { Offline: () => result }, (rest) => rest);
  export const socket = webSocket<number>('');
  export const messages = socket.pipe(t.take(1));`;

describe.each(compilers)('%s', (compiler) => {
  it('gives one error for each mistake, which names it', () => {
    const source = [prelude, ...mistakes.map(([code]) => code)].join(';\n');
    const errors = check(compiler, source).stdout.split(/^(?=\S)/m);
    expect(errors).toEqual(mistakes.map(([, message]) => expect.stringMatching(message)));
    expect(errors.filter((error) => error.length > 800 || error.trim().split('\n').length > 5)).toEqual([]);
  });

  it("emits declarations that name no inner module, and that keep the library's types", () => {
    const options = { declaration: true, emitDeclarationOnly: true, noEmit: false };
    const declarations = check(compiler, library, options, {}, (folder) =>
      readFileSync(`${folder}/main.d.ts`, 'utf8'),
    );
    expect(declarations).toEqual(expect.not.stringMatching(/dist\/|\/\*elided/));
    const user = `import { expectTypeOf as type } from 'expect-type';
      import type { Publisher } from 'rxjs-combine';
      import { byName, cached, forever, Offline, SignedOut } from './library';
      declare const request: Publisher<number, Offline | SignedOut>;
      type(new Offline({ retryIn: 1 }).name).toEqualTypeOf<'Offline'>();
      type(request.pipe(byName)).toEqualTypeOf<Publisher<number, SignedOut>>();
      type(cached(request)).toEqualTypeOf<Publisher<number, SignedOut>>();
      type(request.pipe(forever[1])).toEqualTypeOf<Publisher<number, SignedOut>>();
      type(request.pipe(forever[2])).toEqualTypeOf<Publisher<number, SignedOut>>();`;
    expect(check(compiler, user, { skipLibCheck: false }, { 'library.d.ts': declarations })).toEqual({
      status: 0,
      stdout: '',
    });
  });
});

it.each(['request.pipe(c.catchTags({ ', 'c.matchFailure(failure, { '])(
  'an editor suggests the tags after %p',
  (call) => {
    const text = `${prelude}\n${call}`;
    const names = inScratch({ 'main.ts': `${text}}` }, (folder) => {
      const service = ts.createLanguageService({
        ...ts.sys,
        useCaseSensitiveFileNames: () => true,
        getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.Node16, types: [] }),
        getScriptFileNames: () => [`${folder}/main.ts`],
        getScriptVersion: () => '',
        getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(ts.sys.readFile(file)),
        getDefaultLibFileName: ts.getDefaultLibFilePath,
      });
      return service
        .getCompletionsAtPosition(`${folder}/main.ts`, text.length, {})
        .entries.map(({ name }) => name);
    });
    expect(names.sort()).toEqual(['Offline', 'SignedOut']);
  },
);
