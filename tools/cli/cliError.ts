import { printable } from './printable';

/** An error that stops a command. Its message is one line, which gives the cause and what to do about it. */
export class CliError extends Error {
  override readonly name = 'CliError';

  constructor(message: string) {
    super(printable(message));
  }
}

/** Calls `read`, and stops the command if that finds a file of settings broken. `advice` follows the cause. */
export function withCliErrors<T>(read: () => T, advice = ''): T {
  try {
    return read();
  } catch (thrown) {
    const { name, message } = thrown as Error;
    throw name === 'SettingsError' ? new CliError(message + advice) : thrown;
  }
}

/**
 * A `LimitError` counts too, because its message is also written for the user. This compares the name and not the
 * class, because the launcher and the commands are separate bundles.
 */
export function isCliError(thrown: unknown): thrown is CliError {
  return ['CliError', 'LimitError'].includes((thrown as Error | undefined)?.name ?? '');
}

/** Returns the items that `read` gives, or none if it throws a `CliError`. */
export function emptyOnCliError<T>(read: () => T[]): T[] {
  try {
    return read();
  } catch (thrown) {
    if (isCliError(thrown)) return [];
    throw thrown;
  }
}
