// What check makes of libraries' versions and options. tools/spec/package/libraries holds the same facts against the real ones.
import { examine } from '../../cli/check';
import { inScratch } from '../../../spec/support/scratch';
import { describeCases } from './marks';
import { check, compilerOptions, marksIn } from './projects';

const installed = (name, version, declarations = 'export {};') => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({ name, version, types: 'index.d.ts' }),
  [`node_modules/${name}/index.d.ts`]: `import type { Observable } from 'rxjs'; ${declarations}`,
});

const apollo = (version, clientVersion) => ({
  ...installed('@apollo/client', clientVersion),
  ...installed(
    'apollo-angular',
    version,
    `export declare function gql(text: TemplateStringsArray, ...parts: unknown[]): object;
     export declare class QueryRef { valueChanges: Observable<object> }
     export declare class ApolloBase {
       query(options: object): Observable<object>;
       mutate(options: object): Observable<object>;
       watchQuery(options: object): QueryRef;
     }`,
  ),
});

const PRELUDE = `import { interval, switchMap } from 'rxjs'; import { ApolloBase, gql } from 'apollo-angular';
  declare const apollo: ApolloBase, query: object, flag: boolean; const live = interval(1);`;

function resultOf(files) {
  return inScratch({ 'tsconfig.json': JSON.stringify({ compilerOptions }), ...files }, (folder) => {
    const { findings, streams, gaps } = examine({
      projects: [`${folder}/tsconfig.json`],
      paths: [],
      pedantic: false,
    });
    return {
      findings: findings.map(({ place, rule }) => `app.ts:${place.line} ${rule}`),
      unknown: streams.filter(({ unknown }) => unknown.length > 0).length,
      notes: gaps.map(({ text }) => text),
    };
  });
}

function expectMarks(library, code) {
  const files = { 'app.ts': PRELUDE + code };
  expect(resultOf({ ...library, ...files })).toEqual({ findings: marksIn(files), unknown: 0, notes: [] });
}

describe('versions', () => {
  const WATCH = 'live.pipe(switchMap(() => apollo.watchQuery({ query }).valueChanges)).subscribe();';

  it('a watched query fails in Apollo Client 3, and not in 4', () => {
    expectMarks(apollo('8.0.2', '3.13.1'), `${WATCH} // fatal`);
    expectMarks(apollo('14.2.0', '4.2.3'), WATCH);
  });

  it.each([
    ['15.0.0-next.1', '4.2.3', '15 with @apollo/client 4'],
    ['14.2.0', '5.0.0', '14 with @apollo/client 5'],
    ['2.6.0', '3.4.0', '2 with @apollo/client 3'],
  ])('apollo-angular %s with Apollo Client %s is not known, and a note says so', (version, client, text) => {
    expect(resultOf({ ...apollo(version, client), 'app.ts': PRELUDE + WATCH })).toEqual({
      findings: [],
      unknown: 1,
      notes: [
        `apollo-angular ${text} is installed, so its streams count as not known. Its model was run on version 4 to 11 with @apollo/client 3, and 12 to 14 with @apollo/client 4.`,
      ],
    });
  });

  const withVersion = (version) =>
    resultOf({
      ...installed('@angular/common', version, 'export declare class HttpClient { get(): Observable<1> }'),
      ...installed('@angular/core', version, 'export declare function toObservable(): Observable<1>;'),
      ...installed('@nestjs/cqrs', version, 'export type ISaga = (events: Observable<1>) => unknown;'),
      'app.ts': `import { interval, switchMap, throwError } from 'rxjs'; import { HttpClient } from '@angular/common';
        import { toObservable } from '@angular/core'; import type { ISaga } from '@nestjs/cqrs';
        interval(1).pipe(switchMap(() => new HttpClient().get())).subscribe();
        toObservable().pipe(switchMap(() => throwError(() => 1))).subscribe({ error() {} });
        export const saga: ISaga = (events) => events.pipe(switchMap(() => throwError(() => 1)));`,
    });

  it('the same holds for the methods, functions and roles of any library', () => {
    expect(withVersion('99.0.0')).toEqual({
      findings: [],
      unknown: 3,
      notes: ['@angular/common', '@angular/core', '@nestjs/cqrs'].map((name) =>
        expect.stringContaining(`${name} 99 is installed`),
      ),
    });
  });

  it.each([undefined, '0.0.0-PLACEHOLDER'])('a package of version %s counts as the latest', (version) => {
    expect(withVersion(version)).toEqual({
      findings: [3, 4, 5].map((line) => `app.ts:${line} no-fatal-failure`),
      unknown: 0,
      notes: [],
    });
  });
});

