import { Defect } from 'rxjs-combine';
import { runMarbles } from 'rxjs-combine/testing';
import { catalogue, type Entry } from './catalogue';

const END = 11;
const defect = new Defect('bug');

const endingIn = ([diagram, values]: Entry['defect'], error) => [
  diagram,
  values,
  diagram.includes('#') ? error : undefined,
];

describe.each(Object.entries(catalogue))('%s in marbles', (_, entry) => {
  const { make, input = (n) => n, finish } = entry;
  const [diagram, values] = finish;
  const passed = (error) => (entry.subscription ? finish : [`${diagram.slice(0, END)}#`, values, error]);

  function check(ending, error, expected, cancel?) {
    runMarbles(({ cold, expectPublisher, expectSubscriptions }) => {
      const source = cold(`-a----b----${ending}`, { a: input(1), b: input(2) }, error);
      expectPublisher(source.pipe(make()), cancel).toBe(...expected);
      expectSubscriptions(source.subscriptions).toBe(entry.subscription ?? cancel ?? '^----------!');
    });
  }

  it('emits its values and finishes', () => check('|', undefined, finish));

  it('meets a failure as its contract says', () => check('#', 'offline', entry.failure ?? passed('offline')));

  it('meets a Defect as its contract says', () =>
    check('#', defect, entry.defect ? endingIn(entry.defect, defect) : passed(defect)));

  it('cancels its source when it is cancelled', () =>
    check('|', undefined, entry.subscription ? finish : [diagram.slice(0, 4), values], '^---!'));
});
