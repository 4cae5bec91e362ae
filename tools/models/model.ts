// The format in which the tools record what they know about a library. The analysis never reads a library's
// code. It looks up the model of each function, class or property that the project uses, and applies that.
//
// `--fix` edits a stream only where fields such as `ignoresEnd` allow that, so a model without them makes it give up.

/** What is known about one symbol of a library. Its `kind` says which fields it may have. */
export type LibraryModel = OneOf<
  | StreamModel // A constant or a property that is a stream, or a class whose instances are streams.
  | SubjectModel // A class whose instances emit what the project sends to them.
  | SourceModel // A function that returns a stream or a promise.
  | OperatorModel // A function that returns an operator.
  | MethodModel // An operator that is called as a method of its source, such as `then`.
  | ConsumerModel // A function that subscribes to a stream.
  | ListModel // A function that works on arrays, maps or objects.
  | RoleModel // A name or a type which shows that a framework calls a function of the project.
  | AngularModel // A function or a token that `analysis/angular` interprets.
  | OtherModel
>;

/**
 * A union in which each member forbids the fields of the others. So two members cannot be mixed, not even by a spread,
 * and any field can be read without narrowing: it is `undefined` where it does not apply.
 */
type OneOf<Member, All = Member> = Member extends unknown
  ? Member & { readonly [Field in Exclude<FieldOf<All>, keyof Member>]?: never }
  : never;
type FieldOf<Member> = Member extends unknown ? keyof Member : never;
type AtMostOneOf<Member> = OneOf<Member | Record<never, never>>;

export type ModelOf<Kind> = Extract<LibraryModel, { readonly kind: Kind }>;

/**
 * Where a call has an argument: at an index, at any index (`'all'`), or under a key of an options object, as in
 * `'.delay'`, or under any key (`'.*'`). If the argument is a function and a source is expected, the source is what
 * the function returns.
 */
export type ArgumentPosition = number | 'all' | `.${string}`;

type StreamModel = Output &
  Callbacks &
  AtMostOneOf<LongLived> & {
    readonly kind: 'stream';
    /** The name of the error that it can fail with. */
    readonly fails?: string;
    /** Whether it is the very value that it is read from, if that value is a stream. */
    readonly returnsReceiver?: true;
  };

type SubjectModel = { readonly kind: 'subject' } & AtMostOneOf<
  LongLived | { readonly isCold: true } // Each subscription runs the function that it was given, as for `new Observable`.
>;

type SourceModel = Output &
  Step &
  AtMostOneOf<Request | Failing> &
  AtMostOneOf<LongLived> & {
    readonly kind: 'source';
    /** What it does when one of its sources fails. See `Recovering`. */
    readonly recovers?: 'finish' | 'resume';
    /** Whether it sends a request although it has no `fails`. See `isRequest`. */
    readonly sendsRequest?: true;
    /** Whether it is a source that supports backpressure, which means that it waits for demand. */
    readonly isPulled?: true;
  };

type OperatorModel = Output &
  Step &
  OperatorTraits &
  AtMostOneOf<Failing> &
  AtMostOneOf<Flattening | Waiting | Recovering | Applying | Splitting> &
  AtMostOneOf<Namesake> & {
    readonly kind: 'operator';
  };

type MethodModel = Output &
  Pick<Step, 'values' | 'callbacks'> &
  Pick<OperatorTraits, 'handler' | 'callsAtEnd'> &
  AtMostOneOf<
    Applying | Recovering | (Flattening & Recovering) | { readonly returnsArgument: true } // It returns its first argument unchanged.
  > & { readonly kind: 'method' };

// The parts that those kinds are made of. A part's required field is the one that the others depend on.

interface Output {
  /** What limits the number of its values. */
  readonly emits?:
    | 'one' // It emits at most one value.
    | 'count' // Its first argument is the number of values.
    | 'until' // It emits until a condition or a notifier stops it.
    | 'shortest' // It emits as many values as its shortest source.
    | 'none';
  /** Whether it is a source that never ends. */
  readonly neverEnds?: true;
  /** Whether it returns the stream as a promise, as a function that returns it, or in an array. */
  readonly returnsAs?: 'promise' | 'function' | 'array';
}

