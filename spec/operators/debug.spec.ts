import { Session } from 'node:inspector';
import * as c from 'rxjs-combine';
import { bug, eventsOf, throwBug } from '../support/events';
import { takeReported } from '../support/unhandled';

const broken = c.fail(new c.Defect(bug));

it.each([
  [c.just(1), ['subscribe', 'next 1', 'complete']],
  [c.fail('x'), ['subscribe', 'error x']],
  [c.never(), ['subscribe', 'cancel']],
  [broken, ['subscribe']],
])('handleEvents sees each event once, and a cancel only before the ending', (source, expected) => {
  const log = [];
  const handlers = ['subscribe', 'next', 'error', 'complete', 'cancel'].map((name) => [
    name,
    (...args) => log.push([name, ...args].join(' ')),
  ]);
  source
    .pipe(c.handleEvents(Object.fromEntries(handlers)))
    .subscribe({ error: () => {} })
    .unsubscribe();
  expect(log).toEqual(expected);
});

it('handleEvents reports a throw from cancel, and still cancels', async () => {
  const subject = c.passthroughSubject();
  subject
    .pipe(c.handleEvents({ cancel: throwBug }))
    .subscribe()
    .unsubscribe();
  expect([subject.observed, (await takeReported()).map(c.isDefect)]).toEqual([false, [true]]);
});

it('print logs every kind of event', () => {
  const lines = [];
  const sources = [c.record([{ a: 1 }], c.failure(new RangeError('far'))), broken, c.never()];
  for (const source of sources)
    source
      .pipe(c.print('p', (line) => lines.push(line)))
      .subscribe({ error: () => {} })
      .unsubscribe();
  expect(lines.filter((line) => line !== 'p: receive subscription')).toEqual([
    'p: receive value: ({"a":1})',
    'p: receive error: (RangeError: far)',
    'p: receive defect: (bug)',
    'p: receive cancel',
  ]);
});

it.each([
  [c.sequence([1, 2, 3]).pipe(c.breakpoint({ next: (n) => n > 1 })), 2],
  [c.fail('x').pipe(c.breakpoint({ subscribe: () => true, error: (e) => e === 'x' })), 2],
  [c.just(1).pipe(c.breakpoint({ complete: () => true }), c.breakpoint()), 1],
  [c.just(1).pipe(c.breakpointOnError()), 0],
  [c.fail('x').pipe(c.breakpointOnError()), 1],
  [broken.pipe(c.breakpointOnError()), 1],
])('a breakpoint pauses an attached debugger when its condition holds', (publisher, expected) => {
  const session = new Session();
  let pauses = 0;
  session.connect();
  session.on('Debugger.paused', () => pauses++);
  session.post('Debugger.enable');
  eventsOf(publisher);
  session.disconnect();
  expect(pauses).toBe(expected);
});
