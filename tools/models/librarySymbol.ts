import type { LibraryModel } from './model';

/** A name of a library, with its model. */
export interface LibrarySymbol {
  /**
   * Where it comes from: `'plain'` is RxJS, `'typed'` is `rxjs-combine/rxjs` or a framework entry, `'main'` is the
   * main entry of this package, and `'other'` is any other library.
   */
  readonly entry: 'plain' | 'typed' | 'main' | 'other';
  readonly name: string;
  readonly model: LibraryModel;
  /** Whether it comes from RxJS, and `rxjs-combine/rxjs` has a typed counterpart for it. */
  readonly hasTypedCounterpart?: boolean;
}

/** A symbol of a library other than RxJS and this package, or one that the analysis makes up. */
export function otherSymbol(name: string, model: LibraryModel): LibrarySymbol {
  return { entry: 'other', name, model };
}
