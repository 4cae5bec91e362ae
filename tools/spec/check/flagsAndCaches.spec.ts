// The rules `no-stuck-flag` and `no-cached-failure`. A comment at the end of a line marks each expected finding.
import { check, marksIn } from './projects';

const HEAD = `import * as rx from 'rxjs'; import { signal } from '@angular/core'; import { ignoreFailure } from 'rxjs-combine';
import { HttpClient } from '@angular/common/http'; import { overlay, progress, api } from './services';
declare const http: HttpClient, show: (value?: unknown) => void; const get = () => http.get<string>('/'); export const clicks = new rx.Subject<string>();`;

const SERVICES = `import * as rx from 'rxjs'; import { HttpClient, withInterceptors } from '@angular/common/http';
declare const http: HttpClient;
class Overlay { loading = false; show() { this.setLoading(true); } hide() { this.setLoading(false); } private setLoading(on: boolean) { this.loading = on; } }
export const overlay = new Overlay();
export const progress = { busy: new rx.BehaviorSubject(false) };
withInterceptors([(request, next) => next(request).pipe(rx.finalize(() => progress.busy.next(false)))]);
export const api = { quietly: () => http.get('/').pipe(rx.catchError(() => rx.EMPTY)), safely: () => http.get('/').pipe(rx.catchError(() => rx.of(null))) };`;

const STUCK = {
  'a field': `go() { this.loading = true; get().subscribe(() => this.loading = false); } // stuck`,
  'a signal': `on = signal(false); go() { this.on.set(true); get().subscribe(() => this.on.set(false)); } // stuck`,
  'a subject': `on = new rx.BehaviorSubject(false); go() { this.on.next(true); get().subscribe(() => this.on.next(false)); } // stuck`,
  'an error callback that does not reset it': `go() { this.loading = true; get().subscribe({ next: () => this.loading = false, error: show }); } // stuck`,
  'a reset in complete': `go() { this.loading = true; get().subscribe({ complete: () => this.loading = false }); } // stuck`,
  'a flag that starts set': `isSaving = true; rows = get().pipe(rx.tap(() => this.isSaving = false)); // stuck`,
  'a flag that a tap sets': `go() { clicks.pipe(rx.tap(() => this.loading = true), rx.switchMap(() => get().pipe(ignoreFailure()))).subscribe(() => this.loading = false); } // stuck`,
  'a reset in a method': `done() { this.loading = false; } go() { this.loading = true;\nget().subscribe(() => this.done()); } // stuck`,
  'a method that is passed on': `done = () => { this.loading = false; }; go() { this.loading = true;\nget().subscribe(this.done); } // stuck`,
  "a service's flag": `go() { overlay.show(); get().subscribe(() => overlay.hide()); } // stuck`,
  'a service that drops the failure': `go() { this.loading = true; api.quietly().subscribe({ next: () => this.loading = false }); } // stuck`,
  'a fallback behind the reset': `go() { this.loading = true; get().pipe(rx.tap(() => this.loading = false), rx.catchError(() => rx.of(''))).subscribe(); } // stuck`,
  'a handler of another request': `other() { get().subscribe({ error: () => this.loading = false }); }\ngo() { this.loading = true; get().subscribe(() => this.loading = false); } // stuck`,
  'an await': `async go() { this.loading = true; await rx.firstValueFrom(get()); this.loading = false; } // stuck`,

  'a variable at the top of a file': `} let busy = false; function done() { busy = false; } busy = true;\nget().subscribe(done); { // stuck`,

  'a source that cannot fail': `go() { this.loading = true; rx.timer(1).subscribe(() => this.loading = false); }`,
  'a fallback in the service': `go() { this.loading = true; api.safely().subscribe(() => this.loading = false); }`,
  'a default after a dropped failure': `go() { this.loading = true; api.quietly().pipe(rx.defaultIfEmpty(null)).subscribe(() => this.loading = false); }`,
  'complete after a dropped failure': `go() { this.loading = true; api.quietly().subscribe({ complete: () => this.loading = false }); }`,
  finalize: `go() { this.loading = true; get().pipe(rx.finalize(() => this.loading = false)).subscribe(() => this.loading = false); }`,
  'a teardown': `go() { this.loading = true; get().subscribe(() => this.loading = false).add(() => this.loading = false); }`,
  'an error callback': `go() { this.loading = true; get().subscribe(() => this.loading = false, () => this.loading = false); }`,
  "a handler's method": `fail() { this.loading = false; return rx.EMPTY; } go() { this.loading = true; get().pipe(rx.catchError(() => this.fail())).subscribe(() => this.loading = false); }`,
  'a second request in the error callback': `go() { this.loading = true; get().subscribe(() => this.loading = false, () => api.safely().subscribe(() => this.loading = false)); }`,
  'an interceptor': `go() { progress.busy.next(true); get().subscribe(() => progress.busy.next(false)); }`,
  'an endless retry': `go() { this.loading = true; get().pipe(rx.tap(() => this.loading = false), rx.retry({ delay: 1000 })).subscribe(); }`,
  'an error callback that starts again': `go() { this.loading = true; get().subscribe(() => this.loading = false, () => setTimeout(() => this.go())); }`,
  'a flag that is set after the request': `go() { get().pipe(rx.tap(() => this.loading = true), rx.delay(1)).subscribe(() => this.loading = false); }`,
  'a flag that is meant to stay': `isDirty = false; go() { this.isDirty = true; get().subscribe(() => this.isDirty = false); }`,
  'a flag that another branch sets': `wide = false; go(on: boolean) { if (on) this.wide = true; else get().subscribe(() => this.wide = false); }`,
  'a flag that is set for another reason': `wide = false; go(on: boolean) { if (on) { this.wide = true; } get().subscribe(() => this.wide = false); }`,
  'a flag of other work': `pending = false; later() { this.pending = true; } draw() { if (this.pending) this.pending = false; } go() { get().subscribe(() => this.draw()); }`,
  'a flag that is never set': `go() { get().subscribe(() => this.loading = false); }`,
  'an await with finally': `async go() { this.loading = true; try { await rx.firstValueFrom(get()); } finally { this.loading = false; } }`,
  'an await with catch': `async go() { this.loading = true; try { await rx.firstValueFrom(get()); } catch { show(); } this.loading = false; }`,
};

