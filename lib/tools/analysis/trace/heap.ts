import type ts from 'typescript';
import { unique } from './things';
import type { Failure, Stream, Thing, Value } from './things';

/** A stream's values are followed through this many levels of records. */
const MAX_VALUE_DEPTH = 8;

/** Makes equal records identical, so that they can be compared and serve as keys. */
export class Heap {
  private readonly records = new Map<string, object>();
  private readonly entries = new Map<object, { readonly id: number; readonly depth: number }>();

  /** A value that is not followed. */
  readonly blind: Value = this.value({ kind: 'unknown' });

  /** The members of `record` must be primitives, records of this heap, foreign objects, or arrays of those. */
  make<const T extends object>(record: T): T {
    let key = '';
    for (const name in record) if (record[name] !== undefined) key += `${name}:${this.keyOf(record[name])};`;
    const known = this.records.get(key);
    if (known) return known as T;
    this.records.set(key, record);
    this.entries.set(record, { id: this.entries.size, depth: 1 + this.depthOf(Object.values(record)) });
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
      failures: this.distinct(failures, ({ origin, name, isFatal }) => [origin, name, isFatal]),
      hazards: this.distinct(hazards, ({ operator, state, lives }) => [operator, state, !lives]),
      unknown: unique(unknown),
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
    if (!Array.isArray(part)) return this.entries.get(part as object)?.depth ?? 0;
    return part.reduce<number>((deepest, item) => Math.max(deepest, this.depthOf(item)), 0);
  }

  /** The first of each kind. */
  private distinct<T extends object>(items: readonly T[], kindOf: (item: T) => unknown[]): T[] {
    const kinds = new Map<string, T>();
    for (const item of items) {
      const kind = this.keyOf(kindOf(item));
      if (!kinds.has(kind)) kinds.set(kind, this.make(item));
    }
    return [...kinds.values()];
  }

  private keyOf(part: unknown): string {
    if (Array.isArray(part)) return `[${part.map((item) => this.keyOf(item))}]`;
    if (typeof part === 'string') return JSON.stringify(part);
    if (typeof part !== 'object' || part === null) return String(part);
    let entry = this.entries.get(part);
    if (!entry) this.entries.set(part, (entry = { id: this.entries.size, depth: 0 }));
    return `#${entry.id}`;
  }
}
