import { runMarbles } from 'rxjs-combine/testing';
import { scenarios } from '../marbles';
import { catalogue } from './lifecycle/catalogue';

it.each(Object.keys(scenarios))('the %s scenario holds', (name) => runMarbles(scenarios[name]));

it('has a scenario for every operator, and for each source whose timing matters', () => {
  const sources = [
    'interval',
    'pull',
    'paginate',
    'future',
    'deferredFuture',
    'deferred',
    'passthroughSubject',
    'currentValueSubject',
  ];
  const wanted = [...Object.keys(catalogue), ...sources, 'zip', 'combineLatest', 'merge', 'task'];
  expect(wanted.filter((name) => !scenarios[name])).toEqual([]);
});
