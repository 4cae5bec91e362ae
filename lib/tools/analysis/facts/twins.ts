/** One of our entry points that types other people's names. */
export interface Edge {
  readonly module: string;
  /** Its names, by the module that they stand in for. The rows of that package serve for them too. */
  readonly names: Readonly<Record<string, readonly string[]>>;
}

export const ANGULAR = 'rxjs-combine/angular';

export const EDGES: readonly Edge[] = [
  {
    module: ANGULAR,
    names: {
      '@angular/common/http': ['HttpClient'],
      '@angular/core/rxjs-interop': ['takeUntilDestroyed', 'toObservable'],
    },
  },
  { module: 'rxjs-combine/ngrx/store', names: { '@ngrx/store': ['Store', 'select'] } },
  { module: 'rxjs-combine/ngrx/effects', names: { '@ngrx/effects': ['Actions', 'ofType'] } },
  {
    module: 'rxjs-combine/ngrx/operators',
    names: { '@ngrx/operators': ['concatLatestFrom', 'mapResponse', 'tapResponse'] },
  },
  { module: 'rxjs-combine/ajax', names: { 'rxjs/ajax': ['ajax'] } },
];

/** The edge that has `name` of `module`. */
export function edgeFor(module: string, name: string): string | undefined {
  return EDGES.find(({ names }) => names[module]?.includes(name))?.module;
}
