// The format in which the tools record what they know about a library. The analysis never reads a library's
// code. It looks up the model of each function, class or property that the project uses, and applies that.

/**
 * Where a call has an argument: at an index, at any index (`'all'`), or under a key of an options object, as in
 * `'.delay'`, or under any key (`'.*'`). If the argument is a function and a source is expected, the source is what the function returns.
 */
export type ArgumentPosition = number | 'all' | `.${string}`;

/** What is known about one symbol of a library. A field that is left out does not apply to the symbol. */
export interface LibraryModel {
  readonly kind:
    | 'stream' // A constant or a property that is a stream, or a class whose instances are streams.
    | 'subject' // A class whose instances emit what the project sends to them.
    | 'source' // A function that returns a stream or a promise.
    | 'operator' // A function that returns an operator.
    | 'method' // An operator that is called as a method of its source, such as `then`.
    | 'list' // A function that works on arrays, maps or objects.
    | 'role' // A name or a type which shows that a framework calls a function of the project.
    | 'other';

  // What it subscribes to.

  /** The sources whose values and failures it passes on. */
  readonly merges?: readonly ArgumentPosition[];
  /** The sources whose failures it passes on, but not their values, such as the notifier of `takeUntil`. */
  readonly watches?: readonly ArgumentPosition[];
  /**
   * The inner source that it subscribes to for each upstream value, and whose values it emits. With `'values'`,
   * the upstream's values are themselves the inner sources, as for `switchAll`.
   */
  readonly flattens?: number | 'values';
  /** The inner source that it subscribes to for each upstream value, but only waits for, as `debounce` does. */
  readonly waitsFor?: number;
  /** Whether it emits an inner source's failure as a value, and goes on. */
  readonly handlesInner?: true;
  /** Whether it subscribes to the inner sources only once the upstream has finished, as `zipAll` does. */
  readonly collectsFirst?: true;
  /** Whether it accepts an array or an object of sources, as `forkJoin` does. */
  readonly unpacks?: true;
  /** The operators that it applies to the upstream, as `pipe` does. */
  readonly applies?: readonly ArgumentPosition[];
  /** Whether it returns its first argument unchanged. */
  readonly returnsArgument?: true;
  /** The position of a callback whose result it returns, as `createEffect` and `NgZone.run` do. */
  readonly returnsResultOf?: number;
  /**
   * Whether it returns the value that it was read from, as a signal returns the value that it holds. A property does
   * so only if that value is a stream.
   */
  readonly returnsReceiver?: true;
  /** Whether it returns what is provided for the token that is its first argument. */
  readonly injects?: true;
  /** Whether it returns a signal. A writable one holds its argument, and a computed one what its argument returns. */
  readonly signal?: 'writable' | 'computed';
  /** Whether it sends the upstream's events to a subject that it is given, as an observer or to share them. */
  readonly feedsSubject?: 'asObserver' | 'toShare';

  // How it can fail.

