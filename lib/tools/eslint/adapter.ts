import type { TSESLint } from '@typescript-eslint/utils';
import { File } from '../analysis/file';
import type { Edit } from '../migrate/edits';
import type { Rule } from '../rules/rule';

function fixOf(edits: readonly Edit[]): TSESLint.ReportFixFunction {
  return (fixer) => edits.map(({ start, end, text }) => fixer.replaceTextRange([start, end], text));
}

/** Makes an ESLint rule of a search through TypeScript's own tree, which is where the symbols and types are. */
export function toEslintRule(definition: Rule): TSESLint.RuleModule<string, readonly unknown[]> {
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
          for (const finding of definition.find(file, context.options[0] ?? {})) {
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