interface LongLived {
  /**
   * Whether it keeps emitting indefinitely, as user input does. With an index, that is so only if the argument at
   * that index is a period, as for `timer`.
   */
  readonly longLived: true | number;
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
}

/** What the lint rules and `migrate` need to know about the functions that it is given. */
interface Callbacks {
  /** What it does with a function that it is given. By default it calls the function, and catches a throw. */
  readonly callbacks?:
    | 'values' // It treats the function as a value, and never calls it.
    | 'unguarded' // It calls the function, and does not turn a throw into a Defect.
    | 'later' // It calls the function after it has returned.
    | 'awaited'; // It also waits for a promise that the function returns.
  /** Whether it accepts callbacks in an options object. */
  readonly hasOptions?: true;
  /** Whether its typed counterpart is the very same function, so that moving the import changes no behaviour. */
  readonly isOwnCounterpart?: true;
  /** If its typed counterpart turns only some throws into Defects, the options and the methods that it does so for. */
  readonly guards?: readonly string[];
}

/** What sources and operators have in common. */
interface Step extends Callbacks {
  /** The sources whose values and failures it passes on. */
  readonly merges?: readonly ArgumentPosition[];
  /** The sources whose failures it passes on, but not their values, such as the notifier of `takeUntil`. */
  readonly watches?: readonly ArgumentPosition[];
  /** Whether it accepts an array or an object of sources, as `forkJoin` does. */
  readonly unpacks?: true;
  /**
   * Whether its values are those of its sources, the results of its callback, or its own arguments. This matters
   * when the values are streams themselves. Without it, the analysis does not track the values.
   */
  readonly values?: 'same' | 'mapped' | 'arguments';
  /** Whether it makes nothing of the end of its sources but to pass it on, and never subscribes to them again. */
  readonly ignoresEnd?: true;
  /** Whether a call of it introduces a failure type, as opposed to passing one on. */
  readonly makesFailure?: true;
}

/** An argument at `unless`, such as the default value of `first`, prevents the failure. */
type Failing =
  | { readonly fails: string; readonly unless?: ArgumentPosition } // It can fail with the error of this name.
  | { readonly rarelyFails: string; readonly unless?: ArgumentPosition } // The same, but only `--pedantic` reports it.
  | { readonly failsWith: number } // It fails with the argument at this index, as `throwError` does.
  | {
      /** Its return type says which failures it adds. */
      readonly declaresFailure: true;
      /** Whether it turns a throw from its first callback into a failure, as `tryMap` does. */
      readonly catchesThrows?: true;
    };

/** A source that fails when another system does. */
interface Request {
  readonly fails: string;
  /** It only rarely fails if its argument at `index` is a string whose known start matches `text`. */
  readonly rarelyIf?: { readonly index: number; readonly text: RegExp };
  /** Marks a GraphQL request. It cannot fail if all its fields are local, or if one of its options has a safe value. */
  readonly graphql?: {
    readonly safeOptions: Readonly<Record<string, readonly string[]>>;
    /** The key under which the client has its default options for this kind of request. */
    readonly defaults: string;
  };
  /** Whether Angular's HTTP interceptors stand between it and its subscriber. */
  readonly isIntercepted?: true;
}

interface Flattening {
  /**
   * The inner source that it subscribes to for each upstream value, and whose values it emits. With `'values'`,
   * the upstream's values are themselves the inner sources, as for `switchAll`.
   */
  readonly flattens: number | 'values';
  /** Whether it emits an inner source's failure as a value, and goes on. */
  readonly handlesInner?: true;
  /** Whether it subscribes to the inner sources only once the upstream has finished, as `zipAll` does. */
  readonly collectsFirst?: true;
  /** Whether it serves the next value without waiting for its inner stream to end. */
  readonly ignoresInnerEnd?: true;
  /** Whether it does more with the inner values than emit them as they come, as `expand` does. */
  readonly reworksValues?: true;
}

