import { pipe } from 'rxjs';
import { checkFunction } from '../core/checks';
import { classify } from '../core/defect';
import { messageOf } from '../core/describe';
import { failure, success } from '../core/result';
import type { Result } from '../core/result';
import { toResult } from '../operators/failure/toResult';
import { unwrapResult } from '../operators/failure/unwrapResult';
import { flattening } from '../operators/flatten/flattening';
import type { UntypedOperator } from '../runtime/cast';
import type { Backpressure } from '../runtime/backpressure/limit';
import type { Source } from '../types/source';
import { DecodingError } from './errors';

interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

type Validation<T> =
  { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] };

/** The part of the Standard Schema interface that `decode` and `validate` use. Zod, Valibot and ArkType implement it. */
export interface StandardSchema<T = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => Validation<T> | Promise<Validation<T>>;
    readonly types?: { readonly output: T } | undefined;
  };
}

export type Schema = StandardSchema | ((value: unknown) => unknown);

function invalid(issues: readonly SchemaIssue[], cause: unknown): DecodingError {
  const plain = Array.from(issues, ({ message, path }) => ({
    message,
    path: Array.from(path ?? [], (step) => (typeof step === 'object' ? step.key : step)),
  }));
  return new DecodingError(plain, { cause });
}

function fromValidation(answer: Validation<unknown>): Result<unknown> {
  return answer.issues ? failure(invalid(answer.issues, answer.issues)) : success(answer.value);
}

/** These are functions to `typeof`, but calling one checks nothing. */
function isUncallable(schema: object): boolean {
  return 'ast' in schema || /^class\b/.test(Function.prototype.toString.call(schema));
}

/** A schema's own `parse` throws an error that lists its issues. */
function fromThrow(thrown: unknown): DecodingError {
  const issues = (thrown as { issues?: SchemaIssue[] } | undefined)?.issues;
  return invalid(issues?.[0]?.message ? issues : [{ message: messageOf(thrown) }], thrown);
}

/** Unlike `flatMap`, a check does not work ahead of a busy subscriber. */
const oneAtATime = (slots: { readonly free: number }): Backpressure => ({
  capacity: () => slots.free,
  neededDownstream: (count) => count + 1 - slots.free,
});

/** Checks what `read` makes of each value, with a schema or a function that throws. */
export function checking<T>(
  name: string,
  schema: Schema,
  read: (value: T) => Result<unknown>,
): UntypedOperator {
  // An ArkType schema is a function too, so the schema test comes first.
  const standard = (schema as Partial<StandardSchema> | undefined)?.['~standard'];
  checkFunction(name, 'schema', standard?.validate ?? schema);
  if (!standard && isUncallable(schema)) {
    throw new TypeError(
      `${name}: schema must be a Standard Schema or a function that parses, got a class or a raw Effect schema`,
    );
  }
  const onAnswer = (standard ? fromValidation : success) as (answer: unknown) => Result<unknown>;
  const onThrow = (thrown: unknown): Result<never> =>
    failure(classify(name, thrown, standard ? undefined : fromThrow));

  // Upstream failures arrive as Results and queue like values, so none overtakes a check that is still running.
  const check = (input: Result<T>): Source => {
    const json = input.ok ? read(input.value) : input;
    if (!json.ok) return json;
    try {
      const answer = standard
        ? standard.validate(json.value)
        : (schema as (json: unknown) => unknown)(json.value);
      const isAsync = typeof (answer as PromiseLike<unknown> | undefined)?.then === 'function';
      return isAsync ? Promise.resolve(answer).then(onAnswer).catch(onThrow) : [onAnswer(answer)];
    } catch (thrown) {
      return onThrow(thrown);
    }
  };
  return pipe(
    toResult(),
    flattening(name, check, { maxPublishers: 1, backpressure: oneAtATime }),
    unwrapResult(),
  );
}
