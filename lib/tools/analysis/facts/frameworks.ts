import { operator, other, source, stream } from './fact';
import type { Rows } from './fact';

const LIVES = stream({ lives: true });
const MAKES_LIVE = source({ lives: true });
const PASSES = operator({ values: 'same' });
const members = (owner: string, names: string): string => names.replace(/\S+/g, `${owner}.$&`);

const CONCAT_LATEST_FROM = operator({ waits: 0, unpacks: true });
const RESPONSE = operator({ recovers: 'finish', handler: ['.error', 1], hasOptions: true });

/** Frameworks and their helpers, by package. */
export const FRAMEWORKS: Readonly<Record<string, Rows>> = {
  '@angular/common': {
    [members('HttpClient', 'request get post put patch delete head options jsonp')]: source({
      fails: 'HttpErrorResponse',
      isIntercepted: true,
    }),
    'withInterceptors HTTP_INTERCEPTORS': { kind: 'role', role: 'interceptors' },
  },
  '@angular/core': {
    'EventEmitter QueryList.changes': LIVES,
    'toObservable outputToObservable': MAKES_LIVE,
    'takeUntilDestroyed pendingUntilEvent': PASSES,
    toSignal: other({ consumes: 'argument' }),
    outputFromObservable: other({ consumes: 'argument', handles: true }),
  },
  '@angular/forms': { '*.valueChanges *.statusChanges *.events': LIVES },
  '@angular/router': {
    'Router.events': LIVES,
    [members('ActivatedRoute', 'params paramMap queryParams queryParamMap data fragment url title')]: LIVES,
    'CanActivateFn CanActivateChildFn CanDeactivateFn CanMatchFn ResolveFn': {
      kind: 'role',
      role: 'readOnce',
    },
    'canActivate canActivateChild canDeactivate canMatch canLoad resolve': { kind: 'role', role: 'readOnce' },
  },
  '@angular/cdk': {
    'BreakpointObserver.observe FocusMonitor.monitor': MAKES_LIVE,
    'SelectionModel.changed': LIVES,
  },
  '@angular/material': { '*.afterClosed *.afterOpened *.beforeClosed *.afterDismissed *.onAction': source() },
  '@codewithdan/observable-store': {
    '*.stateChanged *.globalStateChanged *.stateWithPropertyChanges': LIVES,
  },
  '@ng-bootstrap/ng-bootstrap': { ngbTypeahead: { kind: 'role', role: 'binding' } },
  '@ngneat/until-destroy': { untilDestroyed: PASSES },
  '@ngrx/store': {
    'Store ActionsSubject ScannedActionsSubject': LIVES,
    'Store.select': MAKES_LIVE,
    select: operator(),
  },
  '@ngrx/effects': {
    Actions: LIVES,
    ofType: operator({ values: 'same' }),
    concatLatestFrom: CONCAT_LATEST_FROM,
    createEffect: other({ consumes: 'result' }),
  },
  '@ngrx/operators': { concatLatestFrom: CONCAT_LATEST_FROM, 'tapResponse mapResponse': RESPONSE },
  '@ngrx/component-store': {
    'ComponentStore.effect': other({ consumes: 'input' }),
    'ComponentStore.select': MAKES_LIVE,
    'ComponentStore.state$': LIVES,
    tapResponse: RESPONSE,
  },
  '@ngrx/signals': { rxMethod: other({ consumes: 'input' }), '*.on': MAKES_LIVE },
  '@nestjs/axios': {
    [members('HttpService', 'request get post put patch delete head postForm putForm patchForm')]: source({
      fails: 'AxiosError',
    }),
  },
  '@nestjs/microservices': { 'ClientProxy.send ClientProxy.emit': source({ fails: "the service's error" }) },
  '@nestjs/cqrs': { 'EventBus CommandBus QueryBus': LIVES, ofType: PASSES },
  'redux-observable': {
    'StateObservable ActionsObservable': LIVES,
    ofType: PASSES,
    'Epic combineEpics action$ actions$': { kind: 'role', role: 'epic' },
  },
};
