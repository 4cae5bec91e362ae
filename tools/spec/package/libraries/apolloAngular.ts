import { ApolloLink, InMemoryCache } from '@apollo/client';
import { Apollo, gql, Mutation, provideApollo, Query, Subscription } from 'apollo-angular';
import { concatMap, Subject } from 'rxjs';
import { answer, startApp, tryStream } from './trials.js';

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

let count = 0;
const pushes = new Subject<void>();
const respond = () => answer({ data: { count: ++count } });
const link = new ApolloLink(({ operationName }) =>
  operationName === 'Counted' ? pushes.pipe(concatMap(respond)) : respond(),
);
const app = await startApp(provideApollo(() => ({ link, cache: new InMemoryCache() })));
const apollo = app.injector.get(Apollo);
const fetchPolicy = 'network-only';
const write = () => apollo.client.writeQuery({ query, data: { count: ++count } });

class CountQuery extends Query {
  document = query;
}
class AddMutation extends Mutation {
  document = mutation;
}
class CountSubscription extends Subscription {
  document = subscription;
}

await tryStream('ApolloBase.query', () => apollo.query({ query, fetchPolicy }), write);
await tryStream('ApolloBase.mutate', () => apollo.mutate({ mutation }), write);
await tryStream('Query.fetch', () => new CountQuery(apollo).fetch({ fetchPolicy }), write);
await tryStream('Mutation.mutate', () => new AddMutation(apollo).mutate(), write);
await tryStream('QueryRef.valueChanges', () => apollo.watchQuery({ query, fetchPolicy }).valueChanges, write);
await tryStream(
  'ApolloBase.watchFragment',
  () => apollo.watchFragment({ fragment, from: 'ROOT_QUERY' }),
  write,
);
await tryStream(
  'ApolloBase.subscribe',
  () => apollo.subscribe({ query: subscription }),
  () => pushes.next(),
);
await tryStream(
  'Subscription.subscribe',
  () => new CountSubscription(apollo).subscribe(),
  () => pushes.next(),
);

await tryStream('a query that emits errors', () => apollo.query({ query, fetchPolicy, errorPolicy: 'all' }));
await tryStream('a mutation that emits errors', () => apollo.mutate({ mutation, errorPolicy: 'all' }));
await tryStream('a query that ignores errors', () =>
  apollo.query({ query, fetchPolicy, errorPolicy: 'ignore' }),
);
await tryStream('a query without a policy', () => apollo.query({ query, fetchPolicy, errorPolicy: 'none' }));
await tryStream('a class that emits errors', () => new AddMutation(apollo).mutate({ errorPolicy: 'all' }));
await tryStream('a query of the cache', () => apollo.query({ query, fetchPolicy: 'cache-only' }));
