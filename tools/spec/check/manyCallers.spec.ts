// A function with many callers is analysed with less detail. The differences that matter must survive that.
import { describeCases } from './marks';

const times = (line: (n: number) => string) => Array.from({ length: 80 }, (_, n) => line(n)).join('\n');
const use = (service: string) => `clicks.pipe(switchMap(() => new ${service}().load())).subscribe();`;

/** A base class, enough subclasses to reach the limit on contexts, and then the subclasses that differ. */
const family = (base: string, rest: string) => `
  class Base { ${base} }
  ${times((n) => `class Plain${n} extends Base { path = '/${n}'; } ${use(`Plain${n}`)}`)}
  ${rest}
  class Last extends Base {} ${use('Last')}`;

const resultOf = describeCases({
  'a subclass overrides a method that the inherited one reaches': family(
    'load() { return this.prepare(); } prepare() { return of(1).pipe(switchMap(() => this.send())); } send() { return safe(); }',
    `class Failing extends Base { send() { return get(); } } ${use('Failing')} // error`,
  ),
  'a subclass has another value in a field': family(
    'rows = safe(); get current() { return this.rows; } load() { return this.current; }',
    `class Failing extends Base { rows = get(); } ${use('Failing')} // error`,
  ),
  'a subclass gives another argument to the constructor': family(
    'constructor(private send = safe) {} load() { return this.send(); }',
    `class Failing extends Base { constructor() { super(get); } } ${use('Failing')} // error`,
  ),
  'a subclass picks another stream by name': `
    const table = { safe, get };
    class Base { key: 'safe' | 'get' = 'safe'; load() { return table[this.key](); } }
    ${times((n) => `class Plain${n} extends Base {} ${use(`Plain${n}`)}`)}
    class Failing extends Base { key = 'get' as const; } ${use('Failing')} // error`,
  'the inherited method passes its object on': family(
    'load() { return ask(this); } send() { return safe(); }',
    `function ask(service: Base) { return service.send(); }
    class Failing extends Base { send() { return get(); } } ${use('Failing')} // error`,
  ),
  'the inherited method calls that of its own base class': `
    class Root { load() { return this.send(); } send() { return safe(); } }
    class Base extends Root { load() { return super.load(); } }
    ${times((n) => `class Plain${n} extends Base {} ${use(`Plain${n}`)}`)}
    class Failing extends Base { send() { return get(); } } ${use('Failing')} // error`,
  'a text is passed on': `
    const resolve = (href: string | Observable<string>) => (typeof href === 'string' ? of(href) : href);
    const typed = (href: string) => resolve(href);
    const untyped = (href: any) => resolve(href);
    ${times((n) => `typed('/${n}').subscribe(); untyped(location.href + ${n}).subscribe();`)}`,
});

it('does not take a text that is passed on for a stream that is not known', () => {
  const { streams } = resultOf('a text is passed on');
  expect(streams).toHaveLength(160);
  expect(streams.flatMap(({ unknown }) => unknown)).toEqual([]);
});
