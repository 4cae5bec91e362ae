// A plain RxJS request, made safe by adding operators to its pipe. Run it with `npx tsx examples/quick-start.ts`.
import { fromFetch } from 'rxjs/fetch';
import {
  catchWhere,
  failure,
  flatMap,
  handleEvents,
  instanceOf,
  just,
  mapError,
  narrowFailure,
  replaceError,
  retry,
  sink,
  success,
  tryMap,
} from 'rxjs-combine';
import { serve } from './serve';

const answers: [status: number, body: string][] = [
  [503, 'busy'],
  [503, 'busy'],
  [200, '<html>Not the JSON you wanted</html>'],
];

async function main(): Promise<void> {
  const server = await serve((_, response) => {
    const [status, body] = answers.shift() ?? [404, ''];
    response.writeHead(status).end(body);
  });

  const user = fromFetch(server.url, {
    selector: async (r) => ({ status: r.status, body: await r.text() }),
  }).pipe(
    // The failure is unknown here. `fetch` rejects with a TypeError; anything else would be a bug.
    narrowFailure(instanceOf(TypeError)),
    mapError(() => ({ kind: 'offline' })),
    flatMap(({ status, body }) => (status === 200 ? success(body) : failure({ kind: 'http', status }))),
    handleEvents({
      next: () => console.log('The request succeeded'),
      error: (e) => console.log(`The request failed: ${JSON.stringify(e)}`),
    }),
    retry(2, { when: (e) => e.kind === 'offline' || e.status >= 500, delay: 50 }),
    tryMap(
      (body) => String(JSON.parse(body).name),
      () => ({ kind: 'badBody' }),
    ),
    // The failure is now 'offline', 'http' or 'badBody', and `sink` would not compile without an `error`.
    catchWhere({ kind: 'badBody' }, (e) => {
      console.log(`The body became the typed failure ${JSON.stringify(e)}; falling back`);
      return just('guest');
    }),
    replaceError('stranger'),
  );

  sink(user, { next: (name) => console.log(`Hello, ${name}`), complete: server.close });
}

void main();