  /** The name of the error that it can fail with. */
  readonly fails?: string;
  /** The name of an error that it rarely fails with in practice. Only `--pedantic` reports it. */
  readonly rarelyFails?: string;
  /** An argument that turns off the behaviour described here, such as the default value of `first`. */
  readonly unless?: ArgumentPosition;
  /** The index of the URL that it reads. With a `data:` or `blob:` URL, it only rarely fails. */
  readonly readsUrl?: number;
  /** Marks a GraphQL request. It cannot fail if all its fields are local, or if one of its options has a safe value. */
  readonly graphql?: {
    readonly safeOptions: Readonly<Record<string, readonly string[]>>;
    /** The key under which the client has its default options for this kind of request. */
    readonly defaults: string;
  };
  /** The index of the argument that it fails with, as for `throwError`. */
  readonly failsWith?: number;
  /** Whether its return type says which failures it adds. */
  readonly declaresFailure?: true;
  /** Whether it sends a request although it has no `fails`. See `isRequest`. */
  readonly sendsRequest?: true;
  /** Whether Angular's HTTP interceptors stand between it and its subscriber. */
  readonly isIntercepted?: true;
  /** What it does when the upstream fails or finishes. */
  readonly recovers?:
    | 'fallback' // It continues with the source that its handler returns.
    | 'finish' // It may emit a replacement, and then finishes.
    | 'resume' // It ignores the failure of each of its sources.
    | 'materialize' // It emits the failure as a value.
    | 'dematerialize' // It turns such a value back into a failure.
    | 'rename' // It fails with another error, which its type names.
    | 'select' // It handles some failures, and its type says which remain.
    | 'assert' // It turns the failure into a Defect.
    | 'defects' // It continues with the source that its handler returns, but only after a Defect.
    | 'preserve' // It keeps the failure, whatever the operators that it applies do.
    | 'retry' // It subscribes again after a failure.
    | 'retryWhen' // It does so whenever a notifier emits.
    | 'repeat' // It subscribes again after a finish.
    | 'repeatWhen'; // It does so whenever a notifier emits.
  /** The callback that receives the failure. */
  readonly handler?: readonly ArgumentPosition[];
  /** The argument that chooses which failures it acts on: a pattern or a predicate. */
  readonly chooses?: ArgumentPosition;
  /** Whether a `'retry'` never gives up on the failures that it chooses, so that its type says which remain. */
  readonly retriesForever?: true;
  /** Whether it finishes after a failure without emitting anything in its place. */
  readonly dropsFailure?: true;
  /**
   * Whether it shares one subscription for good, so that every later subscriber gets the same failure. With a position,
   * that is so only if the option there is `false`.
   */
  readonly keepsFailure?: true | ArgumentPosition;

  // What it emits, and for how long.

  /**
   * Whether it keeps emitting indefinitely, as user input does. With an index, that is so only if the argument at
   * that index is a period, as for `timer`.
   */
  readonly longLived?: true | number;
  /** What makes a long-lived source emit. Without it, the source emits when something happens, such as a click. */
  readonly emitsOn?:
    | 'clock' // Time passes. A request for each value is polling.
    | 'key' // A value with its key arrives. The source is a group of `groupBy`, which emits each group only once.
    | 'state'; // A value is set. Each new subscriber gets the current value at once.
  /** Whether it is a long-lived source that emits only while its page is shown, as route parameters do. */
  readonly belongsToPage?: true;
  /** An option that makes a long-lived source emit only once if it is `true`, like `once` for `fromEvent`. */
  readonly onceOption?: ArgumentPosition;
  /** The events that happen only once, as `Target.name`, for a source that takes a target and an event's name. */
  readonly oneTimeEvents?: readonly string[];
  /** Whether each subscription runs the function that the constructor was given, as for `new Observable`. */
  readonly isCold?: true;
  /** What limits the number of its values. */
  readonly emits?:
    | 'one' // It emits at most one value.
    | 'count' // Its first argument is the number of values.
    | 'until' // It emits until a condition or a notifier stops it.
    | 'shortest' // It emits as many values as its shortest source.
    | 'none';
  /**
   * Whether its values are those of its sources, the results of its callback, or its own arguments. This matters
   * when the values are streams themselves. Without it, the analysis does not track the values.
   */
  readonly values?: 'same' | 'mapped' | 'arguments';
  /** Whether its values are streams that each carry a part of the upstream. A group lasts as long as the upstream. */
  readonly splits?: 'groups' | 'windows';
  /** The arguments that make a group end before its upstream does. */
  readonly expiresBy?: readonly ArgumentPosition[];
  /** Whether it returns the stream as a promise, as a function that returns it, or in an array. */
  readonly returnsAs?: 'promise' | 'function' | 'array';

  // How it consumes a stream.

