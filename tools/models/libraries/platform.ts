// What the JavaScript language, browsers and Node provide.
import { consumerModel, methodModel, otherModel, sourceModel, THROWS_ON_BAD_DATA } from '../library';
import type { Library, Models } from '../library';
import type { LibraryModel, ModelOf } from '../model';

const listModel = (listResult: ModelOf<'list'>['listResult']): LibraryModel => ({ kind: 'list', listResult });

const GLOBAL_MODELS: Models = {
  // The browser already has the content of such a URL, so reading it needs no network.
  'fetch *.fetch': sourceModel({
    fails: 'TypeError',
    rarelyIf: { index: 0, text: /^(data|blob):/ },
    returnsAs: 'promise',
  }),
  'PromiseConstructor.resolve': sourceModel({ merges: [0], returnsAs: 'promise' }),
  'PromiseConstructor.reject': sourceModel({ rarelyFails: 'a rejection', returnsAs: 'promise' }),
  'PromiseConstructor.all PromiseConstructor.race PromiseConstructor.any': sourceModel({
    merges: [0],
    unpacks: true,
    returnsAs: 'promise',
  }),
  'PromiseConstructor.allSettled': sourceModel({ returnsAs: 'promise' }),
  'Promise setTimeout setInterval setImmediate queueMicrotask requestAnimationFrame': otherModel({
    callbacks: 'later',
  }),
  'ObjectConstructor.freeze ObjectConstructor.assign': listModel('arguments'),
  'ObjectConstructor.values ArrayConstructor.from': listModel('copied'),
  'JSON.parse URL RegExp BigInt decodeURI decodeURIComponent atob structuredClone': THROWS_ON_BAD_DATA,
};

/** Methods that are recognised by name alone, because they mean the same on the objects of any library. */
export const METHODS: Models = {
  pipe: methodModel({ applies: ['all'], values: 'same' }),
  asObservable: methodModel({ values: 'same' }),
  toPromise: methodModel({ emits: 'one', values: 'same', returnsAs: 'promise' }),
  subscribe: consumerModel({ consumes: 'receiver', handler: ['.error', 1], callbacks: 'later' }),
  then: methodModel({
    flattens: 0,
    recovers: 'fallback',
    handler: [1],
    returnsAs: 'promise',
    callbacks: 'later',
  }),
  catch: methodModel({ recovers: 'fallback', handler: [0], returnsAs: 'promise', callbacks: 'later' }),
  finally: methodModel({ values: 'same', returnsAs: 'promise', callbacks: 'later', callsAtEnd: true }),
  'addEventListener on once setTimeout setInterval': otherModel({ callbacks: 'later' }),
  map: listModel('mapped'),
  flatMap: listModel('flatMapped'),
  reduce: listModel('folded'),
  'filter slice reverse sort toSorted toReversed values forEach': listModel('items'),
  flat: listModel('flattened'),
  concat: listModel('concatenated'),
  'find at get pop shift': listModel('item'),
  'push unshift add set': listModel('adds'),
};

/** Of the methods that add to a collection, the one that takes a key first. */
export const KEYED_ADD_METHOD = 'set';

/** Matches the names of the functions and decorators that call a function again and again, in any library. */
export const REPEATING_NAME = /interval|cron|schedule/i;

/** Global declarations belong to no package, so they are filed under the name `global`. */
export const PLATFORM: Library = {
  package: 'global',
  versions: 'all',
  models: GLOBAL_MODELS,
  globalHandlers: [
    { name: 'uncaughtException', isEvent: true },
    { name: 'unhandledRejection', isEvent: true },
  ],
};

/** What the constructor of a collection takes: a list of keys and values, a list of items, or something else. */
export type CollectionArgument = 'entries' | 'items' | 'other';

/** The classes whose instances the analysis treats as lists of items. */
export const COLLECTION_CLASSES: ReadonlyMap<string, CollectionArgument> = new Map([
  ['Map', 'entries'],
  ['WeakMap', 'entries'],
  ['Set', 'items'],
  ['Array', 'other'],
]);

/** The constants that mean "no limit" when they are used as a count. */
export const UNLIMITED_COUNT_NAMES: readonly string[] = ['Infinity', 'POSITIVE_INFINITY', 'MAX_SAFE_INTEGER'];
