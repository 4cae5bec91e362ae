import type ts from 'typescript';
import { cached, unique } from '../../project/collections';
import type { Failure, LongLivedSource } from '../domain/streams';
import { TOP } from '../domain/values';
import type { AbstractStream, AbstractValue, ValueSet } from '../domain/values';
import { MAX_VALUE_DEPTH } from './limits';

const EMPTY_LIST: readonly never[] = [];

interface InternedEntry {
  readonly id: number;
  readonly depth: number;
}

const mixHash = (hash: number, part: number): number => (Math.imul(hash, 0x01000193) ^ part) & 0x3fffffff;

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
export class Interner {
  /** The records by hash. After a collision, a record is stored under the next free number. */
  private readonly records = new Map<number, object>();
  private readonly entries = new Map<unknown, InternedEntry>();

  constructor() {
    this.intern(TOP[0]);
  }

  /**
   * Returns the one copy of a record. Its members must be primitives, interned records, objects that are compared by
   * identity such as nodes, or arrays of those.
   */
  intern<const T extends object>(record: T): T {
    if (this.entries.get(record)?.depth) return record;
    let hash = 0;
    for (const name in record)
      if (record[name] !== undefined) hash = mixHash(hash, this.hashOf(record[name]));
    for (let known; (known = this.records.get(hash)); hash++)
      if (hasSameMembers(record, known as T)) return known as T;
    let depth = 0;
    for (const name in record) depth = Math.max(depth, this.depthOf(record[name]));
    this.records.set(hash, record);
    this.entries.set(record, { id: this.entries.size, depth: depth + 1 });
    return record;
  }

  setOf(value: AbstractValue): ValueSet {
    return [this.intern(value)];
  }

  list(items: ValueSet, positions?: readonly ValueSet[]): ValueSet {
    return this.setOf({ kind: 'list', items: unique(items), positions });
  }

  unknown(node: ts.Node): ValueSet {
    return this.setOf({ kind: 'unknown', node });
  }

  failure(failure: Failure): Failure {
    const { origin, name, through, isRaised, isUnlikely, isDefect, isProbe, isFatal } = failure;
    return this.intern({
      origin,
      name,
      through,
      isRaised,
      isUnlikely: isUnlikely || undefined,
      isDefect: isDefect || undefined,
      isProbe,
      isFatal: isFatal || undefined,
    });
  }

  longLivedSource(node: ts.Node, emitsOn?: LongLivedSource['emitsOn']): LongLivedSource {
    return this.intern({ node, emitsOn });
  }

  /** A stream that keeps emitting, and cannot fail. A trace shows `node` as its source. */
  longLivedStream(node: ts.Node): AbstractStream {
    return this.stream({ longLivedSource: this.longLivedSource(node) });
  }

  /** Creates a stream. By default it emits some untracked values and finishes, and cannot fail. */
  stream(parts: Partial<AbstractStream> = {}): AbstractStream {
    const { failures = [], hazards = [], droppedFailures = [], unknownSources = [], values = TOP } = parts;
    return this.intern<AbstractStream>({
      kind: 'stream',
      failures: this.firstOfEachKind(failures, ({ origin, name, isFatal }) => ({ origin, name, isFatal })),
      hazards: this.firstOfEachKind(hazards, ({ operator, use, state, longLivedSource }) => ({
        operator,
        use,
        state,
        isHarmless: !longLivedSource,
      })),
      droppedFailures: this.firstOfEachKind(droppedFailures, ({ origin }) => ({ origin })),
      unknownSources: unknownSources.length > 0 ? unique(unknownSources) : EMPTY_LIST,
      values: this.depthOf(values) > MAX_VALUE_DEPTH ? TOP : unique(values),
      hasRequest: parts.hasRequest || undefined,
      longLivedSource: parts.longLivedSource,
      isEndlessNotifier: parts.isEndlessNotifier || undefined,
      isPromise: parts.isPromise || undefined,
      isPulled: parts.isPulled || undefined,
      createdAt: parts.createdAt,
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

  /** Keeps the first item of each kind. `kindOf` returns the members that define a kind. */
  private firstOfEachKind<T extends object>(items: readonly T[], kindOf: (item: T) => object): readonly T[] {
    if (items.length === 0) return EMPTY_LIST;
    if (items.length === 1) return [this.intern(items[0])];
    const kinds = new Map<object, T>();
    for (const item of items) cached(kinds, this.intern(kindOf(item)), () => this.intern(item));
    return [...kinds.values()];
  }

  private hashOf(part: unknown): number {
    if (Array.isArray(part)) return part.reduce<number>((hash, item) => mixHash(hash, this.hashOf(item)), 1);
    let entry = this.entries.get(part);
    if (!entry) this.entries.set(part, (entry = { id: this.entries.size, depth: 0 }));
    return Math.imul(entry.id + 1, 0x9e3779b1) >>> 2;
  }
}
