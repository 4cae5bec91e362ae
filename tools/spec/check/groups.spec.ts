// The groups of `groupBy` and the windows of `window…`. What `check` says is held against a run on the real RxJS.
import { describeCases } from './marks';
import { check } from './projects';
import { ruleFor, verdictOn, WORLD } from './world';

const SPLITS = [
  'rx.groupBy(() => 1)',
  'rx.groupBy(() => 1, { duration: () => rx.timer(50) })',
  'rx.groupBy(() => 1, undefined, () => rx.timer(50))',
  'rx.windowCount(1)',
  'rx.windowTime(100)',
];
const PARTS = [
  'part.pipe(rx.switchMap(get))',
  'part.pipe(rx.switchMap(get), ignore)',
  'part.pipe(rx.switchMap(() => get().pipe(ignore)))',
];
const streams = SPLITS.flatMap((split) =>
  PARTS.map((part) => `clicks.pipe(${split}, rx.mergeMap((part) => ${part}))`),
);

it('says what happens when a request fails inside a group or a window', () => {
  const prelude = `import * as rx from 'rxjs'; import { clicks, http } from './world';
    const get = () => http.get('/'), ignore = rx.catchError<unknown, typeof rx.EMPTY>(() => rx.EMPTY);`;
  const files = Object.fromEntries(
    streams.map((stream, n) => [`s${n}.ts`, `${prelude}\n${stream}.subscribe();`]),
  );
  const findings = check({ ...files, 'world.ts': WORLD });
  expect(streams.map((stream, n) => [stream, ruleFor(findings, `s${n}.ts`)])).toEqual(
    streams.map((stream, n) => [stream, verdictOn(files, `s${n}.ts`)]),
  );
});

const resultOf = describeCases({
  'the error is inside the group, because a handler around the group does not save its key': `
    clicks.pipe(rx.groupBy(String), rx.mergeMap((group) =>
      group.pipe(switchMap(get)), // error
    )).subscribe();
    clicks.pipe(rx.groupBy(String), rx.mergeMap((group) =>
      group.pipe(switchMap(get), catchError(() => EMPTY)), // error
    )).subscribe();
    clicks.pipe(switchMap(() => interval(1).pipe(rx.groupBy(String), rx.mergeMap((group) =>
      group.pipe(switchMap(get), catchError(() => EMPTY)), // warning
    )))).subscribe();
    clicks.pipe(rx.groupBy(String), rx.map((group) => group.pipe(switchMap(get), catchError(() => EMPTY))), rx.mergeAll()).subscribe(); // error
    of(1, 2).pipe(rx.groupBy(String), rx.mergeMap((group) => group.pipe(switchMap(get)))).subscribe({ error() {} });`,
  'a group and a window are known sources': `
    clicks.pipe(rx.groupBy(String), rx.mergeAll()).subscribe();
    clicks.pipe(rx.window(interval(1)), rx.mergeMap((part) => part.pipe(rx.toArray()))).subscribe();`,
});

it('counts no group and no window as a source that is not known', () => {
  expect(resultOf('a group and a window are known sources').streams.map(({ unknown }) => unknown)).toEqual([
    [],
    [],
  ]);
});
