// Each kind of asynchronous source, against a native `for await`, and who closes it.
import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { connect, createServer } from 'node:net';
import { createInterface } from 'node:readline';
import { compose, Duplex, PassThrough, Readable } from 'node:stream';
import * as c from 'rxjs-combine';
import { bug, eventsAtEnd, sleep } from '../support/events';

const lines = (path) => createInterface({ input: createReadStream(path) });
const text = (stream) => stream.setEncoding('utf8');

/** Each makes its kind of source from an async iterable of chunks. */
const kinds = {
  'an async generator': (chunks) => chunks,
  'a ReadableStream': (chunks) => ReadableStream.from(chunks),
  'a Node stream': (chunks) => Readable.from(chunks),
  'a two-way Node stream': (chunks) =>
    Duplex.from({ readable: Readable.from(chunks), writable: new PassThrough() }),
  readline: (chunks) => createInterface({ input: Readable.from(chunks) }),
  'readline with an output': (chunks) =>
    createInterface({ input: Readable.from(chunks), output: new PassThrough() }),
};
const scripts = {
  async *'is empty'() {},
  async *ends() {
    yield 'a\n';
    await sleep(2);
    yield 'b\nc';
  },
  async *fails() {
    yield 'a\n';
    await sleep(10);
    throw bug;
  },
};

async function natively(source) {
  const events = [];
  try {
    for await (const value of source) events.push(value);
    return [...events, '|'];
  } catch (failure) {
    return [...events, { failure }];
  }
}

describe.each(Object.entries(kinds))('%s', (_, make) => {
  it.each(Object.entries(scripts))('that %s gives what a native loop gets', async (_, script) => {
    const expected = await natively(make(script()));
    expect(await eventsAtEnd(c.pull(make(script())))).toEqual(expected);
    expect(await eventsAtEnd(c.deferred(() => make(script())))).toEqual(expected);
  });

  const spent = {
    defect: expect.objectContaining({ message: expect.stringMatching(/Give pull .* a function/) }),
  };

  it('is a Defect when it is read again after a failure', async () => {
    expect((await eventsAtEnd(c.pull(make(scripts.fails())).pipe(c.retry(2)))).at(-1)).toEqual(spent);
  });

  it('is a Defect when it is read again after a cancel', async () => {
    const source = c.pull(make(scripts.ends()));
    await c.firstValue(source);
    expect(await eventsAtEnd(source)).toEqual([spent]);
  });

  it('is as in a second native loop when it is read again after its end', async () => {
    const [native, source] = [make(scripts.ends()), c.pull(make(scripts.ends()))];
    await Promise.all([natively(native), eventsAtEnd(source)]);
    expect(await eventsAtEnd(source)).toEqual(await natively(native));
  });

  it(`loses nothing while it waits for its turn`, async () => {
    const expected = await natively(make(scripts.ends()));
    const late = c.empty().pipe(c.delay(30), c.append(c.pull(make(scripts.ends()))));
    expect(await eventsAtEnd(late)).toEqual(expected);
  });
});

describe('a missing file', () => {
  const missing = { failure: expect.objectContaining({ code: 'ENOENT' }) };

  it('fails a merge of two, and the second is cancelled quietly', async () => {
    expect(
      await eventsAtEnd(
        c.merge(
          c.pull(() => lines('none-1')),
          c.pull(() => lines('none-2')),
        ),
      ),
    ).toEqual([missing]);
    await sleep(20);
  });

  it.each([createReadStream, lines])('fails a subscriber that comes late: %p', async (open) => {
    const sources = [c.pull(open('none')), c.merge(open('none'))];
    await sleep(30);
    expect(await Promise.all(sources.map(eventsAtEnd))).toEqual([[missing], [missing]]);
  });

  it('is tried anew by retry if a function opens it', async () => {
    const open = jest.fn(() => lines('none'));
    expect([await eventsAtEnd(c.pull(open).pipe(c.retry(2))), open.mock.calls.length]).toEqual([
      [missing],
      3,
    ]);
  });
});

