export function appendTo<K, V>(map: Map<K, V[]>, key: K, value: V): void {
  const values = map.get(key);
  if (values) values.push(value);
  else map.set(key, [value]);
}

/** A `Map` or a `WeakMap`. */
type Cache<K, V> = Pick<Map<K, V>, 'get' | 'has'> & { set(key: K, value: V): unknown };

/** The value of a key. If the cache does not have it yet, it is computed and stored. */
export function cached<K, V>(cache: Cache<K, V>, key: K, compute: (key: K) => NoInfer<V>): V {
  let value = cache.get(key);
  if (value === undefined && !cache.has(key)) cache.set(key, (value = compute(key)));
  return value as V;
}

/** Returns a function that calls `compute` once for each key, and then remembers the answer. */
export function memoize<K, R>(compute: (key: K) => R): (key: K) => R {
  const answers = new Map<K, R>();
  return (key) => cached(answers, key, compute);
}

/** The same for a key such as a node or a program, whose answer is let go of with that key. */
export function memoizeWeakly<K extends object, R>(compute: (key: K) => R): (key: K) => R {
  const answers = new WeakMap<K, R>();
  return (key) => cached(answers, key, compute);
}

/** The same for a function with an owner, such as a project, whose answers are let go of with that owner. */
export function memoizeFor<Owner extends object, K, R>(
  compute: (owner: Owner, key: K) => R,
): (owner: Owner, key: K) => R {
  const answersOf = memoizeWeakly((owner: Owner) => memoize((key: K) => compute(owner, key)));
  return (owner, key) => answersOf(owner)(key);
}

/** Returns `starts` and everything that can be reached from them through `next`, the nearest first. */
export function reachableFrom<T>(starts: Iterable<T>, next: (item: T) => Iterable<T>): T[] {
  const found = new Set(starts);
  for (const item of found) for (const other of next(item)) found.add(other);
  return [...found];
}

/** Keeps only the first item with each key. */
export function uniqueBy<T>(items: Iterable<T>, keyOf: (item: T) => unknown): T[] {
  return [...groupBy(items, keyOf).values()].map(([first]) => first);
}

export function unique<T>(items: readonly T[]): readonly T[] {
  return items.length < 2 ? items : [...new Set(items)];
}

/** A quicker `Array.prototype.flatMap`, for the loops that the interpreter runs most often. Use the method elsewhere. */
export function flatMap<T, R>(items: readonly T[], map: (item: T) => R | readonly R[]): R[] {
  const results: R[] = [];
  for (const item of items) {
    const result = map(item);
    if (Array.isArray(result)) for (const part of result as R[]) results.push(part);
    else results.push(result as R);
  }
  return results;
}

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) appendTo(groups, keyOf(item), item);
  return groups;
}

/** Groups items by a key, and puts the largest group first. */
export function groupBySize<T>(items: readonly T[], keyOf: (item: T) => string): [key: string, group: T[]][] {
  return [...groupBy(items, keyOf)].sort(([, a], [, b]) => b.length - a.length);
}

/** Returns the first result of `find` that is not `undefined`, and does not look at the items after it. */
export function firstResult<T, R>(items: Iterable<T>, find: (item: T) => R | undefined): R | undefined {
  for (const item of items) {
    const result = find(item);
    if (result !== undefined) return result;
  }
  return undefined;
}
