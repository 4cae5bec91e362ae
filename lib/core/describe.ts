/** Renders any value for a message, cut short where it would flood a log. It never throws. */
export function excerpt(value: unknown, limit = 200): string {
  try {
    // Looking for a stack finds errors from another realm too.
    const isData =
      typeof value === 'string' || (typeof value === 'object' && !(value as Error | null)?.stack);
    const text = String(isData ? JSON.stringify(value) : value);
    return text.length > limit ? `${text.slice(0, limit)}…` : text;
  } catch {
    return typeof value;
  }
}

/** Renders any value in full. */
export function describe(value: unknown): string {
  return excerpt(value, Infinity);
}

/** The message of something thrown, which need not be an Error. */
export function messageOf(thrown: unknown): string {
  const message = (thrown as Error | undefined)?.message ?? thrown;
  return typeof message === 'string' ? message : excerpt(thrown);
}
