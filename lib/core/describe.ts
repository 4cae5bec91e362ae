/** Renders any value for a message, and never throws. */
export function describe(value: unknown): string {
  try {
    // Looking for a stack finds errors from another realm too.
    const isData =
      typeof value === 'string' || (typeof value === 'object' && !(value as Error | null)?.stack);
    return isData ? JSON.stringify(value) : String(value);
  } catch {
    return typeof value;
  }
}

/** The message of something thrown, which need not be an Error. */
export function messageOf(thrown: unknown): string {
  const message = (thrown as Error | undefined)?.message ?? thrown;
  return typeof message === 'string' ? message : describe(thrown);
}