describe('readline', () => {
  it('is cancelled quietly over composed streams', async () => {
    const input = compose(createReadStream(__filename), new PassThrough());
    expect(await c.firstValue(c.pull(createInterface({ input })))).toMatch(/^\/\/ Each kind/);
    await sleep(20);
    expect(input.destroyed).toBe(true);
  });

  it('fails if its input is destroyed, and is a Defect if it has closed unread', async () => {
    const input = new PassThrough();
    const events = eventsAtEnd(c.pull(createInterface({ input })));
    input.destroy();
    expect(await events).toEqual([
      { failure: expect.objectContaining({ code: 'ERR_STREAM_PREMATURE_CLOSE' }) },
    ]);
    const closed = lines(__filename);
    await once(closed, 'close');
    expect(await eventsAtEnd(c.pull(closed))).toEqual([{ defect: expect.any(TypeError) }]);
  });

  it('with an output can be waited for, asked, and waited for again', async () => {
    const input = new PassThrough();
    const terminal = createInterface({ input, output: new PassThrough() });
    const line = () =>
      c.firstValue(
        c.task(function* () {
          return yield* c.wait(terminal);
        }),
      );
    const typing = (typed, answer) => (input.write(typed), answer);
    expect(await typing('a\n', line())).toBe('a');
    expect(await typing('b\n', new Promise((resolve) => terminal.question('?', resolve)))).toBe('b');
    expect([await typing('c\nd\n', line()), await line()]).toEqual(['c', 'd']);
    c.sink(c.pull(terminal), {}).unsubscribe();
    expect(terminal.closed).toBe(true);
  });

  it('with an output gives each subscriber every line once, whenever another leaves', async () => {
    const input = new PassThrough();
    const terminal = createInterface({ input, output: new PassThrough() });
    const source = c.deferred(() => terminal);
    const readers = [source.pipe(c.first()), source, source.pipe(c.prefix(2))].map(eventsAtEnd);
    input.write('a\nb\nc\n');
    await sleep(5);
    input.end('d\n');
    expect(await Promise.all(readers)).toEqual([
      ['a', '|'],
      ['a', 'b', 'c', 'd', '|'],
      ['a', 'b', '|'],
    ]);
  });
});

describe('a socket', () => {
  async function converse(serve) {
    const server = createServer((socket) => serve(text(socket))).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const client = text(connect(server.address().port, '127.0.0.1'));
    try {
      client.once('data', (said) => said === 'again?' && client.write('late'));
      let heard = '';
      client.on('data', (chunk) => (heard += chunk));
      await once(client, 'close');
      return heard;
    } finally {
      server.close();
    }
  }
  const hurried = (source) => c.firstResult(source.pipe(c.timeout(20, { customError: () => 'too slow' })));

  it('that stands for a Source can still be answered after a cancel', async () => {
    expect(
      await converse(async (socket) => socket.end((await hurried(c.deferred(() => socket))).error)),
    ).toBe('too slow');
  });

  it('keeps what arrives after that cancel for the next reader', async () => {
    const heard = await converse(async (socket) => {
      await hurried(c.deferred(() => socket));
      socket.write('again?');
      socket.end(await c.firstValue(c.deferred(() => socket)));
    });
    expect(heard).toBe('again?late');
  });

  it('that is half open can still be answered after it has been read to its end', async () => {
    const server = createServer({ allowHalfOpen: true }, async (socket) => {
      const request = await c.firstValue(c.deferred(() => text(socket)).pipe(c.collect()));
      await sleep(5);
      socket.end(`reply to ${request.join('')}`);
    }).listen(0, '127.0.0.1');
    await once(server, 'listening');
    try {
      const client = text(connect(server.address().port, '127.0.0.1')).end('hello');
      expect((await client.toArray()).join('')).toBe('reply to hello');
    } finally {
      server.close();
    }
  });

  it('is closed by pull', async () => expect(await converse((socket) => hurried(c.pull(socket)))).toBe(''));
});
