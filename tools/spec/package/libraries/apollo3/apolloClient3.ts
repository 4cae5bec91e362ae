// This folder gets its own node_modules, with Apollo Client 3.
import { ApolloLink, InMemoryCache, Observable } from '@apollo/client/core';
import { Apollo, APOLLO_OPTIONS, gql, Mutation, Query, Subscription } from 'apollo-angular';
import { concatMap, Subject } from 'rxjs';
import { answer, startApp, tryStream } from '../trials.js';

const query = gql`
  query Count {
    count
  }
`;
const mutation = gql`
  mutation Add {
    count
  }
`;
const subscription = gql`
  subscription Counted {
    count
  }
`;
const fragment = gql`
  fragment Counted on Query {
    count
  }
`;
const local = gql`
  query Local {
    page @client
  }
`;
const mixed = gql`
  query Mixed {
    page @client
    count
  }
`;

let count = 0;
const pushes = new Subject<void>();
const respond = () => answer({ data: { count: ++count } });
const pushed = pushes.pipe(concatMap(respond)); // fatal
const link = new ApolloLink(({ operationName }) => {
  const results = operationName === 'Counted' ? pushed : respond();
  return new Observable((observer) => results.subscribe(observer));
});
const options = { link, cache: new InMemoryCache(), resolvers: {} };
const app = await startApp(Apollo, { provide: APOLLO_OPTIONS, useValue: options });
const apollo: Apollo = app.injector.get(Apollo);
const fetchPolicy = 'network-only';
const write = () => apollo.client.writeQuery({ query: mixed, data: { count: ++count, page: count } });
const push = () => pushes.next();
write();

class CountQuery extends Query {
  document = query;
}
class LocalQuery extends Query {
  document = local;
}
class AddMutation extends Mutation {
  document = mutation;
}
class CountSubscription extends Subscription {
  document = subscription;
}

await tryStream('ApolloBase.query', () => apollo.query({ query, fetchPolicy }), write);
await tryStream('ApolloBase.mutate', () => apollo.mutate({ mutation }), write);
await tryStream('Query.fetch', () => new CountQuery(apollo).fetch({}, { fetchPolicy }), write);
await tryStream('Mutation.mutate', () => new AddMutation(apollo).mutate(), write);
await tryStream('ApolloBase.watchQuery', () => apollo.watchQuery({ query, fetchPolicy }).valueChanges, write);
await tryStream('Query.watch', () => new CountQuery(apollo).watch({}, { fetchPolicy }).valueChanges, write);
await tryStream(
  'ApolloBase.watchFragment',
  () => apollo.watchFragment({ fragment, from: 'ROOT_QUERY' }),
  write,
);
await tryStream('ApolloBase.subscribe', () => apollo.subscribe({ query: subscription }), push);
await tryStream('Subscription.subscribe', () => new CountSubscription(apollo).subscribe(), push);

// `Object.freeze` hides from `check` where the reference has come from.
const untraced = () => Object.freeze(apollo.watchQuery({ query, fetchPolicy }));
await tryStream('QueryRef.valueChanges', () => untraced().valueChanges, write);

// In this version, an error policy applies only to GraphQL errors.
await tryStream('a query with a policy', () => apollo.query({ query, fetchPolicy, errorPolicy: 'all' }));
await tryStream(
  'a watched query with a policy',
  () => apollo.watchQuery({ query, fetchPolicy, errorPolicy: 'all' }).valueChanges,
  write,
);

const watch = (query: typeof local) => apollo.watchQuery({ query, fetchPolicy: 'cache-and-network' });
await tryStream('a local query', () => apollo.query({ query: local }));
await tryStream('a local watched query', () => watch(local).valueChanges, write);
await tryStream('a partly local query', () => watch(mixed).valueChanges, write);
await tryStream('a local query in a class', () => new LocalQuery(apollo).watch().valueChanges, write);
await tryStream(
  'a query of the cache',
  () => apollo.watchQuery({ query, fetchPolicy: 'cache-only' }).valueChanges,
  write,
);
