// The one table of what is known about other people's code, by package and symbol.
import { COMBINE } from './combine';
import type { Fact, Rows } from './fact';
import { FRAMEWORKS } from './frameworks';
import { GLOBAL, METHODS, SCHEMAS } from './platform';
import { SAFE_CALLS } from './safe';
import { RXJS, RXJS_OPERATORS } from './rxjs';

const PACKAGES: Readonly<Record<string, Rows>> = {
  rxjs: RXJS,
  'rxjs/operators': RXJS_OPERATORS,
  'rxjs-combine': COMBINE,
  global: GLOBAL,
  ...FRAMEWORKS,
  ...SCHEMAS,
};

function bySymbol(rows: Rows): ReadonlyMap<string, Fact> {
  return new Map(
    Object.entries(rows).flatMap(([names, fact]) => names.split(' ').map((name) => [name, fact])),
  );
}

export const TABLE: ReadonlyMap<string, ReadonlyMap<string, Fact>> = new Map(
  Object.entries(PACKAGES).map(([home, rows]) => [home, bySymbol(rows)]),
);

const methods = bySymbol(METHODS);

/** The row of a symbol of the package `home`. `owner` is the class or interface, if it is a member. */
export function lookUp(home: string, name: string, owner?: string): Fact | undefined {
  const rows = TABLE.get(home);
  if (owner === undefined) return rows?.get(name);
  return rows?.get(`${owner}.${name}`) ?? rows?.get(`*.${name}`) ?? rows?.get(`${owner}.*`);
}

const safe = new Map(Object.entries(SAFE_CALLS).map(([home, rows]) => [home, bySymbol(rows)]));

/** These rows are kept apart, since a name that `lookUp` knows is no longer traced by its type. */
export function isSafe(home: string, name: string, owner?: string): boolean {
  const keys = owner === undefined ? [name] : [`${owner}.${name}`, `*.${name}`, `${owner}.*`];
  return [...keys, '*'].some((key) => safe.get(home)?.has(key));
}

export function methodNamed(name: string): Fact | undefined {
  return methods.get(name);
}

/** Whether streams start or pass in a package, so that code which imports it cannot be judged without it. */
export function isStreamPackage(home: string): boolean {
  return home in FRAMEWORKS || home.startsWith('rxjs');
}

/** Whether it subscribes to sources that the upstream's values stand for. */
export function isFlattening({ kind, flattens }: Fact): boolean {
  return kind === 'operator' && flattens !== undefined;
}
