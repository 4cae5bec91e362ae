import type { Observable } from 'rxjs';
import { WebSocketSubject as OriginalSubject } from 'rxjs/webSocket';
import type { WebSocketSubjectConfig } from 'rxjs/webSocket';
import { guard, retyped } from '../../rxjs/guard';
import type { Loose } from '../../rxjs/types';
import type { FailureCarrier } from '../../types/failure';
import type { Pipe } from '../../types/pipe';
import type { ForEach, Publisher } from '../../types/publisher';

export type { WebSocketSubjectConfig } from 'rxjs/webSocket';

/** Each has a literal `type` or `name`, which tells it from the others. It is private, so that declarations spell it out. */
type SocketFailure =
  // The connection was refused or dropped.
  | (Event & { readonly type: 'error' })
  | (CloseEvent & { readonly type: 'close' })
  // The default deserializer got a message that is not JSON.
  | (SyntaxError & { name: 'SyntaxError' })
  // The platform refused the URL or the protocols.
  | (DOMException & { name: 'SyntaxError' | 'SecurityError' })
  // The serializer threw, or `error` was called without a code.
  | (TypeError & { name: 'TypeError' });

/** RxJS sends a throw from these callbacks to the subscribers as it is, and it is in no failure type. */
class GuardedSubject<T> extends OriginalSubject<T> {
  constructor(urlOrConfig: string | WebSocketSubjectConfig<T>) {
    const config = urlOrConfig as WebSocketSubjectConfig<T>;
    // RxJS reads only the configuration's own fields.
    const isCustom = Object.hasOwn(Object(config), 'deserializer');
    super(isCustom ? { ...config, deserializer: retyped(guard('webSocket', config.deserializer)) } : config);
  }

  override multiplex(...callbacks: Parameters<OriginalSubject<T>['multiplex']>): Observable<T> {
    return super.multiplex(
      ...(callbacks.map((callback) => guard('multiplex', callback)) as typeof callbacks),
    );
  }
}

/**
 * A subclass of RxJS's `WebSocketSubject`, with the failure type of `webSocket`, which `multiplex` and `asObservable`
 * keep. Its constructor takes a URL or a configuration.
 */
export interface WebSocketSubject<T> extends OriginalSubject<T> {
  /** Carries the failure type. It has no value at run time. */
  readonly '~failure': FailureCarrier<SocketFailure>;
  /** Tells `pipe` to keep this type. It has no value at run time. */
  readonly '~publisher'?: true;
  pipe: NoInfer<Pipe<T, SocketFailure, this>>;
  forEach: ForEach<T, SocketFailure>;
  asObservable(): Publisher<T, SocketFailure>;
  /** The messages that `messageFilter` accepts, and the socket's failures. A throw from a callback is a Defect. */
  multiplex(
    subMsg: () => Loose,
    unsubMsg: () => Loose,
    messageFilter: (value: T) => boolean,
  ): Publisher<T, SocketFailure>;
}
export const WebSocketSubject: new <T>(
  urlOrConfig: string | WebSocketSubjectConfig<T>,
) => WebSocketSubject<T> = /* @__PURE__ */ retyped(GuardedSubject);

/**
 * RxJS's `webSocket`. A clean close finishes, whatever its code. A throw from a `deserializer` of your own, or from a
 * callback of `multiplex`, is a Defect. To check messages and get a typed failure, pipe them through `validate`.
 *
 * | Cause | Failure |
 * | --- | --- |
 * | A refused or dropped connection | An `Event` of the type `'error'`, or a `CloseEvent` of the type `'close'` |
 * | A message that is not JSON | A `SyntaxError` |
 * | A bad URL, or one that the page may not use | A `DOMException` named `SyntaxError` or `SecurityError` |
 * | A `serializer` that throws, or `error` without a code | A `TypeError` of RxJS's, which does not mention what was thrown |
 *
 * - Failure: those of the table. Each has a literal `name` or `type`, by which `catchTags` can choose it.
 */
export function webSocket<T>(urlOrConfig: string | WebSocketSubjectConfig<T>): WebSocketSubject<T> {
  return new WebSocketSubject(urlOrConfig);
}

// Lets the declarations of a program that imports only this entry point name the types of the main one.
export type {} from 'rxjs-combine';
