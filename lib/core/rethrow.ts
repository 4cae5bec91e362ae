// In RxJS, a handler passes an error on by throwing it again. Here that makes a Defect, whose message has to say why.

/** Gives the start of a Defect's message, from what a callback threw and from its first argument. */
export type Origin = (thrown: unknown, given: unknown) => string;

/** The origin of a throw from a callback that receives failures. `cure` is a sentence that says what to write instead. */
export function handlerOrigin(name: string, cure: string): Origin {
  return (thrown, given) =>
    Object.is(thrown, given)
      ? `${name}: The handler threw the failure that it was given. ${cure}. The failure was`
      : name;
}

/** The cure for a handler that only watches. */
export const REMOVE_THE_THROW = 'It goes on by itself, so remove the throw';

/** The cure for a handler that cannot pass a failure on. */
export const USE_CATCH_WHERE = 'To let some failures pass, use catchWhere';
