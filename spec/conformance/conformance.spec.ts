import * as rx from 'rxjs';
import * as c from 'rxjs-combine';
import { cases, replay } from './replay.cjs';

it('has all the recorded traces', () => expect(cases).toHaveLength(1490));

it.each(cases)('replays $id as it was recorded', (scenario) => {
  expect(replay(c, rx, scenario)).toEqual(scenario.expected);
});
