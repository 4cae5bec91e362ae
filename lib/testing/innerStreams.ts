// Streams inside values: where they are, and values with a Timeline in the place of each.
import { isObservable } from 'rxjs';
import type { Observable } from 'rxjs';
import { isMatcher } from './matchers';
import { ColdSource } from './sources';
import { Timeline } from './timeline';
import type { Event } from './timeline';

/** The keys that lead from a value to a part of it. */
type Path = readonly unknown[];

/** Says which streams in a value are to be recorded. Subscribing has effects, so `toBe` asks only for those it compares. */
export interface Guide {
  pathsIn(value: unknown): readonly Path[];
  /** Whether the expectation names this very stream, which then needs no subscription. */
  names(stream: Observable<unknown>): boolean;
  /** The guide for the values of those streams. */
  readonly inner: Guide | undefined;
}

/** Streams that lie deeper in a value than this are not looked for. */
const MAX_DEPTH = 32;

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

function isPlainData(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  return Array.isArray(value) || value instanceof Map || !prototype || !Object.getPrototypeOf(prototype);
}

/** It calls no getter. */
function partAt(value: unknown, key: unknown): unknown {
  if (value instanceof Map) return value.get(key);
  return isObject(value) ? Object.getOwnPropertyDescriptor(value, key as PropertyKey)?.value : undefined;
}

function pathsToStreams(root: unknown, enters: (value: object) => boolean): Path[] {
  const known = new Map<object, Path[]>();
  const search = (value: object, depth: number): Path[] => {
    if (isObservable(value)) return [[]];
    let paths = known.get(value);
    if (paths) return paths;
    known.set(value, []);
    paths = [];
    if (depth === MAX_DEPTH || ArrayBuffer.isView(value) || !enters(value)) return paths;
    for (const key of value instanceof Map ? value.keys() : Object.keys(value)) {
      const part = partAt(value, key);
      if (isObject(part)) for (const path of search(part, depth + 1)) paths.push([key, ...path]);
    }
    known.set(value, paths);
    return paths;
  };
  return isObject(root) ? search(root, 0) : [];
}

/** Every stream in arrays, maps and plain objects. An instance of a class may be a service, whose streams are its own. */
export const EVERY_STREAM: Guide = {
  pathsIn: (value) => (isObject(value) ? pathsToStreams(value, isPlainData) : []),
  names: () => false,
  get inner() {
    return EVERY_STREAM;
  },
};

function withPart(value: unknown, path: Path, part: unknown): unknown {
  if (path.length === 0) return part;
  const [key, ...rest] = path;
  const changed = withPart(partAt(value, key), rest, part);
  if (value instanceof Map) return new Map(value).set(key, changed);
  if (Array.isArray(value)) return Object.assign(value.slice(), { [key as string]: changed });
  return Object.create(Object.getPrototypeOf(value), {
    ...Object.getOwnPropertyDescriptors(value),
    [key as string]: { value: changed, enumerable: true },
  });
}

/** A copy of `value` in which each stream at one of the paths is what `replace` makes of it. */
export function replaceStreams(
  value: unknown,
  paths: readonly Path[],
  replace: (stream: Observable<unknown>, path: Path) => unknown,
): unknown {
  return paths.reduce((result, path) => {
    const stream = path.reduce(partAt, value);
    return isObservable(stream) ? withPart(result, path, replace(stream, path)) : result;
  }, value);
}

/** Reads the `cold` streams in expected values as diagrams, and notes where the actual values must have streams. */
export class ExpectedStreams implements Guide {
  inner: ExpectedStreams | undefined;
  private readonly paths: Path[] = [];
  private readonly streams = new Set<Observable<unknown>>();
  private readonly resolved = new Map<unknown, unknown>();

  pathsIn(): readonly Path[] {
    return this.paths;
  }

  names(stream: Observable<unknown>): boolean {
    return this.streams.has(stream);
  }

  resolveEvents(events: readonly Event[]): Event[] {
    return events.map((event) =>
      event.kind === 'next' && isObject(event.value) ? { ...event, value: this.resolve(event.value) } : event,
    );
  }

  resolve(value: unknown): unknown {
    if (!isObject(value)) return value;
    if (!this.resolved.has(value)) {
      const paths = pathsToStreams(value, (part) => !isMatcher(part));
      this.resolved.set(
        value,
        replaceStreams(value, paths, (stream, path) => this.note(stream, path)),
      );
    }
    return this.resolved.get(value);
  }

  private note(stream: Observable<unknown>, path: Path): unknown {
    this.streams.add(stream);
    if (!(stream instanceof ColdSource)) return stream;
    const isSame = (other: Path): boolean =>
      other.length === path.length && other.every((key, index) => key === path[index]);
    if (!this.paths.some(isSame)) this.paths.push(path);
    return new Timeline(stream, (this.inner ??= new ExpectedStreams()).resolveEvents(stream.events));
  }
}
