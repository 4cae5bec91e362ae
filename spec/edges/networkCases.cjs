// What `fromFetch` and `webSocket` do against a real server. The same cases run in Node and in browsers, with RxJS's own
// functions and with the typed ones.
const rx = require('rxjs');
const { isDefect } = require('rxjs-combine');

const bug = new RangeError('bug');
const throwBug = () => {
  throw bug;
};

/** Names an error by the member of the failure type that it is. */
function kindOf(error) {
  if (isDefect(error)) return `Defect of ${kindOf(error.cause)}`;
  if (error === bug) return 'the bug';
  if (error instanceof DOMException) return `DOMException ${error.name}`;
  // Which of the two events comes first depends on the platform.
  return ['error', 'close'].includes(error.type) ? 'Event' : error.name;
}

const eventsOf = (source) =>
  rx.lastValueFrom(
    source.pipe(
      rx.endWith('|'),
      rx.catchError((error) => [kindOf(error)]),
      rx.toArray(),
    ),
  );

/** Sends the messages once the socket has a subscriber. */
const sending = (socket, ...messages) =>
  rx.merge(
    socket,
    rx.defer(() => (messages.forEach((message) => socket.next(message)), rx.EMPTY)),
  );

const statusOf = rx.map((response) => response.status);

/** For each case: the stream, its events in RxJS, and its events in the typed entry point if they differ. */
const casesFor = ({ fromFetch, webSocket }, http, ws = http.replace('http', 'ws')) => ({
  'a response': [
    () => fromFetch(`${http}/200`, { method: 'PUT' }).pipe(rx.mergeMap((response) => response.text())),
    ['PUT', '|'],
  ],
  'a bad status': [() => fromFetch(new Request(`${http}/503`)).pipe(statusOf), [503, '|']],
  'a server that hangs up': [() => fromFetch(`${http}/hang-up`), ['TypeError']],
  'a bad URL for fetch': [() => fromFetch('http://['), ['TypeError']],
  'a signal that has aborted with a reason': [
    () => fromFetch(`${http}/200`, { signal: AbortSignal.abort(bug) }),
    ['DOMException AbortError'],
  ],
  'an abort with a reason while the body is read': [
    () => {
      const controller = new AbortController();
      const selector = (response) => {
        const text = response.text();
        controller.abort(bug);
        return text;
      };
      return fromFetch(`${http}/stall`, { signal: controller.signal, selector });
    },
    ['DOMException AbortError'],
  ],
  'a cancel, which the server sees': [
    () =>
      fromFetch(`${http}/stall`, { selector: (response) => rx.concat([response.status], rx.NEVER) }).pipe(
        rx.take(1),
        rx.concatWith(fromFetch(`${http}/when-cancelled`, { selector: (response) => response.text() })),
      ),
    [200, 'cancelled', '|'],
  ],
  'a selector that throws': [() => fromFetch(`${http}/200`, { selector: throwBug }), ['the bug']],
  'a selector that rejects': [
    () => fromFetch(`${http}/200`, { selector: (response) => response.json() }),
    ['SyntaxError'],
  ],

  'messages in both directions': [
    () => sending(webSocket(`${ws}/echo`), { a: 1 }, 2).pipe(rx.take(2)),
    [{ a: 1 }, 2, '|'],
  ],
  'a clean close with an error code': [() => webSocket(`${ws}/clean`), [1, '|']],
  'a second subscription, which connects again': [
    () => webSocket(`${ws}/clean`).pipe(rx.repeat({ count: 2, delay: 1 })),
    [1, 1, '|'],
  ],
  'a refused connection': [() => webSocket(`${ws}/refused`), ['Event']],
  'a dropped connection': [() => sending(webSocket(`${ws}/drop`), 0), ['Event']],
  'a message that is not JSON': [() => webSocket(`${ws}/not-json`), ['SyntaxError']],
  'a bad URL for a socket': [() => webSocket('ws://['), ['DOMException SyntaxError']],
  'a serializer that throws': [
    () => sending(webSocket({ url: `${ws}/drop`, serializer: throwBug }), 0),
    ['TypeError'],
  ],
  'a deserializer': [
    () => webSocket({ url: `${ws}/not-json`, deserializer: ({ data }) => data }).pipe(rx.take(1)),
    ['{', '|'],
  ],
  'an inherited deserializer, which RxJS ignores': [
    () => webSocket(Object.assign(Object.create({ deserializer: throwBug }), { url: `${ws}/clean` })),
    [1, '|'],
  ],
  'a deserializer that throws': [
    () => webSocket({ url: `${ws}/clean`, deserializer: throwBug }),
    ['the bug'],
    ['Defect of the bug'],
  ],
  multiplex: [
    () => {
      const socket = webSocket(`${ws}/echo`);
      const channel = socket.multiplex(
        () => 'on',
        () => 'off',
        (message) => message === 'on',
      );
      return rx.zip(socket.pipe(rx.take(2), rx.toArray()), channel.pipe(rx.take(1), rx.toArray()));
    },
    [[['on', 'off'], ['on']], '|'],
  ],
  'multiplex on a dropped connection': [
    () =>
      webSocket(`${ws}/drop`).multiplex(
        () => 0,
        () => 0,
        Boolean,
      ),
    ['Event'],
  ],
  'a filter of multiplex that throws': [
    () =>
      webSocket(`${ws}/echo`).multiplex(
        () => 0,
        () => 0,
        throwBug,
      ),
    ['the bug'],
    ['Defect of the bug'],
  ],
});

/** Runs every case, one after the other. Returns the events that were seen, and those that were expected. */
exports.runCases = async (url) => {
  const libraries = {
    stock: { ...require('rxjs/fetch'), ...require('rxjs/webSocket') },
    typed: { ...require('rxjs-combine/fetch'), ...require('rxjs-combine/webSocket') },
  };
  const [seen, expected] = [{}, {}];
  for (const [side, library] of Object.entries(libraries)) {
    for (const [title, [make, stock, typed = stock]] of Object.entries(casesFor(library, url))) {
      seen[`${side}: ${title}`] = await eventsOf(make().pipe(rx.timeout(20_000)));
      expected[`${side}: ${title}`] = side === 'stock' ? stock : typed;
    }
  }
  return { seen, expected };
};