interface Waiting {
  /** The inner source that it subscribes to for each upstream value, but only waits for, as `debounce` does. */
  readonly waitsFor: number;
}

interface Applying {
  /** The operators that it applies to the upstream, as `pipe` does. */
  readonly applies: readonly ArgumentPosition[];
}

interface Splitting {
  /** Whether its values are streams that each carry a part of the upstream. A group lasts as long as the upstream. */
  readonly splits: 'groups' | 'windows';
  /** The arguments that make a group end before its upstream does. */
  readonly expiresBy?: readonly ArgumentPosition[];
}

interface Namesake {
  /** How it differs from RxJS's function of the same name, worded for a message. */
  readonly differenceFromRxjs: string;
  /** Whether that difference shows only if it is given a callback. */
  readonly differsOnlyWithCallback?: true;
}

/** `recovers` says what it does when the upstream fails or finishes. */
type Recovering = {
  /** Whether it is an error handler that does nothing unless there is a failure, so that it can move further in. */
  readonly isMovable?: true;
} & (
  | {
      readonly recovers:
        | 'fallback' // It continues with the source that its handler returns.
        | 'resume' // It ignores the failure of each of its sources.
        | 'materialize' // It emits the failure as a value.
        | 'dematerialize' // It turns such a value back into a failure.
        | 'rename' // It fails with another error, which its type names.
        | 'assert' // It turns the failure into a Defect.
        | 'defects' // It continues with the source that its handler returns, but only after a Defect.
        | 'preserve' // It keeps the failure, whatever the operators that it applies do.
        | 'retryWhen' // It subscribes again after a failure, whenever a notifier emits.
        | 'repeat' // It subscribes again after a finish.
        | 'repeatWhen'; // It does so whenever a notifier emits.
    }
  | {
      readonly recovers: 'finish'; // It may emit a replacement, and then finishes.
      /** Whether it finishes after a failure without emitting anything in its place. */
      readonly dropsFailure?: true;
    }
  | {
      readonly recovers:
        | 'select' // It handles some failures, and its type says which remain.
        | 'retry'; // It subscribes again after a failure.
      /** The argument that chooses which failures it acts on: a pattern or a predicate. */
      readonly chooses?: ArgumentPosition;
      /** Whether a `'retry'` never gives up on the failures that it chooses, so that its type says which remain. */
      readonly retriesForever?: true;
    }
);

/** What may be true of an operator, whatever else it does. */
interface OperatorTraits {
  /** The callback that receives the failure. */
  readonly handler?: readonly ArgumentPosition[];
  /** Whether its output keeps emitting indefinitely, whatever its upstream does. */
  readonly longLived?: true;
  /** Whether it sends the upstream's events to a subject that it is given, as an observer or to share them. */
  readonly feedsSubject?: 'asObserver' | 'toShare';
  /**
   * Whether it shares one subscription for good, so that every later subscriber gets the same failure. With a position,
   * that is so only if the option there is `false`.
   */
  readonly keepsFailure?: true | ArgumentPosition;
  /** Whether it gives a new subscriber the last value, and so starts its source again only after a failure. */
  readonly replays?: true;
  /** How it treats each value, where that allows an error handler to be moved past it. */
  readonly eachValue?:
    | 'stateless' // What it does with a value depends on that value alone, so it can move into an inner stream.
    | 'forwarded'; // It passes every value on unchanged, and shows it to none of the project's code.
  /** Whether its callback runs however the stream ends, as that of `finalize` does. */
  readonly callsAtEnd?: true;
  /** Whether the main entry has a variant that `catchesThrows`, as `tryMap` is for `map`. */
  readonly hasTryVariant?: true;
  /** Whether its callback receives an accumulator first, and the value second. */
  readonly accumulates?: true;
  /** Whether the compiler infers the accumulator's type from the seed argument. */
  readonly infersFromSeed?: true;
  /** Whether it limits how fast a source that supports backpressure is read. */
  readonly appliesBackpressure?: true;
}

// The kinds that make no stream.

