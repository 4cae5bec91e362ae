export function appendTo<K, V>(map: Map<K, V[]>, key: K, value: V): void {
  const values = map.get(key);
  if (values) values.push(value);
  else map.set(key, [value]);
}

/** Returns a function that calls `compute` once for each key, and then remembers the answer. */
export function memoize<K, R>(compute: (key: K) => R): (key: K) => R {
  const answers = new Map<K, R>();
  return (key) => {
    let answer = answers.get(key);
    if (answer === undefined && !answers.has(key)) answers.set(key, (answer = compute(key)));
    return answer as R;
  };
}

/** The same for a function with an owner, such as a project, whose answers are let go of with that owner. */
export function memoizeFor<Owner extends object, K, R>(
  compute: (owner: Owner, key: K) => R,
): (owner: Owner, key: K) => R {
  const byOwner = new WeakMap<Owner, (key: K) => R>();
  return (owner, key) => {
    if (!byOwner.has(owner))
      byOwner.set(
        owner,
        memoize((one: K) => compute(owner, one)),
      );
    return (byOwner.get(owner) as (key: K) => R)(key);
  };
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
