// A client with branches, written as straight-line code.
import {
  catchFailure,
  dataTask,
  decode,
  fail,
  firstValue,
  just,
  replaceError,
  retry,
  task,
  validateStatus,
  wait,
} from 'rxjs-combine';
import { z } from 'zod';
import { serve } from './serve';

const Token = z.object({ token: z.string() });
const Article = z.object({ title: z.string() });

export interface Session {
  origin: string;
  token?: string;
}

export const fetchArticle = (session: Session, path: string, options: { decode: boolean }) =>
  task(function* () {
    const refresh = dataTask(`${session.origin}/token`).pipe(validateStatus(), retry(2), decode(Token));
    session.token ??= (yield* wait(refresh)).token;

    const init = { headers: { authorization: `Bearer ${session.token}` }, redirect: 'manual' } as const;
    const accepted = (status: number): boolean => status < 400 || status === 404;
    const { data, response } = yield* wait(
      dataTask(session.origin + path, init).pipe(validateStatus(accepted)),
    );

    if (response.status === 404) return yield* wait(fail({ name: 'NotFound' }));
    if (response.status >= 300) return { kind: 'moved', to: response.headers.get('location') } as const;
    if (!options.decode) return { kind: 'raw', bytes: data.length } as const;
    return { kind: 'article', title: (yield* wait(just(data).pipe(decode(Article)))).title } as const;
  });

export const articleOrPlaceholder = (session: Session, id: string, options = { decode: true }) =>
  fetchArticle(session, `/articles/${id}`, options).pipe(
    catchFailure(() => fetchArticle(session, `/archive/${id}`, options)),
    replaceError({ kind: 'placeholder' } as const),
  );

async function main(): Promise<void> {
  let refreshes = 0;
  const server = await serve(({ url, headers }, response) => {
    if (url === '/token') response.writeHead(++refreshes < 3 ? 503 : 200).end('{"token":"t"}');
    else if (headers.authorization !== 'Bearer t') response.writeHead(401).end();
    else if (url === '/articles/new') response.end('{"title":"New"}');
    else if (url === '/articles/moved') response.writeHead(301, { location: '/articles/new' }).end();
    else if (url === '/archive/old') response.end('{"title":"Old"}');
    else response.writeHead(404).end();
  });
  const session = { origin: server.url };
  for (const id of ['new', 'moved', 'old', 'none'])
    console.log(id, await firstValue(articleOrPlaceholder(session, id)));
  console.log('undecoded', await firstValue(articleOrPlaceholder(session, 'new', { decode: false })));
  console.log('token requests', refreshes);
  server.close();
}

if (require.main === module) void main();
