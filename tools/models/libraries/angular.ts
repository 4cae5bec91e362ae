// Angular's own packages, apart from the CDK and Material.
import {
  angularModel,
  consumerModel,
  FORWARDING_OPERATOR,
  HOLDS_STATE,
  LONG_LIVED_SOURCE,
  LONG_LIVED_STREAM,
  memberKeys,
  otherModel,
  sourceModel,
  STATE_STREAM,
  streamModel,
} from '../library';
import type { Library } from '../library';

/** The names that make up Angular's HTTP client and its interceptors. */
export const ANGULAR_HTTP = {
  module: '@angular/common/http',
  clientClass: 'HttpClient',
  /** The class that runs the interceptors. A client that is constructed with any other handler bypasses them. */
  handlerClass: 'HttpHandler',
  /** What a request fails with, unless an interceptor replaces it. */
  errorClass: 'HttpErrorResponse',
  /** The keys under which a provider of `HTTP_INTERCEPTORS` names its interceptor. */
  providerKeys: ['useClass', 'useExisting', 'useValue'],
  /** The method of an interceptor class, and the method that it calls to send the request on. */
  interceptMethod: 'intercept',
  nextMethod: 'handle',
} as const;

/** The names by which a component declares its template, its inputs and its listeners. */
export const ANGULAR_COMPONENT = {
  /** Matches the text of a file that may declare a component, or a directive with host bindings. */
  hint: /^(?=[^]*@angular\/core)(?=[^]*\b(Component|Directive)\b)/,
  templateKey: 'template',
  templateUrlKey: 'templateUrl',
  listenerDecorator: 'HostListener',
  inputDeclarers: ['Input', 'input', 'model'] as readonly string[],
} as const;

/** The names by which a provider says what a token stands for, and by which a parameter asks for a token. */
export const ANGULAR_INJECTION = {
  decorator: 'Inject',
  tokenKey: 'provide',
  valueKey: 'useValue',
  aliasKey: 'useExisting',
  classKey: 'useClass',
  /** The first is that of a provider, and the second that of the options of an `InjectionToken`. */
  factoryKeys: ['useFactory', 'factory'],
  dependenciesKey: 'deps',
} as const;

export const ANGULAR_SIGNALS = {
  /** The methods that write to a signal. */
  setMethod: 'set',
  updateMethod: 'update',
  /** How the compiler names the member that marks a signal. */
  brand: /^__@SIGNAL/,
  /** The functions that run their callback again when a signal which it has read changes. */
  watchers: 'afterRenderEffect computed effect httpResource linkedSignal resource rxResource'.split(' '),
} as const;

/** The class to which Angular gives the failures that reach a template. By default it logs them to the console. */
export const ANGULAR_ERROR_HANDLER = 'ErrorHandler';

/** What shows that an app is rendered on a server too: one of these packages, or such an option of its build. */
export const ANGULAR_SERVER = {
  packages: ['@angular/platform-server', '@angular/ssr'],
  buildFiles: ['angular.json', 'project.json'],
  buildOptions: ['server', 'ssr', 'prerender'],
} as const;

/** A control takes its asynchronous validators as its third argument, or among its options. */
const CONTROL_VALIDATORS = [2, '.asyncValidators'] as const;

export const ANGULAR_LIBRARIES: readonly Library[] = [
  {
    package: '@angular/common',
    versions: [15, 22],
    hasStreams: true,
    models: {
      [memberKeys('HttpClient', 'request get post put patch delete head options jsonp')]: sourceModel({
        fails: ANGULAR_HTTP.errorClass,
        isIntercepted: true,
      }),
      'withInterceptors HTTP_INTERCEPTORS': { kind: 'role', role: 'interceptors' },
    },
    errorModules: { [ANGULAR_HTTP.errorClass]: ANGULAR_HTTP.module },
    subscribingPipes: ['async'],
  },
  {
    package: '@angular/core',
    versions: [15, 22],
    hasStreams: true,
    models: {
      'EventEmitter QueryList.changes': LONG_LIVED_STREAM,
      'ApplicationRef.isStable': STATE_STREAM,
      toObservable: sourceModel({ ...HOLDS_STATE, values: 'mapped', isOwnCounterpart: true }),
      outputToObservable: LONG_LIVED_SOURCE,
      'takeUntilDestroyed pendingUntilEvent': FORWARDING_OPERATOR,
      'untracked NgZone.run NgZone.runOutsideAngular': otherModel({ returnsResultOf: 0 }),
      runInInjectionContext: otherModel({ returnsResultOf: 1 }),
      'inject Injector.get EnvironmentInjector.get': angularModel({ injects: true }),
      signal: angularModel({ signal: 'writable' }),
      computed: angularModel({ signal: 'computed' }),
      'toSignal outputFromObservable': consumerModel({ consumes: 'argument' }),
    },
    globalHandlers: [{ name: ANGULAR_ERROR_HANDLER, method: 'handleError' }],
    emittingMethods: ['emit'],
    refreshingMethods: ['markForCheck', 'detectChanges'],
  },
  {
    package: '@angular/forms',
    versions: [15, 22],
    hasStreams: true,
    models: {
      '*.valueChanges *.statusChanges *.events': LONG_LIVED_STREAM,
      'AsyncValidatorFn AsyncValidator': { kind: 'role', role: 'validator' },
      'FormControl FormGroup FormArray FormRecord *.control': angularModel({
        validators: CONTROL_VALIDATORS,
      }),
      'UntypedFormControl UntypedFormGroup UntypedFormArray': angularModel({
        validators: CONTROL_VALIDATORS,
      }),
      '*.group *.record *.array': angularModel({ validators: CONTROL_VALIDATORS, describesControls: true }),
      '*.setAsyncValidators *.addAsyncValidators': angularModel({ validators: [0] }),
    },
    emittingMethods: ['setValue', 'patchValue', 'reset', 'enable', 'disable', 'updateValueAndValidity'],
  },
  {
    package: '@angular/service-worker',
    versions: [15, 22],
    hasStreams: true,
    models: {
      'SwUpdate.versionUpdates SwUpdate.unrecoverable SwPush.messages SwPush.notificationClicks':
        LONG_LIVED_STREAM,
    },
  },
  {
    package: '@angular/router',
    versions: [15, 22],
    hasStreams: true,
    models: {
      'Router.events': LONG_LIVED_STREAM,
      'Router.navigate Router.navigateByUrl': angularModel({ navigates: true }),
      [memberKeys('ActivatedRoute', 'params paramMap data url title')]: streamModel({
        ...HOLDS_STATE,
        belongsToPage: true,
      }),
      // All routes share these, so a component that outlives the page may use them too.
      [memberKeys('ActivatedRoute', 'queryParams queryParamMap fragment')]: STATE_STREAM,
      'CanActivateFn CanActivateChildFn CanDeactivateFn CanMatchFn ResolveFn': {
        kind: 'role',
        role: 'readOnce',
      },
      'canActivate canActivateChild canDeactivate canMatch canLoad resolve': {
        kind: 'role',
        role: 'readOnce',
      },
    },
  },
];
