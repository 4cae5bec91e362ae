import { catchTags, of, switchMap, taggedError } from 'rxjs-combine/rxjs';

class Offline extends taggedError('Offline') {}

// The search for b fails.
const search = (query: string) => cold(query === 'b' ? '--#' : '--(r|)', { r: query + '!' }, new Offline());

export const queries = hot('-a---b---c---|');

export const unhandled = queries.pipe(switchMap(search));

// Inside the switchMap, a failure ends only that one search.
export const handled = queries.pipe(
  switchMap((query) => search(query).pipe(catchTags({ Offline: () => of('cached') }))),
);
