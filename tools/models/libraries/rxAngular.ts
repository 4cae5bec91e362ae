// The bundled declarations rename the classes, as in `RxState$1`, so their members are listed for any owner.
import {
  consumerModel,
  LONG_LIVED_SOURCE,
  LONG_LIVED_STREAM,
  operatorModel,
  PASS_THROUGH_OPERATOR,
  STATE_SOURCE,
} from '../library';
import type { Library } from '../library';

/** Matches the methods that `rxActions` makes for each action, such as `onSignIn`. */
export const ACTION_EFFECT_NAME = /^on[A-Z]/;

export const RX_ANGULAR_LIBRARIES: readonly Library[] = [
  {
    package: '@rx-angular/state',
    versions: [15, 21],
    hasStreams: true,
    models: {
      '*.select': STATE_SOURCE,
      '*.$': LONG_LIVED_STREAM,
      // The members that `rxActions` makes, by the types that declare them. Its `$` is in a type without a name.
      'ActionObservables.*': LONG_LIVED_STREAM,
      'ActionEffects.*': consumerModel({ consumes: 'input' }),
      '.$': LONG_LIVED_SOURCE,
      // None of these subscribes again. `connect` logs a failure, and the state then takes no further value. `hold`
      // drops the failure, and `register` gives it to the ErrorHandler.
      '*.connect': consumerModel({
        consumes: 'argument',
        acceptsValues: true,
        handlesFailure: true,
        feedsState: true,
      }),
      '*.hold': consumerModel({ consumes: 'argument', acceptsValues: true, handlesFailure: true }),
      '*.register': consumerModel({ consumes: 'argument', acceptsValues: true }),
      selectSlice: operatorModel(),
      distinctUntilSomeChanged: PASS_THROUGH_OPERATOR,
    },
  },
  { package: '@rx-angular/template', versions: 'all', subscribingPipes: ['push'] },
];
