import { execFileSync } from 'node:child_process';
import { runInNewContext } from 'node:vm';
import * as c from 'rxjs-combine';
import * as v from 'valibot';
import { z } from 'zod';
import { bug, eventsAtEnd, eventsOf, sleep, throwBug } from '../support/events';

const decoded = (input, schema = (json) => json) => eventsOf(c.just(input).pipe(c.decode(schema)));
const value = { name: 'Zoë 🎉', tags: [1] };
const json = JSON.stringify(value, null, 2);
const utf16 = (text) => Buffer.from(text, 'utf16le');

it.each([
  ['text', json],
  ['text with a byte-order mark', `\uFEFF${json}`],
  ['CRLF', Buffer.from(`\r\n${json.replaceAll('\n', '\r\n')}\r\n`)],
  ['UTF-8 with a byte-order mark', Buffer.from(`\uFEFF${json}`)],
  ['UTF-16LE', utf16(json)],
  ['UTF-16LE with a byte-order mark', utf16(`\uFEFF${json}`)],
  ['UTF-16BE', utf16(json).swap16()],
  ['UTF-16BE with a byte-order mark', utf16(`\uFEFF${json}`).swap16()],
  ['an ArrayBuffer', new TextEncoder().encode(json).buffer],
  ['a view of part of a buffer', Buffer.from(`xx${json}yy`).subarray(2, -2)],
  ['the output of dataTask', { data: Buffer.from(json), response: new Response() }],
])('decode reads %s', (_, input) => expect(decoded(input)).toEqual([value, '|']));

it('decode reads a document of one character', () => {
  expect([Buffer.from('7'), utf16('7'), utf16('7').swap16()].map((bytes) => decoded(bytes)[0])).toEqual([
    7, 7, 7,
  ]);
});

it.each([
  ['Latin-1', Buffer.from('"Zoë"', 'latin1'), 'UTF-8'],
  ['UTF-16 that is cut short', utf16('[1]').subarray(0, -1), 'UTF-16LE'],
  ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 0x31, 0, 0, 0]), 'UTF-32'],
  ['no bytes', new Uint8Array(), 'empty'],
  ['white space', ' \r\n', 'empty'],
  ['an error page', Buffer.from('\n<!DOCTYPE html><title>502</title>'), 'HTML'],
  ['JSON that is cut short', '{"a":', 'not JSON'],
])('decode names the cause for %s', (_, input, cause) => {
  const [{ failure }] = decoded(input);
  expect(failure).toBeInstanceOf(c.DecodingError);
  expect(failure).toMatchObject({
    name: 'DecodingError',
    message: expect.stringContaining(cause),
    cause: expect.anything(),
  });
});

const zod = z.object({ ids: z.array(z.string().transform(Number)) });
it.each([
  ['Zod', zod],
  ['Valibot', v.object({ ids: v.array(v.pipe(v.string(), v.transform(Number))) })],
  ["Zod's parse", zod.parse],
  ['a callable schema', Object.assign(() => throwBug(), { '~standard': zod['~standard'] })],
])("decode emits the output of %s, and fails with its issues' paths", (_, schema) => {
  expect(decoded('{"ids":["1"]}', schema)).toEqual([{ ids: [1] }, '|']);
  const [{ failure }] = decoded('{"ids":["1",2]}', schema);
  expect(failure.issues).toEqual([{ message: expect.any(String), path: ['ids', 1] }]);
  expect(failure.message).toMatch(/^ids\.1: /);
});

it('decode fails with the throw or rejection of a function, unless that is a Defect', async () => {
  for (const parse of [throwBug, async () => throwBug()]) {
    const [{ failure }] = await eventsAtEnd(c.just('1').pipe(c.decode(parse)));
    expect([failure.name, failure.message, failure.cause]).toEqual(['DecodingError', 'bug', bug]);
  }
  expect(
    decoded('1', () => {
      throw new c.Defect(bug);
    }),
  ).toEqual([{ defect: bug }]);
});

it('decode does not mistake decoded data for a Result or a source', () => {
  expect(decoded('{"ok":false,"error":1}')).toEqual([{ ok: false, error: 1 }, '|']);
  expect(decoded('[1,2]')).toEqual([[1, 2], '|']);
});