  /** Which stream it subscribes to. */
  readonly consumes?:
    | 'receiver' // The object that it is called on, as for `subscribe`.
    | 'argument' // Its first argument, as for `toSignal`.
    | 'result' // What its first argument returns, as for `createEffect`.
    | 'input'; // What its first argument returns when given a long-lived stream, as for `rxMethod`.
  /** Whether this consumer deals with a failure, so that the project need not. */
  readonly handlesFailure?: true;
  /** Whether this consumer merges the stream into a long-lived one of its own, which a failure therefore ends. */
  readonly feedsState?: true;
  /** Whether this consumer takes plain values too, so that only an argument which is certainly a stream counts. */
  readonly acceptsValues?: true;
  /** Whether it returns a function that subscribes to a stream which it is given, as `rxMethod` does. */
  readonly returnsConsumer?: true;
  /** How many times this consumer subscribes again after a failure, unless the option at `unless` is `false`. */
  readonly resubscribes?: number;
  /** Where it takes asynchronous validators, or arrays of them. A form subscribes to what each one returns. */
  readonly validators?: readonly ArgumentPosition[];
  /** Whether its first argument holds arrays, each with the arguments for one control, as for `FormBuilder.group`. */
  readonly describesControls?: true;
  /** The property of its result that holds an instance of the class which is its first argument. */
  readonly instanceProperty?: string;
  /** Whether it shows the component that is its first argument, with the options that follow. */
  readonly opensComponent?: true;
  /** For a token such as `MAT_DIALOG_DATA`, the name of the dialog's option that it injects into the component. */
  readonly providesOption?: string;
  /** Whether it closes a dialog, whose component is then destroyed and emits no more. */
  readonly closesDialog?: true;
  /** Whether it shows the page at the path that is its first argument. */
  readonly navigates?: true;
  /** What a framework does with a function of the project that has this name, type or decorator. */
  readonly role?:
    | 'readOnce' // It reads one value of the result, as the router does with a guard.
    | 'validator' // It subscribes to the result without an error handler, as a form does.
    | 'epic' // It passes a long-lived stream as the first argument.
    | 'binding' // It does the same when a template binds the function to the input of this name.
    | 'interceptors'; // It runs the function around every HTTP request.

  /** What a function of kind `'list'` returns. */
  readonly listResult?:
    | 'items' // A list of the receiver's items.
    | 'flattened' // The same, with nested lists flattened.
    | 'concatenated' // A list of the items of the receiver and of the arguments.
    | 'item' // One of the receiver's items.
    | 'mapped' // A list of the callback's results.
    | 'flatMapped' // The same, with nested lists flattened.
    | 'copied' // A list of the items of its argument.
    | 'arguments' // Its arguments themselves.
    | 'folded' // The last result of its callback.
    | 'adds'; // Nothing of interest, but it puts its arguments into the receiver.

  // What `--fix` needs to know. It edits a stream only where these fields allow that.

  /** Whether it makes nothing of the end of its sources but to pass it on, and never subscribes to them again. */
  readonly ignoresEnd?: true;
  /** Whether a flattening operator serves the next value without waiting for its inner stream to end. */
  readonly ignoresInnerEnd?: true;
  /** Whether it gives a new subscriber the last value, and so starts its source again only after a failure. */
  readonly replays?: true;
  /** Whether it is an error handler that does nothing unless there is a failure, so that it can move further in. */
  readonly isMovable?: true;
  /** Where this consumer sends a failure: to RxJS's report of an unhandled one, or to Angular's `ErrorHandler`. */
  readonly failureGoesTo?: 'unhandled' | 'ErrorHandler';
  /** The injection token through which a project can send that failure somewhere else. */
  readonly redirectedBy?: string;
  /** Whether this consumer dispatches each value as an action. */
  readonly dispatches?: true;
  /** How an operator treats each value, where that allows an error handler to be moved past it. */
  readonly eachValue?:
    | 'stateless' // What it does with a value depends on that value alone, so it can move into an inner stream.
    | 'forwarded'; // It passes every value on unchanged, and shows it to none of the project's code.
  /** Whether a flattening operator does more with the inner values than emit them as they come, as `expand` does. */
  readonly reworksValues?: true;
  /** Whether its callback runs however the stream ends, as that of `finalize` does. */
  readonly callsAtEnd?: true;
  /** Whether it is a source that never ends. */
  readonly neverEnds?: true;

  // What the lint rules and `migrate` need to know.

