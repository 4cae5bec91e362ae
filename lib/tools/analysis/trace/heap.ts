import type ts from 'typescript';
import { unique } from './things';
import type { Failure, Stream, Thing, Value } from './things';

/** A stream's values are followed through this many levels of records. */
const MAX_VALUE_DEPTH = 8;

const NONE: readonly never[] = [];

interface Entry {
  readonly id: number;
  readonly depth: number;
}

const mix = (hash: number, part: number): number => (Math.imul(hash, 0x01000193) ^ part) & 0x3fffffff;

function isEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  return (
    Array.isArray(a) &&
    Array.isArray(b) &&
    a.length === b.length &&
    a.every((item, index) => isEqual(item, b[index]))
  );
}

function hasSameMembers<T extends object>(a: T, b: T): boolean {
  for (const name in a) if (!isEqual(a[name], b[name])) return false;
  for (const name in b) if (b[name] !== undefined && a[name] === undefined) return false;
  return true;
}

/** Makes equal records identical, so that they can be compared and serve as keys. */
export class Heap {
  /** By hash. A record whose place is taken has the next free one. */
  private readonly records = new Map<number, object>();
  private readonly entries = new Map<unknown, Entry>();

  /** A value that is not followed. */
  readonly blind: Value = this.value({ kind: 'unknown' });

  /** The members of `record` must be primitives, records of this heap, foreign objects, or arrays of those. */
  make<const T extends object>(record: T): T {
    if (this.entries.get(record)?.depth) return record;
    let hash = 0;
    for (const name in record) if (record[name] !== undefined) hash = mix(hash, this.hashOf(record[name]));
    for (let known; (known = this.records.get(hash)); hash++)
      if (hasSameMembers(record, known as T)) return known as T;
    let depth = 0;
    for (const name in record) depth = Math.max(depth, this.depthOf(record[name]));
    this.records.set(hash, record);
    this.entries.set(record, { id: this.entries.size, depth: depth + 1 });
    return record;
  }

  value(thing: Thing): Value {
    return [this.make(thing)];
  }

  unknown(node: ts.Node): Value {
    return this.value({ kind: 'unknown', node });
  }

  failure(failure: Failure): Failure {
    const { origin, name, through, isDoubtful, isDefect, isFatal } = failure;
    return this.make({
      origin,
      name,
      through,
      isDoubtful: isDoubtful || undefined,
      isDefect: isDefect || undefined,
      isFatal: isFatal || undefined,
    });
  }

  /** What is left out is as in a stream that emits some values and finishes. */
  stream(parts: Partial<Stream> = {}): Stream {
    const { failures = [], hazards = [], unknown = [], values = this.blind } = parts;
    return this.make<Stream>({
      kind: 'stream',
      failures: this.distinct(failures, ({ origin, name, isFatal }) => ({ origin, name, isFatal })),
      hazards: this.distinct(hazards, ({ operator, state, lives }) => ({
        operator,
        state,
        isLatent: !lives,
      })),
      unknown: unknown.length > 0 ? unique(unknown) : NONE,
      values: this.depthOf(values) > MAX_VALUE_DEPTH ? this.blind : unique(values),
      lives: parts.lives,
      isEndlessNotifier: parts.isEndlessNotifier || undefined,
      isPromise: parts.isPromise || undefined,
      isPulled: parts.isPulled || undefined,
      at: parts.at,
    });
  }

  /** How deeply records are nested in `part`. Recursion would nest them without end, so callers set a limit. */
  depthOf(part: unknown): number {
    if (typeof part !== 'object') return 0;
    if (!Array.isArray(part)) return this.entries.get(part)?.depth ?? 0;
    let deepest = 0;
    for (const item of part) deepest = Math.max(deepest, this.depthOf(item));
    return deepest;
  }

  /** The first of each kind. */
  private distinct<T extends object>(items: readonly T[], kindOf: (item: T) => object): readonly T[] {
    if (items.length === 0) return NONE;
    if (items.length === 1) return [this.make(items[0])];
    const kinds = new Map<object, T>();
    for (const item of items) {
      const kind = this.make(kindOf(item));
      if (!kinds.has(kind)) kinds.set(kind, this.make(item));
    }
    return [...kinds.values()];
  }

  private hashOf(part: unknown): number {
    if (Array.isArray(part)) return part.reduce<number>((hash, item) => mix(hash, this.hashOf(item)), 1);
    let entry = this.entries.get(part);
    if (!entry) this.entries.set(part, (entry = { id: this.entries.size, depth: 0 }));
    return Math.imul(entry.id + 1, 0x9e3779b1) >>> 2;
  }
}