type ConsumerModel = Pick<Callbacks, 'callbacks'> &
  Pick<OperatorTraits, 'handler' | 'appliesBackpressure'> &
  Returning & {
    readonly kind: 'consumer';
    /** Which stream it subscribes to. */
    readonly consumes:
      | 'receiver' // The object that it is called on, as for `subscribe`.
      | 'argument' // Its first argument, as for `toSignal`.
      | 'result' // What its first argument returns, as for `createEffect`.
      | 'input'; // What its first argument returns when given a long-lived stream, as for `rxMethod`.
    /** Whether it deals with a failure, so that the project need not. */
    readonly handlesFailure?: true;
    /** Whether it merges the stream into a long-lived one of its own, which a failure therefore ends. */
    readonly feedsState?: true;
    /** Whether it takes plain values too, so that only an argument which is certainly a stream counts. */
    readonly acceptsValues?: true;
    /** How many times it subscribes again after a failure, unless the option at `unless` is `false`. */
    readonly resubscribes?: { readonly times: number; readonly unless: ArgumentPosition };
    /** Where it sends a failure: to RxJS's report of an unhandled one, or to Angular's `ErrorHandler`. */
    readonly failureGoesTo?: 'unhandled' | 'ErrorHandler';
    /** The injection token through which a project can send that failure somewhere else. */
    readonly redirectedBy?: string;
    /** Whether it dispatches each value as an action. */
    readonly dispatches?: true;
  };

type Returning = AtMostOneOf<
  | { readonly returnsResultOf: number } // It returns the result of the callback at this index, as `NgZone.run` does.
  | { readonly returnsConsumer: true } // It returns a function that subscribes to its argument, as `rxMethod` does.
  | { readonly returnsReceiver: true } // It returns the value that it was read from, as a signal returns what it holds.
>;

interface ListModel {
  readonly kind: 'list';
  /** What it returns. */
  readonly listResult:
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
}

interface RoleModel {
  readonly kind: 'role';
  /** What a framework does with a function of the project that has this name, type or decorator. */
  readonly role:
    | 'readOnce' // It reads one value of the result, as the router does with a guard.
    | 'validator' // It subscribes to the result without an error handler, as a form does.
    | 'epic' // It passes a long-lived stream as the first argument.
    | 'binding' // It does the same when a template binds the function to the input of this name.
    | 'interceptors'; // It runs the function around every HTTP request.
}

type AngularModel = { readonly kind: 'angular' } & OneOf<
  | { readonly injects: true } // It returns what is provided for the token that is its first argument.
  | { readonly signal: 'writable' | 'computed' } // It returns a signal of its argument, or of what that returns.
  | { readonly opensComponent: true } // It shows the component that is its first argument, with the options that follow.
  | { readonly instanceProperty: string } // This property of its result holds an instance of its first argument.
  | { readonly providesOption: string } // A token such as `MAT_DIALOG_DATA` injects this option of the dialog.
  | { readonly closesDialog: true } // It closes a dialog, whose component is then destroyed and emits no more.
  | { readonly navigates: true } // It shows the page at the path that is its first argument.
  | {
      /** Where it takes asynchronous validators, or arrays of them. A form subscribes to what each one returns. */
      readonly validators: readonly ArgumentPosition[];
      /** Whether its first argument holds arrays, each with the arguments for one control, as for `FormBuilder.group`. */
      readonly describesControls?: true;
    }
>;

type OtherModel = Pick<Callbacks, 'callbacks'> &
  Pick<Step, 'makesFailure'> &
  Returning & {
    readonly kind: 'other';
    /** Whether it throws on bad data, as `JSON.parse` does. The lint rules and `--fix` heed this, and `migrate` does not. */
    readonly throws?: true;
  };

/** Whether it is a source that asks another system once, and may fail. */
export function isRequest({ kind, fails, longLived, sendsRequest }: LibraryModel): boolean {
  return !!sendsRequest || (kind === 'source' && !!fails && !longLived);
}

/** Whether it is an operator that subscribes to an inner source for each value, and emits that source's values. */
export function isFlattening({ kind, flattens }: LibraryModel): boolean {
  return kind === 'operator' && flattens !== undefined;
}