  /** What it does with a function that it is given. By default it calls the function, and catches a throw. */
  readonly callbacks?:
    | 'values' // It treats the function as a value, and never calls it.
    | 'unguarded' // It calls the function, and does not turn a throw into a Defect.
    | 'later' // It calls the function after it has returned.
    | 'awaited'; // It also waits for a promise that the function returns.
  /** Whether it turns a throw from its first callback into a failure, as `tryMap` does. */
  readonly catchesThrows?: true;
  /** Whether the main entry has a variant that does so, as `tryMap` is for `map`. */
  readonly hasTryVariant?: true;
  /** Whether its typed counterpart is the very same function, so that moving the import changes no behaviour. */
  readonly isOwnCounterpart?: true;
  /** If its typed counterpart turns only some throws into Defects, the options and the methods that it does so for. */
  readonly guards?: readonly string[];
  /** Whether its callback receives an accumulator first, and the value second. */
  readonly accumulates?: true;
  /** Whether the compiler infers the accumulator's type from the seed argument. */
  readonly infersFromSeed?: true;
  /** Whether it accepts callbacks in an options object. */
  readonly hasOptions?: true;
  /** Whether a call of it introduces a failure type, as opposed to passing one on. */
  readonly makesFailure?: true;
  /** Whether it throws on bad data, as `JSON.parse` does. The lint rules and `--fix` heed this, and `migrate` does not. */
  readonly throws?: true;
  /** How it differs from RxJS's function of the same name, worded for a message. */
  readonly differenceFromRxjs?: string;
  /** Whether that difference shows only if it is given a callback. */
  readonly differsOnlyWithCallback?: true;
  /** Whether it limits how fast a source that supports backpressure is read. */
  readonly appliesBackpressure?: true;
  /** Whether it is a source that supports backpressure, which means that it waits for demand. */
  readonly isPulled?: true;
}

/**
 * Models by the name of their symbol. A key may list several names, separated by spaces. A member is written as
 * `Owner.member`, and `*` stands for any owner or any member.
 */
export type Models = Readonly<Record<string, LibraryModel>>;

/** A way to register a global error handler. By default, `name` is a property that the handler is assigned to. */
export interface GlobalHandlerModel {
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

type Details = Partial<LibraryModel>;

export const streamModel = (details: Details = {}): LibraryModel => ({ kind: 'stream', ...details });
export const sourceModel = (details: Details = {}): LibraryModel => ({ kind: 'source', ...details });
export const operatorModel = (details: Details = {}): LibraryModel => ({ kind: 'operator', ...details });
export const methodModel = (details: Details = {}): LibraryModel => ({ kind: 'method', ...details });
export const otherModel = (details: Details = {}): LibraryModel => ({ kind: 'other', ...details });

// The models that many libraries share.
export const LONG_LIVED_STREAM = streamModel({ longLived: true });
export const LONG_LIVED_SOURCE = sourceModel({ longLived: true });
export const STATE_STREAM = streamModel({ longLived: true, emitsOn: 'state' });
export const STATE_SOURCE = sourceModel({ longLived: true, emitsOn: 'state' });
export const PASS_THROUGH_OPERATOR = operatorModel({ values: 'same', ignoresEnd: true });
export const FORWARDING_OPERATOR: LibraryModel = { ...PASS_THROUGH_OPERATOR, eachValue: 'forwarded' };
export const THROWS_ON_BAD_DATA = otherModel({ throws: true });

/** Builds a key of `Models`: `memberKeys('Api', 'get put')` is `'Api.get Api.put'`. */
export function memberKeys(owner: string, names: string): string {
  return names.replace(/\S+/g, `${owner}.$&`);
}

/** Whether it is a source that asks another system once, and may fail. */
export function isRequest({ kind, fails, longLived, sendsRequest }: LibraryModel): boolean {
  return !!sendsRequest || (kind === 'source' && !!fails && !longLived);
}

/** Whether it is an operator that subscribes to an inner source for each value, and emits that source's values. */
export function isFlattening({ kind, flattens }: LibraryModel): boolean {
  return kind === 'operator' && flattens !== undefined;
}
