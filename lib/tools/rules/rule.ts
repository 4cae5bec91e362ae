import type { TSESLint } from '@typescript-eslint/utils';
import type ts from 'typescript';
import type { File } from '../analysis/file';
import type { Edit } from '../migrate/edits';

export type Words = Readonly<Record<string, string | undefined>>;

export interface Suggestion<Id extends string> {
  readonly messageId: Id;
  readonly data?: Words;
  readonly edits: readonly Edit[];
}

export interface Finding<Id extends string> {
  readonly node: Pick<ts.Node, 'getStart' | 'end'>;
  readonly messageId: Id;
  readonly data?: Words;
  readonly fix?: readonly Edit[];
  readonly suggestions?: readonly (Suggestion<Id> | undefined)[];
}

export interface Rule<Id extends string = string, Options = object> {
  readonly name: string;
  readonly description: string;
  readonly messages: Record<Id, string>;
  readonly mends?: 'fix' | 'suggestion';
  readonly schema?: TSESLint.RuleMetaData<Id>['schema'];
  find(file: File, options: Partial<Options>): Iterable<Finding<NoInfer<Id>>>;
}

export function defineRule<Id extends string, Options = object>(definition: Rule<Id, Options>): Rule {
  return definition as Rule;
}
