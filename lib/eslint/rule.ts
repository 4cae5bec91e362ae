import type { TSESLint } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { File } from './file';

/** Replaces the text from `start` to `end`. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export type Words = Readonly<Record<string, string | undefined>>;

export interface Suggestion<Id extends string> {
  readonly messageId: Id;
  readonly data?: Words;
  readonly edits: readonly Edit[];
}

export interface Finding<Id extends string> {
  readonly node: ts.Node;
  readonly messageId: Id;
  readonly data?: Words;
  readonly fix?: readonly Edit[];
  readonly suggestions?: readonly (Suggestion<Id> | undefined)[];
}

interface Definition<Id extends string, Options> {
  readonly name: string;
  readonly description: string;
  readonly messages: Record<Id, string>;
  readonly mends?: 'fix' | 'suggestion';
  readonly schema?: TSESLint.RuleMetaData<Id>['schema'];
  find(file: File, options: Partial<Options>): Iterable<Finding<NoInfer<Id>>>;
}

export type Rule = TSESLint.RuleModule<string, readonly unknown[]>;

export function replace(node: ts.Node, text: string): Edit {
  return { start: node.getStart(), end: node.end, text };
}

export function insert(position: number, text: string): Edit {
  return { start: position, end: position, text };
}

export function wrap(node: ts.Node, before: string, after: string): Edit[] {
  return [insert(node.getStart(), before), insert(node.end, after)];
}

function fixOf(edits: readonly Edit[]): TSESLint.ReportFixFunction {
  return (fixer) => edits.map(({ start, end, text }) => fixer.replaceTextRange([start, end], text));
}

/** Makes an ESLint rule of a search through TypeScript's own tree, which is where the symbols and types are. */
export function defineRule<Id extends string, Options = never>(definition: Definition<Id, Options>): Rule {
  const { name, description, messages, mends, schema = [] } = definition;
  return {
    meta: {
      type: mends === 'fix' ? 'suggestion' : 'problem',
      docs: { description },
      messages,
      schema,
      fixable: mends === 'fix' ? 'code' : undefined,
      hasSuggestions: mends === 'suggestion',
    },
    defaultOptions: [],
    create(context) {
      const { sourceCode } = context;
      const { program, esTreeNodeToTSNodeMap } = sourceCode.parserServices ?? {};
      if (!program || !esTreeNodeToTSNodeMap) {
        throw new Error(
          `rxjs-combine/${name} needs type information. Parse this file with typescript-eslint, and set ` +
            'languageOptions: { parserOptions: { projectService: true } } in your ESLint config.',
        );
      }
      return {
        Program(root) {
          const file = File.of(program, esTreeNodeToTSNodeMap.get(root));
          for (const finding of definition.find(file, (context.options[0] ?? {}) as Partial<Options>)) {
            const { node, messageId, data, fix, suggestions = [] } = finding;
            context.report({
              loc: {
                start: sourceCode.getLocFromIndex(node.getStart()),
                end: sourceCode.getLocFromIndex(node.end),
              },
              messageId,
              data,
              fix: fix && fixOf(fix),
              suggest: suggestions.flatMap((one) =>
                one ? [{ messageId: one.messageId, data: one.data, fix: fixOf(one.edits) }] : [],
              ),
            });
          }
        },
      };
    },
  };
}
