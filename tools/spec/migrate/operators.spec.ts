// What migrate does with the project's own operators, and with the entry points of RxJS for the network.
import { importsOf, migrated } from './projects';

it('declares an operator as TypedOperator where that compiles, and the failure then goes through it', () => {
  const { texts, stdout } = migrated({
    'operators.ts': `import { debounceTime, filter, map, MonoTypeOperatorFunction, OperatorFunction, pipe } from 'rxjs';

export function settled<T>(): MonoTypeOperatorFunction<T> {
  return (source) => source.pipe(debounceTime(1));
}
export const lengths = (): OperatorFunction<string, number> => pipe(filter((text) => text > ''), map((text) => text.length));
export const doubled: MonoTypeOperatorFunction<number> = map((n) => n * 2);
export class Rules {
  positive(): MonoTypeOperatorFunction<number> {
    return filter((n) => n > 0);
  }
}
`,
    'others.ts': `import { MonoTypeOperatorFunction, Observable, timeout } from 'rxjs';

declare const loose: any;
export const fails = <T>(): MonoTypeOperatorFunction<T> => (source) => source.pipe(timeout(1));
export const forgets = <T>(): MonoTypeOperatorFunction<T> => (source) => new Observable((to) => source.subscribe(to));
export const untyped = <T>(): MonoTypeOperatorFunction<T> => (source) => loose(source);
export const takes = (operator: MonoTypeOperatorFunction<1>) => operator as MonoTypeOperatorFunction<1>;
`,
    'app.ts': `import { Observable, throwError } from 'rxjs';
import { doubled, lengths, Rules, settled } from './operators';

const text = (): Observable<string> => throwError(() => new RangeError());
export const size: Observable<number> = text().pipe(settled(), lengths(), doubled, new Rules().positive());
`,
  });
  expect(texts['operators.ts'].match(/\w*Operator\w*<.*?>/g)).toEqual([
    'TypedOperator<T>',
    'TypedOperator<string, number>',
    'TypedOperator<number>',
    'TypedOperator<number>',
  ]);
  expect(importsOf(texts['operators.ts'], 'rxjs')).toEqual([]);
  expect(texts['others.ts']).not.toContain('TypedOperator');
  expect(importsOf(texts['others.ts'], 'rxjs-combine/rxjs')).toEqual(['timeout']);
  expect(texts['app.ts']).toContain('size: Publisher<number, RangeError>');
  expect(stdout).toContain('6 annotations');
});

it('keeps to one import in a file that takes names of the main entry from rxjs-combine/rxjs', () => {
  const { texts } = migrated({
    'app.ts': `import { Observable } from 'rxjs';
import { catchTags, fail, of, taggedError } from 'rxjs-combine/rxjs';

export class Offline extends taggedError('Offline')<{ retryIn: number }> {}
export const load = (): Observable<number> => fail(new Offline({ retryIn: 1 }));
export const safe: Observable<number> = load().pipe(catchTags({ Offline: () => of(0) }));
`,
  });
  expect(texts['app.ts']).toContain('load = (): Publisher<number, Offline>');
  expect(texts['app.ts']).toContain('safe: Publisher<number, never>');
  expect(texts['app.ts']).not.toContain("'rxjs-combine';");
});

it('moves the imports of rxjs/fetch and rxjs/webSocket', () => {
  const { texts } = migrated({
    'app.ts': `import { Observable } from 'rxjs';
import { fromFetch } from 'rxjs/fetch';
import { webSocket, WebSocketSubject, WebSocketSubjectConfig } from 'rxjs/webSocket';

const config: WebSocketSubjectConfig<string> = { url: '/' };
export const sockets: WebSocketSubject<string>[] = [webSocket(config), new WebSocketSubject(config)];
export const response: Observable<Response> = fromFetch('/');
export const text = fromFetch('/', { selector() { throw new Error(); } });
`,
  });
  expect(importsOf(texts['app.ts'], 'rxjs-combine/fetch')).toEqual(['fromFetch']);
  expect(importsOf(texts['app.ts'], 'rxjs-combine/webSocket')).toHaveLength(3);
  expect(texts['app.ts']).toMatch(/response: Publisher<Response, .*AbortError/);
});

it.each([
  ['a throw in its deserializer', "webSocket({ url: '/', deserializer() { throw new Error(); } })"],
  [
    'a throw in a filter of multiplex',
    "webSocket('/').multiplex(String, String, () => { throw new Error(); })",
  ],
  ['a test with instanceof', 'globalThis instanceof WebSocketSubject'],
])('leaves the import of a socket alone where %s would behave differently', (_, code) => {
  const name = /webSocket|WebSocketSubject/.exec(code)[0];
  const { texts } = migrated({
    'app.ts': `import { ${name} } from 'rxjs/webSocket';\nexport const result = ${code};\n`,
  });
  expect(importsOf(texts['app.ts'], 'rxjs/webSocket')).toEqual([name]);
});
