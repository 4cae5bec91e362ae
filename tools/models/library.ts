// What a file in `libraries/` is written with: the record of a package, and a function for each kind of model.
import type { LibraryModel, ModelOf } from './model';

/**
 * Models by the name of their symbol. A key may list several names, separated by spaces. A member is written as
 * `Owner.member`, and `*` stands for any owner or any member.
 */
export type Models = Readonly<Record<string, LibraryModel>>;

/** A way to register a global error handler. By default, `name` is a property that the handler is assigned to. */
interface GlobalHandlerModel {
  readonly name: string;
  /** If `name` is a class or an interface, its method that receives the error. */
  readonly method?: string;
  /** Whether `name` is an event, which the handler listens to. */
  readonly isEvent?: true;
}

/** Everything that is known about one npm package. */
export interface Library {
  readonly package: string;
  /**
   * The oldest and the newest major version that the models were run on. They are not applied to any other. `'all'` is
   * for what has no versions, or describes no stream.
   */
  readonly versions: readonly [oldest: number, newest: number] | 'all';
  /** The package that does this one's work, and the major version of it that the models were run on. */
  readonly peer?: { readonly package: string; readonly version: number };
  /** Whether streams start in it or pass through it. A project cannot be checked if such a package is missing. */
  readonly hasStreams?: true;
  readonly models?: Models;
  /** The ways to register a function that receives every error which no stream has handled. */
  readonly globalHandlers?: readonly GlobalHandlerModel[];
  /** The module that exports each of its error classes, which the declaration files do not reveal. */
  readonly errorModules?: Readonly<Record<string, string>>;
  /** Its generic error classes that are normally written without their type arguments. */
  readonly errorsWithDefaultTypes?: readonly string[];
  /** The names of its Angular pipes that subscribe to a stream. */
  readonly subscribingPipes?: readonly string[];
  /** The methods that make an object's own streams emit, as `setValue` does for a form's `valueChanges`. */
  readonly emittingMethods?: readonly string[];
  /** The methods that make a view show a changed field. */
  readonly refreshingMethods?: readonly string[];
}

type Details<Model> = Model extends unknown ? Omit<Model, 'kind'> : never;

/** The fields may be left out only if the kind requires none. */
type ModelMaker<Model> =
  Record<never, never> extends Details<Model>
    ? (details?: Details<Model>) => Model
    : (details: Details<Model>) => Model;

function modelMaker<Kind extends LibraryModel['kind']>(kind: Kind): ModelMaker<ModelOf<Kind>> {
  return ((details?: object) => ({ kind, ...details })) as ModelMaker<ModelOf<Kind>>;
}

export const streamModel = modelMaker('stream');
export const sourceModel = modelMaker('source');
export const operatorModel = modelMaker('operator');
export const methodModel = modelMaker('method');
export const consumerModel = modelMaker('consumer');
export const angularModel = modelMaker('angular');
export const otherModel = modelMaker('other');

// The models, and the parts of models, that many libraries share.
export const HOLDS_STATE = { longLived: true, emitsOn: 'state' } as const;
export const FORWARDS_VALUES = { values: 'same', ignoresEnd: true, eachValue: 'forwarded' } as const;
export const STATELESS = { eachValue: 'stateless', ignoresEnd: true } as const;
export const LONG_LIVED_STREAM = streamModel({ longLived: true });
export const LONG_LIVED_SOURCE = sourceModel({ longLived: true });
export const STATE_STREAM = streamModel(HOLDS_STATE);
export const STATE_SOURCE = sourceModel(HOLDS_STATE);
export const PASS_THROUGH_OPERATOR = operatorModel({ values: 'same', ignoresEnd: true });
export const FORWARDING_OPERATOR = operatorModel(FORWARDS_VALUES);
export const THROWS_ON_BAD_DATA = otherModel({ throws: true });

/** Builds a key of `Models`: `memberKeys('Api', 'get put')` is `'Api.get Api.put'`. */
export function memberKeys(owner: string, names: string): string {
  return names.replace(/\S+/g, `${owner}.$&`);
}
