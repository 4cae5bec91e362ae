// A project that uses a library which the tools know nothing of.
import { config } from '../support/command';

/** Without the DOM's declarations, a run of the command takes half as long. */
export const smallConfig = (more = {}) => config(more, { lib: ['ES2022'] });

export const ACME = {
  'node_modules/@acme/api/package.json': '{ "name": "@acme/api", "types": "index.d.ts" }',
  'node_modules/@acme/api/index.d.ts': `import type { MonoTypeOperatorFunction, Observable } from 'rxjs';
export declare class Client {
  events: Observable<string>;
  send(text: string): Observable<string>;
}
export declare function logErrors<T>(): MonoTypeOperatorFunction<T>;
export declare function orDefault<T>(value: T): MonoTypeOperatorFunction<T>;
`,
};

/** Line 4 has an error, line 5 has none, and line 6 has an unhandled failure. */
export const USES_ACME = `import { Client, logErrors, orDefault } from '@acme/api';
import { switchMap } from 'rxjs';
const client = new Client();
client.events.pipe(switchMap((text) => client.send(text).pipe(logErrors()))).subscribe();
client.events.pipe(switchMap((text) => client.send(text).pipe(orDefault('')))).subscribe();
client.send('').subscribe();
`;
