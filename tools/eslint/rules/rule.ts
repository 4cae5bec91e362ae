import type { JSONSchema } from '@typescript-eslint/utils';
import type ts from 'typescript';
import type { AnalyzedFile } from '../../analysis';
import type { TextEdit } from '../../edits/textEdit';
import type { TextRange } from '../../project/places';

type MessageData = Readonly<Record<string, string | undefined>>;

export interface Suggestion<Id extends string> {
  readonly messageId: Id;
  readonly data?: MessageData;
  readonly edits: readonly TextEdit[];
}

export interface RuleReport<Id extends string> {
  readonly node: ts.Node | TextRange;
  readonly messageId: Id;
  readonly data?: MessageData;
  readonly fix?: readonly TextEdit[];
  readonly suggestions?: readonly (Suggestion<Id> | undefined)[];
}

/** How ESLint runs a rule. Its name, description and severities are in `check/rules/table.ts`. */
export interface RuleDefinition<Id extends string = string, Options = object> {
  readonly messages: Record<Id, string>;
  readonly offers?: 'fix' | 'suggestion';
  /** The JSON schema of each option. */
  readonly options?: Record<keyof Options, JSONSchema.JSONSchema4>;
  /** The options with which it reports what `check` does. */
  readonly likeCheck?: Partial<Options>;
  find(file: AnalyzedFile, options: Partial<Options>): Iterable<RuleReport<NoInfer<Id>>>;
}

export function defineRule<Id extends string, Options = object>(
  definition: RuleDefinition<Id, Options>,
): RuleDefinition {
  return definition as RuleDefinition;
}
