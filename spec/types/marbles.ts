import { expectTypeOf as type } from 'expect-type';
import * as rx from 'rxjs';
import type { Publisher, Result } from 'rxjs-combine';
import { drawMarbles, runMarbles, runMarblesAsync } from 'rxjs-combine/testing';
import type { MarbleEvent, MarbleHelpers, MarblePublisher, Recording } from 'rxjs-combine/testing';
import { A, numbers } from './fixtures';

declare const plain: rx.Observable<number>;
declare const pages: Publisher<{ id: number; rows: Publisher<number, A>[] }, never>;
declare const diagrams: string[];
declare const tests: ((helpers: MarbleHelpers) => void)[];

runMarbles(({ cold, expectPublisher, observe, oneOf, at }) => {
  const recording = observe(numbers);
  type(recording).toEqualTypeOf<Recording<number, A>>();
  type(recording.values).toEqualTypeOf<readonly number[]>();
  type(recording.events).toEqualTypeOf<readonly MarbleEvent<number, A>[]>();
  type(recording.completion).toEqualTypeOf<Result<void, A> | undefined>();
  type(observe(plain)).toEqualTypeOf<Recording<number, unknown>>();
  type(drawMarbles({ recording, plain: observe(plain) })).toEqualTypeOf<string>();
  // @ts-expect-error a stream is no recording
  drawMarbles({ numbers });

  type(oneOf(1, 2)).toEqualTypeOf<1 | 2>();
  type(oneOf(...diagrams)).toEqualTypeOf<string>();
  oneOf([1], [1, 2]) satisfies number[];
  type(cold(oneOf('-a|', '--a|'))).toEqualTypeOf<MarblePublisher<string, never>>();
  type(cold(oneOf('-a|', '-#'), { a: 1 })).toEqualTypeOf<MarblePublisher<number, 'error'>>();
  type(cold(oneOf('-a|', '-#'), { a: 1 }, 'offline')).toEqualTypeOf<MarblePublisher<number, 'offline'>>();
  type(cold(diagrams[0])).toEqualTypeOf<MarblePublisher<string, never>>();

  at('a', { a: () => 1 });
  expectPublisher(numbers).toEqual(plain);
  expectPublisher(plain.pipe(rx.windowCount(2))).toBe('a', { a: cold('x|', { x: 1 }) });
  expectPublisher(plain.pipe(rx.groupBy((n) => n % 2))).toBe('a', { a: cold('x#', { x: 1 }) });
  expectPublisher(pages).toBe('a', { a: { id: 1, rows: [cold('x', { x: 1 })] } });
  // @ts-expect-error the values of an inner stream are checked
  expectPublisher(plain.pipe(rx.groupBy((n) => n % 2))).toBe('a', { a: cold('x|', { x: '1' }) });
  // This is the shape of Jasmine's matchers.
  const matcher = { asymmetricMatch: (_: unknown, util: { equals(): boolean }) => util.equals() };
  expectPublisher(numbers).toBe('a', { a: matcher });
});

tests.forEach(runMarbles);
runMarbles(tests[0], { maxRuns: 5 });

type(
  runMarblesAsync(async ({ flush }) => {
    type(flush()).toEqualTypeOf<Promise<void>>();
  }),
).toEqualTypeOf<Promise<void>>();
// A test that is written for runMarbles can be run either way.
void runMarblesAsync(tests[0]);
