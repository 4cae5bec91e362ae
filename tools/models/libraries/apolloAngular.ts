// apollo-angular hands on what Apollo Client does, and that changed with version 4 of the client.
import {
  HOLDS_STATE,
  LONG_LIVED_SOURCE,
  sourceModel,
  STATE_SOURCE,
  STATE_STREAM,
  streamModel,
} from '../library';
import type { Library } from '../library';
import type { LibraryModel } from '../model';

export const APOLLO = {
  /** The options that hold the document of a request. */
  documentOptions: ['.query', '.mutation'],
  /** The member that holds it in a class such as `Query`. */
  documentMember: 'document',
  /** Marks a field that is read from the cache, and never sent to the server. */
  localDirective: '@client',
} as const;

const fails = 'a network or GraphQL error';
const FROM_CACHE = { fetchPolicy: ['cache-only'] };
const EMITS_ERRORS = { errorPolicy: ['all', 'ignore'] };

function request(defaults: string, safeOptions = {}): LibraryModel {
  return sourceModel({ fails, graphql: { defaults, safeOptions } });
}

/** A watched query and a subscription fail. An error policy applies only to GraphQL errors. */
const CLIENT_3: Library = {
  package: 'apollo-angular',
  versions: [4, 11],
  peer: { package: '@apollo/client', version: 3 },
  hasStreams: true,
  models: {
    'ApolloBase.query Query.fetch': request('query', FROM_CACHE),
    'ApolloBase.mutate Mutation.mutate': request('mutate'),
    // These return a `QueryRef`. Only their arguments say whether its stream can fail, so they stand for that stream.
    'ApolloBase.watchQuery Query.watch': sourceModel({
      fails,
      graphql: { defaults: 'watchQuery', safeOptions: FROM_CACHE },
      ...HOLDS_STATE,
    }),
    'QueryRef.valueChanges': streamModel({ fails, ...HOLDS_STATE, returnsReceiver: true }),
    'ApolloBase.watchFragment': STATE_SOURCE,
    'ApolloBase.subscribe Subscription.subscribe': sourceModel({ fails, longLived: true }),
  },
};

/** A watched query and a subscription emit an error as part of a result. An error policy applies to every error. */
const CLIENT_4: Library = {
  package: 'apollo-angular',
  versions: [12, 14],
  peer: { package: '@apollo/client', version: 4 },
  hasStreams: true,
  models: {
    'ApolloBase.query Query.fetch': request('query', { ...FROM_CACHE, ...EMITS_ERRORS }),
    'ApolloBase.mutate Mutation.mutate': request('mutate', EMITS_ERRORS),
    'QueryRef.valueChanges': STATE_STREAM,
    'ApolloBase.watchFragment': STATE_SOURCE,
    'ApolloBase.subscribe Subscription.subscribe': LONG_LIVED_SOURCE,
  },
};

export const APOLLO_LIBRARIES: readonly Library[] = [CLIENT_3, CLIENT_4];
