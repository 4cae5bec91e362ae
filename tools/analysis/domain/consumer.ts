import type ts from 'typescript';
import type { CallContext, ValueSet } from './values';

/** A place where a stream is subscribed to, by the project or by a framework. */
export interface Consumer {
  /** The node that a finding points to. */
  readonly node: ts.Node;
  readonly name: string;
  /** Whether the consumer handles a failure. `'once'` means that it reads only the first value, as the router does. */
  readonly handling: 'unhandled' | 'handled' | 'once';
  /** How many times the consumer subscribes again after a failure, as NgRx does for an effect. */
  readonly resubscribes?: number | undefined;
  /** Whether `node` only leads to the stream, as the member `api` does for `api.rows$ | async` in a template. */
  readonly isIndirect?: boolean;
  readonly call?: ts.CallExpression;
  evaluate(context: CallContext | undefined): ValueSet;
}
