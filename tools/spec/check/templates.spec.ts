// Streams and functions that pass through Angular's templates, which the real compiler parses.
import { angularCompilerFor } from '../../analysis/angular/angularCompiler';
import { describeCases } from './marks';

/** A component that sends a request for each value of its input. The mark is on the line of its `switchMap`. */
const child = (selector, mark = '') =>
  `@ng.Component({ selector: '${selector}', template: '' }) class C${selector.replace(/\W/g, '')} { @ng.Input() source!: Observable<unknown>; start() { this.source.pipe(switchMap(get)).subscribe({ error() {} }); } } ${mark}`;

const resultOf = describeCases(
  {
    'a long-lived stream is followed into every kind of input': `
      @ng.Component({ selector: 'a-child', template: '', inputs: ['listed: other', { name: 'described' }] })
      class Child {
        @ng.Input() plain!: Observable<unknown>;
        @ng.Input('renamed') aliased!: Observable<unknown>;
        @ng.Input({ alias: 'optional' }) withOptions?: Observable<unknown>;
        @ng.Input() short!: Observable<unknown>;
        @ng.Input() unbound: Observable<unknown> = of(1);
        @ng.Input({ transform: () => of(1) }) transformed!: Observable<unknown>;
        signal = ng.input<Observable<unknown>>(of(1));
        required = ng.input.required<Observable<unknown>>({ alias: 'needed' });
        twoWay = ng.model.required<Observable<unknown>>();
        listed!: Observable<unknown>; described!: Observable<unknown>; notAnInput: Observable<unknown> = of(1);
        @ng.Input() set setter(source: Observable<unknown>) { source.pipe(switchMap(get)).subscribe(); } // error
        start() {
          this.plain.pipe(switchMap(get)); // error
          this.aliased.pipe(switchMap(get)); // error
          this.withOptions?.pipe(switchMap(get)); // error
          this.signal().pipe(switchMap(get)); // error
          this.required().pipe(switchMap(get)); // error
          this.twoWay().pipe(switchMap(get)); // error
          this.listed.pipe(switchMap(get)); // error
          this.described.pipe(switchMap(get)); // error
          rx.merge(this.short, this.unbound, this.notAnInput, this.transformed).pipe(switchMap(get));
        }
      }
      @ng.Component({ template: \`<a-child [plain]="live" [renamed]="live" [optional]="live" [short]="once" [signal]="live" [needed]="live"
        [(twoWay)]="live" [other]="live" [described]="live" [setter]="live" [notAnInput]="live" [transformed]="live" /> <other-tag [short]="live" />\` })
      class Parent { live = clicks; once = of(1); }`,
    'a function that makes a request is followed into an input': `
      @ng.Component({ selector: 'b-list', template: '' })
      class List {
        @ng.Input() load!: () => Observable<unknown>;
        @ng.Input() bound!: () => Observable<unknown>;
        @ng.Input() guarded!: () => Observable<unknown>;
        @ng.Input() options!: { load: () => Observable<unknown> };
        @ng.Input() request: any;
        signal = ng.input.required<() => Observable<unknown>>();
        a = clicks.pipe(switchMap(() => this.load())); // error
        b = clicks.pipe(switchMap(() => this.bound())); // error
        c = clicks.pipe(switchMap(() => this.guarded()));
        d = clicks.pipe(switchMap(() => this.options.load())); // error
        e = clicks.pipe(switchMap(() => this.signal()())); // error
        start() { this.request.subscribe(); } // unhandled
      }
      class Api { rows() { return get(); } }
      @ng.Component({ templateUrl: './pages/list.html' })
      class Page { load = () => get(); guarded = safe; constructor(public api: Api) {} }`,
    "one parent's stream is not combined with another's request": `
      @ng.Directive()
      abstract class Base { @ng.Input() keys!: Observable<unknown>; }
      @ng.Component({ selector: 'c-table', template: '' })
      class Table extends Base {
        @ng.Input() load!: () => Observable<unknown>;
        @ng.Input() save!: () => Observable<unknown>;
        start() {
          this.keys.pipe(switchMap(this.load)).subscribe({ error() {} });
          this.keys.pipe(switchMap(this.save)).subscribe({ error() {} }); // error
        }
      }
      @ng.Component({ template: '<c-table [keys]="live" [load]="safe" [save]="get" /> <c-table [keys]="once" [load]="get" [save]="safe" />' })
      class Parent { live = clicks; once = of(1); get = get; safe = safe; }`,
    'a stream is followed through template variables, other components and the async pipe': `
      ${['d-let', 'd-if', 'd-for', 'd-ng-if', 'd-ng-for', 'd-choice', 'd-call', 'd-inner', 'd-deferred', 'd-keyed'].map((selector) => child(selector, '// error')).join('\n')}
      ${['d-shadowed', 'd-reference', 'd-comment', 'd-piped'].map((selector) => child(selector)).join('\n')}
      @ng.Component({ selector: 'd-outer', template: '<d-inner [source]="source" /> <d-outer [source]="source" />' })
      class Outer { @ng.Input() source!: Observable<unknown>; }
      @ng.Component({ template: \`
        @let named = live; <d-let [source]="named" />
        @if (holders | async; as holder) { <d-if [source]="holder.changes" /> }
        @for (item of list; track item) { <d-for [source]="item" /> }
        <p *ngIf="holders | async as holder"><d-ng-if [source]="holder?.changes" /></p>
        <d-ng-for *ngFor="let item of list" [source]="item" />
        <d-choice [source]="(flag ? once : $any(live))!" /> <d-call [source]="pick(live)" /> <d-outer [source]="this.live" />
        @defer { @switch (1) { @case (1) { <d-deferred [source]="live" /> } } } <d-keyed [source]="list[0]" />
        @for (live of short; track live) { <d-shadowed [source]="live" /> }
        <ng-template let-live><d-reference [source]="live" /></ng-template>
        <!-- <d-comment [source]="live" /> --> <d-piped [source]="live | limited" />\` })
      class Parent {
        live = clicks; once = of(1); list = [clicks]; short = [of(1)]; holders = of({ changes: clicks });
        pick(source: Observable<unknown>) { return source; }
      }`,
    'a directive is found by its attribute': `
      @ng.Directive({ selector: 'input[eSave]:not([readonly]), [eEach]' })
      class Save {
        @ng.Input() eSave!: () => Observable<unknown>;
        @ng.Input() eEach!: Observable<unknown>;
        a = clicks.pipe(switchMap(() => this.eSave())); // error
        b = () => this.eEach.pipe(switchMap(get)); // error
      }
      @ng.Component({ template: '<input [eSave]="save"> <p *eEach="live"></p>' })
      class Parent { live = clicks; save = get; }`,
    'the async pipe consumes any expression': `
      class Api {
        rows = clicks.pipe(switchMap(get)); // error
        search = (text: string) => clicks.pipe(switchMap(get)); // error
        unused = clicks.pipe(switchMap(get));
        first = rx.merge(this.rows, this.search(''), this.unused).pipe(rx.take(1));
      }
      class Base {
        inherited = clicks.pipe(switchMap(get)); // error
        once = this.inherited.pipe(rx.take(1));
      }
      @ng.Component({ template: \`{{ (api.rows | async)?.length }} <p [title]="api.search('a') | async"></p>
        @if (inherited | async) {} <!-- {{ api.unused | async }} -->\` })
      class Page extends Base { api = new Api(); }`,
    "a stream is followed through the project's own pipes": `
      abstract class Identity { transform(source: Observable<unknown>) { return source; } }
      @ng.Pipe({ name: 'fSame' }) class Same extends Identity {}
      @ng.Pipe({ name: 'fTake' }) class Take { transform(source: Observable<unknown>, count: number) { return source.pipe(rx.take(count)); } }
      ${child('f-same', '// error')}
      ${child('f-one')}
      ${child('f-many', '// error')}
      @ng.Component({ template: '<f-same [source]="live | fSame" /> <f-one [source]="live | fTake: 1" /> <f-many [source]="live | fSame | fTake: 9" />' })
      class Parent { live = clicks; }`,
    'a stream is followed from a parent that does not import the child': `
      ${child('g-child', '// error')}`,
    'a template that does not parse still shows what it subscribes to': `
      @ng.Component({ template: '</div> {{ rows | async }}' })
      class Page {
        rows = clicks.pipe(switchMap(get)); // error
        first = this.rows.pipe(rx.take(1));
      }`,
  },
  {
    'pages/parent.ts': `
      import { Component } from '@angular/core'; import { interval } from 'rxjs';
      @Component({ template: '<g-child [source]="live" />' }) export class Parent { live = interval(1); }`,
    'pages/list.html': `<b-list [load]="load" [bound]="api.rows.bind(api)" [guarded]="guarded"\r
      [options]="{ load: load }" [request]="api.rows()" [signal]="load"></b-list>`,
  },
);

it('knows the source of a stream that comes in through an input', () => {
  const { streams } = resultOf('a function that makes a request is followed into an input');
  expect(streams.flatMap(({ unknown }) => unknown)).toEqual([]);
});

it('finds no compiler where none is installed', () => {
  expect(angularCompilerFor({ fileName: '/nowhere/page.ts' } as never)).toBeUndefined();
});
