/** The command cannot do its job. The message is one line, with the cause and the cure. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
}

/** By name, since the launcher and the commands are bundles of their own. */
export function isRefusal(thrown: unknown): thrown is Refusal {
  return (thrown as Error | undefined)?.name === 'Refusal';
}
