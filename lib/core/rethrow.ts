// In RxJS, a handler passes an error on by throwing it again. Here that makes a Defect, whose message has to say why.

/** The cure for a handler that only watches. */
export const REMOVE_THE_THROW = 'remove the throw, as it goes on by itself';

/** The cure for a handler that cannot pass a failure on. */
export const USE_CATCH_WHERE = 'use catchWhere to let some failures pass';