describe('Apollo', () => {
  it('a query cannot fail if every field of its operation is local', () =>
    expectMarks(
      apollo('11.0.0', '3.14.0'),
      `const watch = (query: object) => apollo.watchQuery({ query }).valueChanges;
      watch(gql\`{ page @client }\`).subscribe();
      watch(gql\`query A($id: ID = "}") { a: user(id: { b: $id }) @client { name } b @include(if: true) @client }\`).subscribe();
      watch(gql\`fragment F on User { name query { id } } query { user @client { ...F } } \${query}\`).subscribe();
      apollo.mutate({ mutation: gql\`mutation Set { set(page: 1) @client }\` }).subscribe();
      watch(gql\`{ page @client rows }\`).subscribe(); // unhandled
      watch(gql\`{ rows { isChosen @client } }\`).subscribe(); // unhandled
      watch(gql\`{ page @client ...Rows }\`).subscribe(); // unhandled
      watch(gql\`{ page @client \${query} }\`).subscribe(); // unhandled
      watch(gql\`{ rows(text: "@client") @clientele }\`).subscribe(); // unhandled
      watch(flag ? query : gql\`{ page @client }\`).subscribe(); // unhandled`,
    ));

  it("in version 4, a request cannot fail if its error policy, or else the client's, emits errors", () =>
    expectMarks(
      apollo('14.2.0', '4.2.3'),
      `export const defaultOptions = { mutate: { errorPolicy: 'all' }, watchQuery: { errorPolicy: 'all' } };
      const errorPolicy = 'all';
      live.pipe(switchMap(() => apollo.query({ query, errorPolicy }))).subscribe();
      live.pipe(switchMap(() => apollo.query({ query }))).subscribe(); // fatal
      apollo.query({ query, errorPolicy: flag ? 'all' : 'none' }).subscribe(); // unhandled
      apollo.mutate({ mutation: query }).subscribe();
      apollo.mutate({ mutation: query, errorPolicy: 'none' }).subscribe(); // unhandled`,
    ));

  it('in version 3, it fails whatever its error policy is', () =>
    expectMarks(
      apollo('11.0.0', '3.14.0'),
      `apollo.query({ query, errorPolicy: 'all' }).subscribe(); // unhandled`,
    ));
});

it("a throw in a saga's callback is reported only with --pedantic, as on an interval", () => {
  const files = {
    'nest.d.ts': `declare module '@nestjs/cqrs' { export function Saga(): (...args: unknown[]) => void; }`,
    'app.ts': `import { Saga } from '@nestjs/cqrs'; import { catchError, interval, map, type Observable } from 'rxjs';
      const command = () => { throw new Error('No such order'); };
      interval(1).pipe(map(command)).subscribe(); // unhandled
      export class Sagas {
        @Saga() ordered = (events: Observable<object>) => events.pipe(map(command)); // unhandled
        @Saga() paid = (events: Observable<object>) => events.pipe(map(command), catchError((_, all) => all));
      }`,
  };
  expect(check(files, true)).toEqual(marksIn(files));
  expect(check(files)).toEqual([]);
});

describeCases({
  'a function that a ComponentStore has made subscribes to a request, however it is reached': `
    import { ComponentStore } from '@ngrx/component-store';
    const local = new ComponentStore({});
    local.updater((state, _: object) => state)(get()); // unhandled
    local.effect((input: Observable<object>) => input)(get()); // unhandled
    const made = () => local.updater((state, _: object) => state);
    made()(get()); // unhandled
    const renamed = made();
    renamed(get()); // unhandled
    renamed(safe());
    renamed({});
    const load = (into: (rows: Observable<object>) => void) => into(get()); // unhandled
    load(renamed);`,
  'polling that stops itself may be built in a helper': `
    const pollUntil = (stop: Observable<void>) => rx.timer(0, 1).pipe(switchMap(get), rx.takeUntil(stop));
    export class Jobs {
      stop = new rx.Subject<void>(); destroyed = new rx.Subject<void>();
      polled = interval(1).pipe(rx.takeUntil(this.stop), switchMap(get));
      poll() { return rx.timer(0, 1).pipe(switchMap(get), rx.takeUntil(this.stop)); }
      bare() { return rx.timer(0, 1).pipe(switchMap(get)); }
      wrapped() { return this.bare().pipe(this.untilStopped()); }
      untilStopped() { return rx.takeUntil<any>(this.stop); }
      tapped() { return interval(1).pipe(switchMap(get), rx.tap((job) => job.done && this.stop.next()), rx.takeUntil(this.stop)); }
      restarted() { this.stop.next(); return interval(1).pipe(switchMap(get), rx.takeUntil(this.stop)); } // error
      endless() { return interval(1).pipe(switchMap(get), rx.takeUntil(this.destroyed)); } // error
      start() {
        this.poll().subscribe({ next: (job) => job.done && this.stop.next(), error() {} });
        this.poll().subscribe((job) => job.done && this.stop.next()); // unhandled
        this.polled.subscribe({ next: () => this.stop.next(), error() {} });
        this.wrapped().subscribe({ next: () => this.stop.next(), error() {} });
        get().pipe(switchMap(() => this.poll())).subscribe({ next: () => this.stop.next(), error() {} });
        pollUntil(this.stop.asObservable()).subscribe({ next: () => this.stop.next(), error() {} });
        this.tapped().subscribe({ error() {} });
        this.restarted().subscribe({ error() {} });
        this.endless().subscribe({ next: () => this.stop.next(), error() {} });
      }
    }`,
});
