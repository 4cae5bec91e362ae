// Turns the arguments of `dataTask` into those of `fetch`, anew for each attempt, without changing what is sent.
import { isStreaming } from '../runtime/readers/adapters';

export type Input = string | URL | Request;

export interface Init extends RequestInit {
  duplex?: string;
}

type Arguments = [Input, Init];

/** What `fetch` reads from `init`. The last is Node's. */
const MEMBERS = [
  'body',
  'cache',
  'credentials',
  'duplex',
  'headers',
  'integrity',
  'keepalive',
  'method',
  'mode',
  'priority',
  'redirect',
  'referrer',
  'referrerPolicy',
  'signal',
  'window',
  'dispatcher',
] as const;

/** `fetch` also reads inherited members and getters, as a Request has them. A spread would not. */
function copyOf(init: object): Init {
  const fields = init as Record<string, unknown>;
  const keys = new Set([...Object.keys(init), ...MEMBERS]);
  keys.delete('maxBytes');
  return Object.fromEntries(
    [...keys].map((key) => [key, fields[key]]).filter(([, value]) => value !== undefined),
  );
}

/** Gives the whole of a body that can be read only once, as often as it is called. */
type Replay = () => ReadableStream | Promise<Blob>;

/** By what they are read from, so that two `dataTask`s of one Request share it. */
const replays = /* @__PURE__ */ new WeakMap<object, Replay>();

function replayOf<T extends object>(source: T, make: (source: T) => Replay): Replay {
  const replay = replays.get(source) ?? make(source);
  replays.set(source, replay);
  return replay;
}

function teeing(stream: ReadableStream): Replay {
  let kept = stream;
  return () => {
    const [sent, rest] = kept.tee();
    kept = rest;
    return sent;
  };
}

/**
 * Clones only once: on some versions of Node, collecting a clone cancels the body of the original. A body that was
 * given as a stream is sent as one, and any other with its length.
 */
function replayingRequest(request: Request): Replay {
  const clone = request.clone();
  try {
    // The platform refuses this mode exactly where the body was given as a stream.
    const whole = new Request(clone, { mode: 'no-cors', method: 'POST', cache: 'default' }).arrayBuffer();
    // A Blob without a type adds no Content-Type, and can be sent again after a redirect.
    const blob = whole.then((bytes) => new Blob([bytes]));
    return () => blob;
  } catch {
    return teeing(clone.body as ReadableStream);
  }
}

/** It returns a promise only where a body has to be read first. */
export function argumentsFor(
  input: Input,
  given: object,
  signal: AbortSignal,
): Arguments | Promise<Arguments> {
  const init = copyOf(given);
  const isRequest = typeof input === 'object' && 'clone' in input;
  // Any member of `init` resets a Request's referrer. Ours, such as the signal, must not.
  if (isRequest && !MEMBERS.some((member) => member in init)) {
    Object.assign(init, { referrer: input.referrer, referrerPolicy: input.referrerPolicy });
  }
  init.signal = signal;

  let replay: Replay | undefined;
  if (init.duplex && isStreaming(init.body)) {
    replay = replayOf(init.body as ReadableStream, (body) =>
      teeing(new Response(body).body as ReadableStream),
    );
  } else if (init.body == null && isRequest && input.body !== null) {
    // The Request of a polyfill has no stream to replay.
    if (!input.body?.getReader) return [input.clone(), init];
    replay = replayOf(input, replayingRequest);
  }
  if (!replay) return [input, init];
  const body = replay();
  if ('then' in body) return body.then((blob) => [input, { ...init, body: blob }]);
  return [input, { duplex: 'half', ...init, body }];
}
