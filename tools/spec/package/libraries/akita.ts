import { EntityStore, filterNilValue, QueryEntity } from '@datorama/akita';
import type { ActiveState, EntityState } from '@datorama/akita';
import { tryStream } from './trials.js';

interface Row {
  id: number;
  version: number;
}
interface Rows extends EntityState<Row, number>, ActiveState<number> {}

const store = new EntityStore<Rows>({ active: 1 }, { name: 'rows' });
const query = new QueryEntity<Rows>(store);
const rows = [1, 2].map((id) => ({ id, version: 0 }));
store.set(rows);

let version = 0;
const edit = () => store.update(null, { version: ++version });
const switchActive = () => store.setActive(query.getActiveId() === 1 ? 2 : 1);

await tryStream('Query.select', () => query.select(), edit);
await tryStream('filterNilValue', () => query.select().pipe(filterNilValue()), edit);
await tryStream(
  'Query.selectLoading',
  () => query.selectLoading(),
  () => store.setLoading(!query.getValue().loading),
);
await tryStream(
  'Query.selectError',
  () => query.selectError(),
  (round) => store.setError(new Error(`${round}`)),
);
await tryStream(
  'Query.selectHasCache',
  () => query.selectHasCache(),
  () => store.setHasCache(!query.getHasCache()),
);
await tryStream('QueryEntity.selectAll', () => query.selectAll(), edit);
await tryStream('QueryEntity.selectMany', () => query.selectMany([1, 2]), edit);
await tryStream('QueryEntity.selectEntity', () => query.selectEntity(1), edit);
await tryStream('QueryEntity.selectFirst', () => query.selectFirst(), edit);
await tryStream('QueryEntity.selectLast', () => query.selectLast(), edit);
await tryStream('QueryEntity.selectActive', () => query.selectActive(), switchActive);
await tryStream('QueryEntity.selectActiveId', () => query.selectActiveId(), switchActive);
await tryStream('QueryEntity.selectEntityAction', () => query.selectEntityAction(), edit);
await tryStream(
  'QueryEntity.selectCount',
  () => query.selectCount(),
  (round) => store.add({ id: 2 + round, version }),
);
