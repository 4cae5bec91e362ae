import type { ModuleMocks } from '../../edits/typedImports/moduleMocks';

export interface PassOptions {
  readonly mocks: ModuleMocks;
  /**
   * Whether the file is a test that the user did not name. It is not analysed, and is changed only where it has to
   * be.
   */
  readonly isOptional: boolean;
  /** Whether the project accepts an explicit `any` on the parameter of a handler. */
  readonly mayWriteAny: boolean;
  /** Whether Angular's compiler checks every template that could bind an input, now and after later changes. */
  mayTypeInputs(): boolean;
}
