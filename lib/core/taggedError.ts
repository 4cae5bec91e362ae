import { badArgument, checkObject, checkType } from './checks';

// These aliases are private, so that a user's declarations spell them out and need no name from this module.

type AnyFields = object & {
  // A string literal here would conflict with the tag, and a declaration file would say that the instances are `never`.
  readonly name?: { readonly 'The name is the tag. Call this field something else': never };
  readonly message?: string | undefined;
};

type Init<Fields> = Fields & { readonly message?: string | undefined; readonly cause?: unknown };

type TaggedErrorClass<Name> = new <Fields extends AnyFields = object>(
  ...args: object extends Fields ? [fields?: Init<Fields>] : [fields: Init<Fields>]
) => Error & { readonly name: Name } & Readonly<Fields>;

/**
 * Makes a base class for a failure: a real `Error` whose `name` has a literal type, so that `catchTags` and
 * `matchFailure` can tell it from others. The type argument lists its read-only fields. The constructor takes them in one
 * object, optionally with `message` and `cause`, and copies that object's own fields as a spread does.
 *
 * Give each class a name of its own, because the name is what tells two classes apart, in the types and at run time. No
 * field can be called `name`. As with a spread, the constructor does not see the getters of a class.
 *
 * @example
 * ```ts
 * class Offline extends taggedError('Offline')<{ retryIn: number }> {}
 * class SignedOut extends taggedError('SignedOut') {}
 * const offline = new Offline({ retryIn: 5, message: 'No network' });
 * console.log(`${offline}`, offline.retryIn, new SignedOut() instanceof Error);
 * // => Offline: No network 5 true
 * ```
 */
export function taggedError<Name extends string>(name: Name): TaggedErrorClass<Name> {
  checkType('taggedError', 'name', name, 'string');
  if (!name) badArgument('taggedError', 'name', 'a string that is not empty', name, RangeError);
  class TaggedError extends Error {
    constructor(fields: Init<object> = {}) {
      checkObject(name, 'fields', fields);
      super(fields.message, fields);
      // The fields may come from JSON. An assignment would run the setter of `__proto__`, and `name` must stay the tag.
      const { message: _Message, cause: _Cause, ...own } = fields;
      Object.defineProperties(this, Object.getOwnPropertyDescriptors({ ...own, name }));
    }
  }
  // The first line of the stack is written before the constructor has run, with the name of the prototype.
  Object.defineProperty(TaggedError.prototype, 'name', { value: name, writable: true, configurable: true });
  return Object.defineProperty(TaggedError, 'name', { value: name }) as never;
}
