import { method, other, source } from './fact';
import type { Fact, Rows } from './fact';

const list = (gives: Fact['gives']): Fact => ({ kind: 'list', gives });
const THROWS = other({ throws: true });

/** What the language and the platform declare. */
export const GLOBAL: Rows = {
  'fetch *.fetch': source({ fails: 'TypeError', as: 'promise' }),
  'PromiseConstructor.resolve': source({ merges: [0], as: 'promise' }),
  'PromiseConstructor.reject': source({ doubts: 'a rejection', as: 'promise' }),
  'PromiseConstructor.all PromiseConstructor.race PromiseConstructor.any': source({
    merges: [0],
    unpacks: true,
    as: 'promise',
  }),
  'PromiseConstructor.allSettled': source({ as: 'promise' }),
  'Promise setTimeout setInterval setImmediate queueMicrotask requestAnimationFrame': other({
    callbacks: 'later',
  }),
  'ObjectConstructor.values ObjectConstructor.freeze ObjectConstructor.assign': list('copied'),
  'ArrayConstructor.from': list('copied'),
  'JSON.parse URL RegExp BigInt decodeURI decodeURIComponent atob structuredClone': THROWS,
};

/** Methods that mean the same on whatever library's object they are called. */
export const METHODS: Rows = {
  pipe: method({ applies: ['all'], values: 'same' }),
  asObservable: method({ values: 'same' }),
  toPromise: method({ emits: 'one', values: 'same', as: 'promise' }),
  subscribe: other({ consumes: 'receiver', handler: ['.error', 1], callbacks: 'later' }),
  then: method({ flattens: 0, recovers: 'fallback', handler: [1], as: 'promise', callbacks: 'later' }),
  catch: method({ recovers: 'fallback', handler: [0], as: 'promise', callbacks: 'later' }),
  finally: method({ values: 'same', as: 'promise', callbacks: 'later' }),
  'addEventListener on once setTimeout setInterval': other({ callbacks: 'later' }),
  map: list('mapped'),
  flatMap: list('flatMapped'),
  reduce: list('folded'),
  'filter slice concat reverse sort toSorted toReversed values flat forEach': list('items'),
  'find at get pop shift': list('item'),
  'push unshift add set': list('adds'),
};

/** Validators, by package. */
export const SCHEMAS: Readonly<Record<string, Rows>> = {
  zod: { 'parse *.parse': THROWS },
  valibot: { 'parse assert': THROWS },
  yup: { '*.validateSync *.cast': THROWS },
  superstruct: { 'assert create mask': THROWS },
  arktype: { '*.assert': THROWS },
  joi: { '*.attempt *.assert': THROWS },
};
