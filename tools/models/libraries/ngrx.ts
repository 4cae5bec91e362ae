// NgRx's packages. Some operators moved between them from one version to the next, and are listed under both.
import {
  consumerModel,
  HOLDS_STATE,
  LONG_LIVED_SOURCE,
  LONG_LIVED_STREAM,
  operatorModel,
  otherModel,
  PASS_THROUGH_OPERATOR,
  sourceModel,
  STATE_SOURCE,
  STATE_STREAM,
} from '../library';
import type { Library } from '../library';

/** The operator with which an effect listens for actions. */
export const ACTION_FILTER = 'ofType';
/** The function with which a reducer does so, and the class through which code sees the reducers' state. */
export const REDUCER_FILTER = 'on';
export const STORE_CLASS = 'Store';

const CONCAT_LATEST_FROM = operatorModel({ waitsFor: 0, unpacks: true, ignoresEnd: true });
const RESPONSE_OPERATOR = operatorModel({ recovers: 'finish', handler: ['.error', 1], hasOptions: true });
const EFFECT_FACTORY = consumerModel({
  consumes: 'input',
  returnsConsumer: true,
  failureGoesTo: 'unhandled',
});

export const NGRX_LIBRARIES: readonly Library[] = [
  {
    package: '@ngrx/store',
    versions: [15, 22],
    hasStreams: true,
    models: {
      Store: STATE_STREAM,
      'ActionsSubject ScannedActionsSubject': LONG_LIVED_STREAM,
      'Store.select': STATE_SOURCE,
      select: operatorModel({ ignoresEnd: true }),
    },
  },
  {
    package: '@ngrx/effects',
    versions: [15, 22],
    hasStreams: true,
    models: {
      Actions: LONG_LIVED_STREAM,
      [ACTION_FILTER]: PASS_THROUGH_OPERATOR,
      concatLatestFrom: CONCAT_LATEST_FROM,
      createEffect: consumerModel({
        consumes: 'result',
        returnsResultOf: 0,
        resubscribes: { times: 10, unless: '.useEffectsErrorHandler' },
        failureGoesTo: 'ErrorHandler',
        dispatches: true,
        redirectedBy: 'EFFECTS_ERROR_HANDLER',
      }),
    },
  },
  {
    package: '@ngrx/operators',
    versions: [17, 22],
    hasStreams: true,
    models: { concatLatestFrom: CONCAT_LATEST_FROM, 'tapResponse mapResponse': RESPONSE_OPERATOR },
  },
  {
    package: '@ngrx/component-store',
    versions: [15, 22],
    hasStreams: true,
    models: {
      'ComponentStore.effect': EFFECT_FACTORY,
      'ComponentStore.updater': otherModel({ returnsConsumer: true }),
      'ComponentStore.patchState': consumerModel({ consumes: 'argument', acceptsValues: true }),
      'ComponentStore.select': sourceModel({ ...HOLDS_STATE, merges: ['all'], unpacks: true }),
      'ComponentStore.state$': STATE_STREAM,
      tapResponse: RESPONSE_OPERATOR,
    },
  },
  {
    package: '@ngrx/signals',
    versions: [17, 22],
    hasStreams: true,
    models: { rxMethod: EFFECT_FACTORY, '*.on': LONG_LIVED_SOURCE },
  },
  { package: '@ngrx/component', versions: 'all', subscribingPipes: ['ngrxPush'] },
];
