// Lists every library that has a model, and looks models up by package and symbol.
// To teach the tools a library, add a file to `libraries/` and name it in `LIBRARIES`.
import { AKITA } from './libraries/akita';
import { ANGULAR_LIBRARIES } from './libraries/angular';
import { ANGULAR_CDK } from './libraries/angularCdk';
import { ANGULAR_MATERIAL } from './libraries/angularMaterial';
import { APOLLO_LIBRARIES } from './libraries/apolloAngular';
import { ARKTYPE } from './libraries/arktype';
import { DIRTY_CHECK_FORMS } from './libraries/dirtyCheckForms';
import { JOI } from './libraries/joi';
import { NEST_LIBRARIES } from './libraries/nest';
import { NG_BOOTSTRAP } from './libraries/ngBootstrap';
import { NGRX_LIBRARIES } from './libraries/ngrx';
import { NGX_TRANSLATE } from './libraries/ngxTranslate';
import { NGXS } from './libraries/ngxs';
import { NG_ZORRO } from './libraries/ngZorro';
import { OBSERVABLE_STORE } from './libraries/observableStore';
import { METHODS, PLATFORM } from './libraries/platform';
import { PRIME_NG } from './libraries/primeNg';
import { REDUX_OBSERVABLE } from './libraries/reduxObservable';
import { RX_ANGULAR_LIBRARIES } from './libraries/rxAngular';
import { RXJS_LIBRARIES } from './libraries/rxjs';
import { RXJS_COMBINE } from './libraries/rxjsCombine';
import { RXJS_SPY } from './libraries/rxjsSpy';
import { RX_STOMP } from './libraries/rxStomp';
import { SUPERSTRUCT } from './libraries/superstruct';
import { TRANSLOCO_LIBRARIES } from './libraries/transloco';
import { UNTIL_DESTROY } from './libraries/untilDestroy';
import { VALIBOT } from './libraries/valibot';
import { YUP } from './libraries/yup';
import { ZOD } from './libraries/zod';
import type { Library, Models } from './library';
import type { LibraryModel } from './model';

const LIBRARIES: readonly Library[] = [
  ...RXJS_LIBRARIES,
  RXJS_COMBINE,
  PLATFORM,
  AKITA,
  ...ANGULAR_LIBRARIES,
  ANGULAR_CDK,
  ANGULAR_MATERIAL,
  ...APOLLO_LIBRARIES,
  ARKTYPE,
  DIRTY_CHECK_FORMS,
  JOI,
  ...NEST_LIBRARIES,
  NG_BOOTSTRAP,
  ...NGRX_LIBRARIES,
  NGX_TRANSLATE,
  NGXS,
  NG_ZORRO,
  OBSERVABLE_STORE,
  PRIME_NG,
  REDUX_OBSERVABLE,
  ...RX_ANGULAR_LIBRARIES,
  RXJS_SPY,
  RX_STOMP,
  SUPERSTRUCT,
  ...TRANSLOCO_LIBRARIES,
  UNTIL_DESTROY,
  VALIBOT,
  YUP,
  ZOD,
];

/** Splits the keys that list several names. */
function indexByName(models: Models = {}): ReadonlyMap<string, LibraryModel> {
  return new Map(
    Object.entries(models).flatMap(([names, model]) => names.split(' ').map((name) => [name, model])),
  );
}

const librariesByPackage = new Map(
  LIBRARIES.map(({ package: id }) => [id, LIBRARIES.filter((library) => library.package === id)]),
);
const modelsByLibrary = new Map(LIBRARIES.map((library) => [library, indexByName(library.models)]));
const methodModels = indexByName(METHODS);

/** Every model of the latest versions, by package and then by the name of its symbol. */
export const MODELS_BY_PACKAGE: ReadonlyMap<string, ReadonlyMap<string, LibraryModel>> = new Map(
  [...modelsByLibrary].map(([library, models]) => [library.package, models]),
);

export const ALL_MODELS = [...MODELS_BY_PACKAGE.values()].flatMap((models) => [...models]);
export const SUBSCRIBING_PIPES = LIBRARIES.flatMap(({ subscribingPipes = [] }) => subscribingPipes);
export const EMITTING_METHODS = LIBRARIES.flatMap(({ emittingMethods = [] }) => emittingMethods);
export const GLOBAL_HANDLERS = LIBRARIES.flatMap(({ globalHandlers = [] }) => globalHandlers);
export const REFRESHING_METHODS = LIBRARIES.flatMap(({ refreshingMethods = [] }) => refreshingMethods);

/** The keys under which a symbol may be listed, the most specific first. */
function keysFor(name: string, owner: string | undefined): string[] {
  return owner === undefined ? [name] : [`${owner}.${name}`, `*.${name}`, `${owner}.*`];
}

/** What is known of a package, with an entry for each range of its versions. The latest comes last. */
export function librariesNamed(packageId: string): readonly Library[] {
  return librariesByPackage.get(packageId) ?? [];
}

/**
 * Finds the model of a symbol in a library, or in the latest version of a package. For a member, `owner` is the name
 * of its class or interface.
 */
export function findModel(from: Library | string, name: string, owner?: string): LibraryModel | undefined {
  const models = typeof from === 'string' ? MODELS_BY_PACKAGE.get(from) : modelsByLibrary.get(from);
  return (
    models &&
    keysFor(name, owner)
      .map((key) => models.get(key))
      .find(Boolean)
  );
}

/** The names of the functions and members whose models have a field, without their owners. */
export function namesOfModelsWith(field: keyof LibraryModel): ReadonlySet<string> {
  return new Set(ALL_MODELS.flatMap(([name, model]) => (model[field] ? name.replace(/.*\./, '') : [])));
}

/** Finds the model of a method that means the same on any object, such as `pipe` or `then`. */
export function findMethodModel(name: string): LibraryModel | undefined {
  return methodModels.get(name);
}

/** Whether streams start in a package or pass through it, so that its users cannot be checked without it. */
export function isStreamPackage(packageId: string): boolean {
  return librariesNamed(packageId).some(({ hasStreams }) => hasStreams) || packageId.startsWith('rxjs');
}

/** The module from which users import a library's error class. */
export function moduleOfError(name: string): string | undefined {
  return LIBRARIES.flatMap(({ errorModules = {} }) => Object.entries(errorModules)).find(
    ([error]) => error === name,
  )?.[1];
}

/** Whether a library's generic error class is normally written without its type arguments. */
export function hasDefaultErrorTypes(name: string): boolean {
  return LIBRARIES.some(({ errorsWithDefaultTypes }) => errorsWithDefaultTypes?.includes(name));
}
