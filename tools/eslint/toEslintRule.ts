import type { TSESLint } from '@typescript-eslint/utils';
import { AnalyzedFile } from '../analysis';
import { RULES } from '../check/rules/table';
import type { RuleName } from '../check/rules/table';
import type { TextEdit } from '../edits/textEdit';
import { configuredLibrariesFor } from './configuredLibraries';
import { docsUrlOf } from './docsUrl';
import type { RuleDefinition } from './rules/rule';

function toFixFunction(edits: readonly TextEdit[]): TSESLint.ReportFixFunction {
  return (fixer) => edits.map(({ start, end, text }) => fixer.replaceTextRange([start, end], text));
}

/** Wraps a rule for ESLint. The rules search TypeScript's own syntax tree, because that has the symbols and types. */
export function toEslintRule(
  name: RuleName,
  definition: RuleDefinition,
): TSESLint.RuleModule<string, readonly unknown[]> {
  const { messages, offers, options } = definition;
  return {
    meta: {
      type: offers === 'fix' ? 'suggestion' : 'problem',
      docs: { description: RULES[name].description, url: docsUrlOf(name) },
      messages,
      schema: options ? [{ type: 'object', properties: options, additionalProperties: false }] : [],
      fixable: offers === 'fix' ? 'code' : undefined,
      hasSuggestions: offers === 'suggestion',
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
          configuredLibrariesFor(context.filename).applyTo(program);
          const file = AnalyzedFile.of(program, esTreeNodeToTSNodeMap.get(root));
          for (const report of definition.find(file, context.options[0] ?? {})) {
            const { node, messageId, data, fix, suggestions = [] } = report;
            const start = 'getStart' in node ? node.getStart() : node.start;
            context.report({
              loc: {
                start: sourceCode.getLocFromIndex(start),
                end: sourceCode.getLocFromIndex(node.end),
              },
              messageId,
              data,
              fix: fix && toFixFunction(fix),
              suggest: suggestions.flatMap((item) =>
                item ? [{ messageId: item.messageId, data: item.data, fix: toFixFunction(item.edits) }] : [],
              ),
            });
          }
        },
      };
    },
  };
}
