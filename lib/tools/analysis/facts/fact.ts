/** Where a call has an argument: at a position, at any, or under a key of its options, as in `'.delay'`. */
export type Place = number | 'all' | `.${string}`;

/** What is known of one symbol of a library: a row of the table. A function at a place stands for its result. */
export interface Fact {
  readonly kind:
    | 'stream' // a constant or a property that is a stream, or a class whose instances are
    | 'subject' // a class whose instances are streams that the project sends to
    | 'source' // a function that returns a stream or a promise
    | 'operator' // a function that returns an operator
    | 'method' // an operator that is called on its source
    | 'list' // a function of arrays, maps or objects
    | 'role' // a name or a type that tells who calls a function of the project
    | 'other';

  // What it subscribes to.
  /** Sources whose values go on. */
  readonly merges?: readonly Place[];
  /** Sources whose values do not go on, though their failures do. */
  readonly watches?: readonly Place[];
  /** A source that it subscribes to for each value, and emits. `values` are the upstream's own. */
  readonly flattens?: number | 'values';
  /** A source that it subscribes to for each value, and only waits for. */
  readonly waits?: number;
  /** Whether an array or an object stands for the sources in it. */
  readonly unpacks?: true;
  /** Operators that it applies to the upstream. */
  readonly applies?: readonly Place[];

  // How it can fail.
  /** The name of its failure. */
  readonly fails?: string;
  /** The name of a failure that it has only on paper, as a rule. */
  readonly doubts?: string;
  /** An argument that takes the place of either, such as a default value. */
  readonly unless?: Place;
  /** The argument that it fails with. */
  readonly failsWith?: number;
  /** Whether its type says what it adds to the failure. */
  readonly declares?: true;
  /** What it does about the upstream's failure or finish. */
  readonly recovers?:
    | 'fallback' // goes on with the source that its handler returns
    | 'finish' // emits what it likes, and finishes
    | 'resume' // as `finish`, for every source
    | 'notify' // emits the failure
    | 'restore' // undoes `notify`
    | 'rename' // fails with what its type says instead
    | 'select' // handles those that its type says are gone
    | 'assert' // makes a Defect of it
    | 'defects' // as `fallback`, for Defects alone
    | 'preserve' // keeps it, whatever it applies
    | 'retry'
    | 'retryWhen'
    | 'repeat'
    | 'repeatWhen';
  /** The callback that is given the failure. */
  readonly handler?: readonly Place[];

  // For how long it emits.
  /** Whether it lives on. A position says that it does when that argument is a period. */
  readonly lives?: true | number;
  readonly emits?:
    | 'one' // at most one value
    | 'count' // as many as its first argument says
    | 'until' // until something says stop
    | 'shortest' // as many as its shortest source
    | 'none';
  /** What its values are, where they may be streams in turn. The default is that they are not followed. */
  readonly values?: 'same' | 'mapped' | 'arguments';
  /** Whether it gives the stream as a promise, from a function, or in an array. */
  readonly as?: 'promise' | 'function' | 'array';

  // Who consumes a stream.
  /** What it subscribes to: its receiver, its argument, its argument's result, or its argument applied to its input. */
  readonly consumes?: 'receiver' | 'argument' | 'result' | 'input';
  /** Whether a failure has somewhere to go from there. */
  readonly handles?: true;
  /** For a role: its result is read once; its first parameter lives on, by its name or by a binding in a template; it wraps every request. */
  readonly role?: 'readOnce' | 'epic' | 'binding' | 'interceptors';
  /** Whether registered interceptors stand between it and its subscriber. */
  readonly isIntercepted?: true;

  /** For a list: what it gives. `adds` puts its last argument, or all, into its receiver. */
  readonly gives?: 'items' | 'item' | 'mapped' | 'flatMapped' | 'copied' | 'folded' | 'adds';

  // What the rules ask.
  /** What becomes of a function that it is given, if it does not call it on the spot or under a guard. */
  readonly callbacks?: 'values' | 'unguarded' | 'later' | 'awaited';
  /** Whether a throw from its first callback is a failure. */
  readonly tries?: true;
  /** Whether the main entry has a form of it that `tries`. */
  readonly hasTryForm?: true;
  /** Whether its callback gets a total first, and the value second. */
  readonly accumulates?: true;
  /** Whether it takes callbacks in an object. */
  readonly hasOptions?: true;
  /** Whether it is where a failure type comes from. */
  readonly makesFailure?: true;
  /** Whether it throws on bad data. */
  readonly throws?: true;
  /** What it does that RxJS's function of the same name does not. */
  readonly differs?: string;
  /** Whether it holds a pulled source back. */
  readonly limits?: true;
  /** Whether it waits for demand. */
  readonly isPulled?: true;
}

/** Rows by symbol. A key may list several, and a member is `Owner.member` or `*.member`. */
export type Rows = Readonly<Record<string, Fact>>;

export const stream = (facts: Partial<Fact> = {}): Fact => ({ kind: 'stream', ...facts });
export const source = (facts: Partial<Fact> = {}): Fact => ({ kind: 'source', ...facts });
export const operator = (facts: Partial<Fact> = {}): Fact => ({ kind: 'operator', ...facts });
export const method = (facts: Partial<Fact> = {}): Fact => ({ kind: 'method', ...facts });
export const other = (facts: Partial<Fact> = {}): Fact => ({ kind: 'other', ...facts });
