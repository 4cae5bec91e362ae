import { other } from './fact';
import type { Rows } from './fact';

const SAFE = other();
const members = (owner: string, names: string): string => names.replace(/\S+/g, `${owner}.$&`);

/**
 * Calls that callbacks often make, and that throw only what their own callbacks do, or where they are declared to.
 * The name of a callable type stands for a call of it, and `*` for a whole package.
 */
export const SAFE_CALLS: Readonly<Record<string, Rows>> = {
  rxjs: { '*.next *.complete *.unsubscribe': SAFE },
  '@angular/core': {
    'WritableSignal InputSignal InputSignalWithTransform ModelSignal': SAFE,
    [`${members('WritableSignal', 'set update')} *.emit *.markForCheck`]: SAFE,
  },
  '@angular/common': { 'HttpParams.* HttpHeaders.* HttpRequest.clone': SAFE },
  '@angular/forms': {
    [members('*', 'get patchValue reset enable disable markAsDirty markAsPristine markAsTouched')]: SAFE,
  },
  '@ngrx/store': { 'createAction EventCreator FunctionWithParametersType Store.dispatch': SAFE },
  'date-fns': { '*': SAFE },
  lodash: { '*': SAFE },
  'lodash-es': { '*': SAFE },
  uuid: { 'v4 v7': SAFE },
};