const CACHED = {
  publishReplay: `rows = get().pipe(rx.publishReplay(1), rx.refCount()); // cached`,
  'resetOnError: false': `rows = get().pipe(rx.share({ connector: () => new rx.ReplaySubject(1), resetOnError: false })); // cached`,
  'a field that is filled on first use': `rows?: rx.Observable<string>; all() { return (this.rows ??= get().pipe(rx.publishLast(), rx.refCount())); } // cached`,
  'a subject that is sent to again': `rows = new rx.ReplaySubject<string>(1); load() { get().subscribe({ next: (row) => this.rows.next(row), error: (e) => this.rows.error(e) }); } // cached`,

  shareReplay: `rows = get().pipe(rx.shareReplay(1));`,
  share: `rows = get().pipe(rx.share({ resetOnComplete: false }));`,
  'a selector': `rows = get().pipe(rx.publishReplay(1, Infinity, (shared) => shared));`,
  'a handler in front': `rows = api.safely().pipe(rx.publishReplay(1), rx.refCount());`,
  'a local variable': `go() { const rows = get().pipe(rx.publishReplay(1), rx.refCount()); return rows; }`,
  'a field that a failure clears': `rows?: rx.Observable<string>; all() { return (this.rows ??= get().pipe(rx.tap({ error: () => this.rows = undefined }), rx.publishReplay(1), rx.refCount())); }`,
  'a subject that is replaced': `rows = new rx.Subject<string>(); load() { get().subscribe({ next: (row) => this.rows.next(row), error: (e) => { this.rows.error(e); this.rows = new rx.Subject(); } }); }`,
  'a subject for one request': `rows = new rx.ReplaySubject<string>(1); constructor() { get().subscribe({ next: (row) => this.rows.next(row), error: (e) => this.rows.error(e) }); }`,
  'a subject that is never sent to': `rows = new rx.Subject<string>(); fail() { this.rows.error('no'); }`,
};

const cases = [...Object.entries(STUCK), ...Object.entries(CACHED)].map(([title, members], n) => ({
  title,
  name: `case${n}.ts`,
  text: `${HEAD}\nexport class Page { loading = false;\n${members}\n}`,
}));
let findings;

beforeAll(() => {
  const files = Object.fromEntries(cases.map(({ name, text }) => [name, text]));
  findings = check({ ...files, 'services.ts': SERVICES }).filter((finding) => /stuck|cached/.test(finding));
});

it.each(cases)('says what is marked for $title', ({ name, text }) => {
  expect(findings.filter((finding) => finding.startsWith(`${name}:`))).toEqual(marksIn({ [name]: text }));
});
