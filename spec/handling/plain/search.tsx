// examples/handling/search.tsx in plain RxJS.
import { Component, useState, useSyncExternalStore } from 'react';
import type { PropsWithChildren } from 'react';
import { catchError, debounceTime, map, of, scan, startWith, Subject, switchMap } from 'rxjs';
import type { Observable } from 'rxjs';
import { z } from 'zod';
import { HttpError, request } from './request';

type State = { hosts?: string[] } & (
  { status: 'loading' | 'success' } | { status: 'failure'; error: unknown }
);

function storeOf<T>(source: Observable<T>) {
  let read = (): T | undefined => undefined;
  const subscribe = (notify: () => void) => {
    const subscription = source.subscribe({
      next(value) {
        read = () => value;
        notify();
      },
      error(error: unknown) {
        read = () => {
          throw error;
        };
        notify();
      },
    });
    return () => subscription.unsubscribe();
  };
  return { subscribe, getSnapshot: () => read() };
}

const search = (query: string) =>
  request(`/search?q=${encodeURIComponent(query)}`, z.array(z.string())).pipe(
    // This must come before the `map`, or it would take the bug there, which is a TypeError too, for the network.
    catchError((error: unknown) => of({ error })),
    map((links): State =>
      'error' in links
        ? { status: 'failure', error: links.error }
        : { status: 'success', hosts: links.map((link) => new URL(link).hostname) },
    ),
    startWith<State>({ status: 'loading' }),
  );

function explain(error: unknown) {
  if (error instanceof HttpError) return `The server said ${error.status}`;
  return error instanceof TypeError ? 'You are offline' : 'The answer makes no sense';
}

function Search() {
  const [queries] = useState(() => new Subject<string>());
  const [store] = useState(() =>
    storeOf(
      queries.pipe(
        debounceTime(100),
        switchMap(search),
        scan((shown, state): State => ({ hosts: shown.hosts, ...state })),
      ),
    ),
  );
  const state = useSyncExternalStore(store.subscribe, store.getSnapshot);
  return (
    <main>
      <input onChange={({ target }) => queries.next(target.value)} />
      {state?.status === 'loading' && <p>Loading</p>}
      {state?.status === 'failure' && <p>{explain(state.error)}</p>}
      <ul>
        {state?.hosts?.map((host, index) => (
          <li key={index}>{host}</li>
        ))}
      </ul>
    </main>
  );
}

class Boundary extends Component<PropsWithChildren, { error?: Error }> {
  override state: { error?: Error } = {};
  static getDerivedStateFromError = (error: Error) => ({ error });

  override render() {
    return this.state.error ? <p>Something broke: {this.state.error.name}</p> : this.props.children;
  }
}

export const App = () => (
  <Boundary>
    <Search />
  </Boundary>
);
