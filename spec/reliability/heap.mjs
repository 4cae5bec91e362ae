// Prints how many bytes each kind of cycle leaves on the heap when it runs 1,000,000 times. Needs --expose-gc.
import * as rx from 'rxjs';
import * as c from 'rxjs-combine';

function subscribeAndCancel(publisher) {
  c.sink(publisher, rx.noop);
  return () => c.sink(publisher, rx.noop).unsubscribe();
}

function feed(operator) {
  const subject = c.passthroughSubject();
  c.sink(subject.pipe(operator, c.map(rx.identity)), rx.noop);
  return (n) => subject.next(n);
}

/** Each cycle drops the connection, and ends the wait that follows. */
function reconnect(options) {
  let connection;
  const ready = c.passthroughSubject();
  const source = c.create((subscriber) => void (connection = subscriber));
  c.sink(source.pipe(c.retryForever({ delay: () => ready, emit: rx.identity, ...options })), rx.noop);
  return (n) => (connection.error(n), ready.next());
}

const kept = [];
const cycles = {
  leak: (n) => kept.push(n),
  subject: subscribeAndCancel(c.passthroughSubject()),
  future: subscribeAndCancel(c.future(rx.noop)),
  share: subscribeAndCancel(c.passthroughSubject().pipe(c.share({ replay: 1 }))),
  flatMap: feed(c.flatMap(c.just)),
  flatMapLatest: feed(c.flatMapLatest(c.never)),
  flatMapLoadable: feed(c.flatMapLoadable((n) => (n % 2 ? c.just(n) : c.fail(n)))),
  retryForeverAfterStream: reconnect(),
  retryForeverAfterTimer: reconnect({ delay: 0, scheduler: rx.queueScheduler }),
  stockMergeMap: feed(rx.mergeMap((n) => c.just(n).pipe(c.map(rx.identity)))),
  receiveOn: feed(c.receiveOn(rx.queueScheduler)),
};

const heap = () => (globalThis.gc(), process.memoryUsage().heapUsed);
const growth = Object.entries(cycles).map(([name, cycle]) => {
  const before = heap();
  for (let n = 0; n < 1_000_000; n++) cycle(n);
  return [name, heap() - before];
});
console.log(JSON.stringify(Object.fromEntries(growth)));
