// This package's entry points, and the names of other libraries that they export with failure types. Such an
// export is called the typed counterpart of the original name.

/**
 * An entry point that has typed counterparts for the names of a framework, such as `rxjs-combine/angular`.
 */
interface FrameworkEntry {
  readonly module: string;
  /** The names that it exports, by the module that has the originals. The originals' models describe both. */
  readonly names: Readonly<Record<string, readonly string[]>>;
}

export const ANGULAR_ENTRY = 'rxjs-combine/angular';

export const FRAMEWORK_ENTRIES: readonly FrameworkEntry[] = [
  {
    module: ANGULAR_ENTRY,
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
  { module: 'rxjs-combine/fetch', names: { 'rxjs/fetch': ['fromFetch'] } },
  {
    module: 'rxjs-combine/webSocket',
    names: { 'rxjs/webSocket': ['webSocket', 'WebSocketSubject', 'WebSocketSubjectConfig'] },
  },
];

/** Finds the entry point that has the typed counterpart of a framework's export. */
export function frameworkEntryFor(module: string, name: string): string | undefined {
  return FRAMEWORK_ENTRIES.find(({ names }) => names[module]?.includes(name))?.module;
}

export const MAIN_ENTRY = 'rxjs-combine';

export const TYPED_RXJS_ENTRY = 'rxjs-combine/rxjs';

/** The interface of `rxjs-combine/angular` in which a project registers what its interceptors fail with. */
export const HTTP_FAILURES_INTERFACE = 'HttpFailures';

/** The type of `rxjs-combine/angular` that stands for all that is registered there. */
export const HTTP_FAILURE_TYPE = 'HttpFailure';

const FRAMEWORK_MODULES = FRAMEWORK_ENTRIES.flatMap(({ names }) => Object.keys(names));

/** Whether a module is in the npm scope of a framework that has typed counterparts, such as `@angular`. */
export function isInFrameworkScope(module: string): boolean {
  return (
    module.startsWith('@') && FRAMEWORK_MODULES.some((known) => known.split('/')[0] === module.split('/')[0])
  );
}

/** Whether a package has names that one of the framework entries exports with failure types. */
export function hasFrameworkEntry(packageId: string): boolean {
  return FRAMEWORK_MODULES.some((module) => `${module}/`.startsWith(`${packageId}/`));
}
