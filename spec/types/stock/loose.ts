// Stock code that must keep its types with `strict` off.
import * as rx from 'rxjs';

declare const numbers: rx.Observable<number>;
declare const texts: rx.Observable<string>;

rx.zip(numbers, texts.pipe(rx.take(1))).subscribe(([, s]) => s.length);
rx.combineLatest([numbers, texts.pipe(rx.take(1))]).subscribe(([, s]) => s.length);
rx.forkJoin([numbers, texts.pipe(rx.take(1), rx.delay(1))]).subscribe(([, s]) => s.length);
rx.forkJoin({ numbers, s: texts.pipe(rx.first()) }).subscribe(({ s }) => s.length);
rx.merge(texts, texts.pipe(rx.share())).subscribe((s) => s.length);
numbers.pipe(rx.withLatestFrom(texts.pipe(rx.take(1)))).subscribe(([, s]) => s.length);
numbers.pipe(rx.switchMap(() => texts.pipe(rx.take(1)))).subscribe((s) => s.length);
