/** Renders any value for a message, and never throws. */
export function describe(value: unknown): string {
  try {
    // Looking for a stack finds errors from another realm too.
    const isData =
      typeof value === 'string' || (typeof value === 'object' && !(value as Error | null)?.stack);
    return String(isData ? JSON.stringify(value) : value);
  } catch {
    return typeof value;
  }
}

/** `describe`, cut short where a value would flood a log. */
export function excerpt(value: unknown): string {
  const text = describe(value);
  return text.length > 200 ? `${text.slice(0, 200)}…` : text;
}

/** The message of something thrown, which need not be an Error. */
export function messageOf(thrown: unknown): string {
  const message = (thrown as Error | undefined)?.message ?? thrown;
  return typeof message === 'string' ? message : excerpt(thrown);
}
