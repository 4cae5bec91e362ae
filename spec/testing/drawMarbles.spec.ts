import * as rx from 'rxjs';
import * as c from 'rxjs-combine';
import { drawMarbles, runMarbles } from 'rxjs-combine/testing';

/** Draws the recordings that `make` returns. */
function draw(make, options?) {
  let rows;
  runMarbles((helpers) => void (rows = make(helpers)));
  return drawMarbles(rows, options);
}

const textsOf = (svg) => [...svg.matchAll(/<text[^>]*>([^<]+)</g)].map(([, text]) => text);
const widthOf = (svg) => Number(/width="(\d+)"/.exec(svg)[1]);
const pillsOf = (svg) =>
  [...svg.matchAll(/<rect x="([\d.]+)" y="\d+" width="(\d+)" height="30"/g)].map(([, x, width]) => [
    +x,
    +x + +width,
  ]);

it('draws a row for each recording, with its values, its ending and a caption', () => {
  const rows = ({ cold, observe }) => ({
    'source\nof users': observe(cold('ab#', { a: { id: 1 }, b: c.success([1]) }, new RangeError('far'))),
    result: observe(cold('a--|'), '^-!'),
  });
  expect(textsOf(draw(rows, { captions: { result: 'take(1)' } }))).toEqual([
    ...['source', 'of users', '{ id: 1 }', 'success([1])', 'RangeError'],
    ...['take(1)', 'result', 'a', 'cancel'],
  ]);
});

it('lets format give the text of a value or a failure', () => {
  const rows = ({ cold, observe }) => ({ row: observe(cold('ab#', { a: 1, b: 2 }, 1)) });
  expect(textsOf(draw(rows, { format: (n) => (n === 1 ? 'one' : undefined) }))).toEqual([
    'row',
    'one',
    '2',
    'one',
  ]);
});

it('gives each inner stream a row', () =>
  expect(
    textsOf(draw(({ cold, observe }) => ({ g: observe(cold('aba|').pipe(rx.groupBy(String))) }))),
  ).toEqual([
    ...['g', '.1', '.2'],
    ...['g.1', 'key: &#34;a&#34;', 'a', 'a'],
    ...['g.2', 'key: &#34;b&#34;', 'b'],
  ]));

it('keeps markup and control characters in labels and values as text', () => {
  const text = '</text><script>&\0\ud800';
  const svg = draw(({ cold, observe }) => ({ [text]: observe(cold('a#', { a: text }, text)) }), {
    captions: { [text]: text },
  });
  expect(svg).not.toMatch(/<script|&(?!#\d+;)|[\0\ud800]/);
  expect(textsOf(svg).filter((part) => part.includes('&#60;script&#62;'))).toHaveLength(4);
});

it.each([
  ['an hour', 'a 60m b-c|', ['3600001', '3600003']],
  ['groups', '(abc)(abc)|', []],
])('fits %s into a picture in which no two values touch', (_, diagram, ticks) => {
  const svg = draw(({ cold, observe }) => ({
    row: observe(cold(diagram, { a: 'alpha', b: 'beta', c: '🙂' })),
  }));
  const edges = pillsOf(svg).flat();
  expect(edges).toEqual([...edges].sort((a, b) => a - b));
  expect(edges.at(-1)).toBeLessThan(widthOf(svg));
  expect(widthOf(svg)).toBeLessThan(1500);
  expect(textsOf(svg)).toEqual(expect.arrayContaining(ticks));
});

it.each([
  [() => ({}), undefined, 'recordings must be an object of labels and recordings'],
  [({ observe }) => observe(rx.EMPTY), undefined, 'recordings must be an object of labels and recordings'],
  [({ cold }) => ({ row: cold('a') }), undefined, 'recordings.row must be what observe returns'],
  [
    ({ observe }) => ({ row: observe(rx.EMPTY) }),
    { captions: { other: '' } },
    'a key of captions must be a label',
  ],
])('refuses wrong arguments', (rows, options, reason) => expect(() => draw(rows, options)).toThrow(reason));

it('refuses a recording that time has not run for', () =>
  expect(() => runMarbles(({ observe }) => void drawMarbles({ row: observe(rx.EMPTY) }))).toThrow(
    'Call flush()',
  ));
