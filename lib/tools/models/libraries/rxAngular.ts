// The bundled declarations rename the classes, as in `RxState$1`, so their members are listed for any owner.
import { LONG_LIVED_STREAM, operatorModel, otherModel, PASS_THROUGH_OPERATOR, STATE_SOURCE } from '../model';
import type { Library } from '../model';

export const RX_ANGULAR_LIBRARIES: readonly Library[] = [
  {
    package: '@rx-angular/state',
    hasStreams: true,
    models: {
      '*.select': STATE_SOURCE,
      '*.$': LONG_LIVED_STREAM,
      // None of these subscribes again. `RxState` catches a failure, and `RxEffects` gives it to the ErrorHandler.
      '*.connect *.hold': otherModel({ consumes: 'argument', acceptsValues: true, handlesFailure: true }),
      '*.register': otherModel({ consumes: 'argument', acceptsValues: true }),
      selectSlice: operatorModel(),
      distinctUntilSomeChanged: PASS_THROUGH_OPERATOR,
    },
  },
  { package: '@rx-angular/template', subscribingPipes: ['push'] },
];
