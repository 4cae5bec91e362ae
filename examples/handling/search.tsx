// A search screen in React. A failure is shown, and the next query works. A Defect goes to the error boundary.
import { Component, useState, useSyncExternalStore } from 'react';
import type { PropsWithChildren } from 'react';
import {
  dataTask,
  debounceTime,
  decode,
  flatMapLoadable,
  map,
  matchFailure,
  sink,
  Subject,
  validateStatus,
} from 'rxjs-combine/rxjs';
import type { FailureOf, Publisher } from 'rxjs-combine/rxjs';
import { z } from 'zod';

/** The arguments of `useSyncExternalStore` for a stream that cannot fail. React throws a Defect while it renders. */
function storeOf<T>(source: Publisher<T, never>) {
  let read = (): T | undefined => undefined;
  const subscribe = (notify: () => void) => {
    const subscription = sink(source, {
      next(value) {
        read = () => value;
        notify();
      },
      defect(defect) {
        read = () => {
          throw defect;
        };
        notify();
      },
    });
    return () => subscription.unsubscribe();
  };
  return { subscribe, getSnapshot: () => read() };
}

const search = (query: string) =>
  dataTask(`/search?q=${encodeURIComponent(query)}`).pipe(
    validateStatus(),
    decode(z.array(z.string())),
    // This has a bug on purpose: `new URL` throws for a relative link.
    map((links) => links.map((link) => new URL(link).hostname)),
  );

const explain = (failure: FailureOf<ReturnType<typeof search>>) =>
  matchFailure(failure, {
    UrlError: () => 'You are offline',
    HttpError: ({ status }) => `The server said ${status}`,
    DecodingError: () => 'The answer makes no sense',
  });

function Search() {
  const [queries] = useState(() => new Subject<string, never>());
  const [store] = useState(() => storeOf(queries.pipe(debounceTime(100), flatMapLoadable(search))));
  const state = useSyncExternalStore(store.subscribe, store.getSnapshot);
  const hosts = state?.status === 'success' ? state.value : state?.status === 'empty' ? [] : state?.previous;
  return (
    <main>
      <input onChange={({ target }) => queries.next(target.value)} />
      {state?.status === 'loading' && <p>Loading</p>}
      {state?.status === 'failure' && <p>{explain(state.error)}</p>}
      <ul>
        {hosts?.map((host, index) => (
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
