import { LONG_LIVED_STREAM, operatorModel, sourceModel, STATE_SOURCE } from '../library';
import type { Library } from '../library';

export const NGXS: Library = {
  package: '@ngxs/store',
  versions: [3, 22],
  hasStreams: true,
  emittingMethods: ['dispatch'],
  models: {
    'Store.select': STATE_SOURCE,
    'Store.selectOnce': sourceModel(),
    // A dispatch fails if a handler of its action does. Most handlers only set the state, and so cannot.
    'Store.dispatch StateContext.dispatch': sourceModel({ rarelyFails: "an action handler's error" }),
    Actions: LONG_LIVED_STREAM,
    'ofAction ofActionDispatched ofActionSuccessful ofActionCanceled ofActionErrored ofActionCompleted':
      operatorModel(),
  },
};
