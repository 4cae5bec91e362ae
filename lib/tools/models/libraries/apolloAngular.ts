// Since Apollo Client 4, a watched query or a subscription emits an error as part of a result, and does not fail.
import { LONG_LIVED_SOURCE, sourceModel, STATE_SOURCE, STATE_STREAM } from '../model';
import type { Library } from '../model';

export const APOLLO_ANGULAR: Library = {
  package: 'apollo-angular',
  hasStreams: true,
  models: {
    'ApolloBase.query ApolloBase.mutate Query.fetch Mutation.mutate': sourceModel({
      fails: 'a network or GraphQL error',
    }),
    'QueryRef.valueChanges': STATE_STREAM,
    'ApolloBase.watchFragment': STATE_SOURCE,
    'ApolloBase.subscribe Subscription.subscribe': LONG_LIVED_SOURCE,
  },
};
