/** An error that stops a command. Its message is one line, which gives the cause and what to do about it. */
export class CliError extends Error {
  override readonly name = 'CliError';
}

/** Compares the name and not the class, because the launcher and the commands are separate bundles. */
export function isCliError(thrown: unknown): thrown is CliError {
  return (thrown as Error | undefined)?.name === 'CliError';
}
