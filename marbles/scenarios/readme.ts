// The test that the README shows above its picture. A spec checks that the two have the same code.
import { replaceError, retry } from 'rxjs-combine';
import type { Scenarios } from '../scenario';

export default {
  readme({ cold, expectPublisher }) {
    const source = cold('-a-#', { a: 1 }, 'offline');
    const result = source.pipe(retry(1), replaceError(0));
    expectPublisher(result).toBe('-a--a-(z|)', { a: 1, z: 0 });
  },
} satisfies Scenarios;
