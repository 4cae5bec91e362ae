import { fromPromise, mergeMap, switchMap } from 'rxjs-combine/rxjs';

// Loading a is slow.
async function load(id: string): Promise<string> {
  await new Promise((resolve) => setTimeout(resolve, id === 'a' ? 6 : 2));
  return id.toUpperCase();
}

export const ids = hot('-a-b-----c---|');

// The stale answer for a arrives after that for b.
export const merged = ids.pipe(mergeMap((id) => fromPromise(() => load(id))));

export const switched = ids.pipe(switchMap((id) => fromPromise(() => load(id))));
