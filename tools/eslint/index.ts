import type { ESLint, Linter, Rule } from 'eslint';
// This import must come first. It explains what to install if TypeScript has no compiler API.
import { PLUGIN_META } from './pluginMeta';
import { distinctFailureTypes } from './rules/distinct-failure-types';
import { noCachedFailure } from './rules/no-cached-failure';
import { noFatalFailure } from './rules/no-fatal-failure';
import { noLostFailure } from './rules/no-lost-failure';
import { noMisusedSource } from './rules/no-misused-source';
import { noStuckFlag } from './rules/no-stuck-flag';
import { noThrowInCallback } from './rules/no-throw-in-callback';
import { noUnhandledFailure } from './rules/no-unhandled-failure';
import { preferTypedImports } from './rules/prefer-typed-imports';
import { toEslintRule } from './toEslintRule';

type RuleName =
  | 'prefer-typed-imports'
  | 'no-unhandled-failure'
  | 'no-lost-failure'
  | 'no-throw-in-callback'
  | 'distinct-failure-types'
  | 'no-misused-source'
  | 'no-fatal-failure'
  | 'no-stuck-flag'
  | 'no-cached-failure';

/** The plugin, for flat configs. Its rules need typescript-eslint's type information. */
interface Plugin extends ESLint.Plugin {
  rules: Record<RuleName, Rule.RuleModule>;
  configs: {
    /** Every rule but `prefer-typed-imports`. */
    recommended: Linter.Config;
    /** Every rule. With `--fix`, it switches a codebase's imports. */
    adopt: Linter.Config;
  };
}

const rules: Record<RuleName, unknown> = {
  'prefer-typed-imports': toEslintRule(preferTypedImports),
  'no-unhandled-failure': toEslintRule(noUnhandledFailure),
  'no-lost-failure': toEslintRule(noLostFailure),
  'no-throw-in-callback': toEslintRule(noThrowInCallback),
  'distinct-failure-types': toEslintRule(distinctFailureTypes),
  'no-misused-source': toEslintRule(noMisusedSource),
  'no-fatal-failure': toEslintRule(noFatalFailure),
  'no-stuck-flag': toEslintRule(noStuckFlag),
  'no-cached-failure': toEslintRule(noCachedFailure),
};

/** These rules rest on the analysis and not on types, so the configs make them warnings. */
const WARNING_RULES = ['no-fatal-failure', 'no-stuck-flag', 'no-cached-failure'];

const plugin = { meta: PLUGIN_META, rules } as Plugin;

function configOf(name: string, ruleNames: readonly string[]): Linter.Config {
  return {
    name: `rxjs-combine/${name}`,
    // Unlike `files`, this does not make ESLint take on files that the user's config has no parser for.
    // A pattern that starts with `!` would undo the `ignores` of a config that extends this one.
    ignores: ['**/!(*.ts|*.tsx|*.mts|*.cts)'],
    plugins: { 'rxjs-combine': plugin },
    rules: Object.fromEntries(
      ruleNames.map((rule) => [`rxjs-combine/${rule}`, WARNING_RULES.includes(rule) ? 'warn' : 'error']),
    ),
  };
}

plugin.configs = {
  recommended: configOf(
    'recommended',
    Object.keys(rules).filter((rule) => rule !== 'prefer-typed-imports'),
  ),
  adopt: configOf('adopt', Object.keys(rules)),
};

export default plugin;