it.each([
  ['Zod', z.number().refine((ms) => sleep(ms).then(() => true))],
  [
    'Valibot',
    v.pipeAsync(
      v.number(),
      v.checkAsync((ms) => sleep(ms).then(() => true)),
    ),
  ],
])('decode keeps values and endings in order with an asynchronous %s schema', async (_, schema) => {
  const run = (source) => eventsAtEnd(source.pipe(c.decode(schema)));
  expect(await run(c.record(['20', '1'], c.failure('x')))).toEqual([20, 1, { failure: 'x' }]);
  expect(await run(c.sequence(['20', '{', '1']))).toEqual([20, { failure: expect.any(c.DecodingError) }]);
});

const cycle = { self: null };
cycle.self = cycle;
it.each([
  [cycle, 'circular'],
  [{ n: 1n }, 'BigInt'],
  [undefined, 'undefined has no JSON form'],
  [Symbol('s'), 'Symbol(s)'],
  [{ price: NaN }, 'NaN at "price"'],
  [{ tags: new Set([1]) }, 'Set] at "tags"'],
  [{ toJSON: throwBug }, 'bug'],
])('encode fails clearly on what JSON cannot hold', (input, message) => {
  const [{ failure }] = eventsOf(c.just(input).pipe(c.encode()));
  expect(failure).toBeInstanceOf(c.EncodingError);
  expect(failure).toMatchObject({
    name: 'EncodingError',
    message: expect.stringContaining(message),
    cause: expect.anything(),
  });
});

it('encode leaves out undefined fields and uses toJSON', () => {
  expect(eventsOf(c.just({ a: undefined, b: null, c: new Date(0) }).pipe(c.encode()))).toEqual([
    '{"b":null,"c":"1970-01-01T00:00:00.000Z"}',
    '|',
  ]);
});

it.each([
  ['an invalid Date', new Date(NaN)],
  ['an ArrayBuffer', new ArrayBuffer(1)],
  ['a DataView', new DataView(new ArrayBuffer(1))],
  ['a Blob', new Blob(['x'])],
  ['a promise', Promise.resolve(1)],
  ['a Map from another realm', runInNewContext('new Map([[1, 2]])')],
  ['a WeakMap', new WeakMap()],
  ['a RegExp', /a/],
  ['FormData', new FormData()],
  ['a boxed NaN', Object(NaN)],
])('encode refuses %s, alone or inside', (_, lossy) => {
  for (const input of [lossy, { field: [lossy] }]) {
    expect(eventsOf(c.just(input).pipe(c.encode()))).toEqual([{ failure: expect.any(c.EncodingError) }]);
  }
});

it('encode takes empty objects of any class', () => {
  const empties = [{}, [], new (class Empty {})(), Object.create(null)];
  expect(eventsOf(c.just(empties).pipe(c.encode()))).toEqual(['[{},[],{},{}]', '|']);
});

it('decode keeps a value that it refuses out of its message', () => {
  const [{ defect }] = decoded({ password: 'secret' });
  expect(defect.message).toMatch(/got an object/);
  expect(defect.message).not.toMatch(/secret/);
});

it('decode refuses a class or a raw Effect schema at the call, and takes a converted one', () => {
  const script = `const { Schema } = require('effect');
    const c = require('rxjs-combine');
    for (const schema of [class User {}, Schema.Struct({ id: Schema.Number })]) {
      try { c.decode(schema); } catch (error) { console.log(error.name); }
    }
    c.sink(c.just('"x"').pipe(c.decode(Schema.toStandardSchemaV1(Schema.Number))), { error: (e) => console.log(e.name) });`;
  expect(execFileSync(process.execPath, ['-e', script], { encoding: 'utf8' })).toBe(
    'TypeError\nTypeError\nDecodingError\n',
  );
});

it('validate checks a parsed value, even a string, and decode points to it', () => {
  const validated = (input, schema) => eventsOf(c.just(input).pipe(c.validate(schema)));
  expect(validated({ ids: ['1'] }, zod)).toEqual([{ ids: [1] }, '|']);
  expect(validated('{"a":1}', z.string())).toEqual(['{"a":1}', '|']);
  expect(validated({ ids: [2] }, zod.parse)[0].failure.issues).toEqual([
    { message: expect.any(String), path: ['ids', 0] },
  ]);
  expect(() => c.validate({})).toThrow('validate: schema must be');
  expect(decoded({ ids: [] })[0].defect.message).toContain('use validate');
});
