import type { ESLint, Linter, Rule } from 'eslint';
// This import must come first. It explains what to install if TypeScript has no compiler API.
import { PLUGIN_META } from './pluginMeta';
import { CHECK_RULES, RULE_NAMES, RULES } from '../check/rules/table';
import { distinctFailureTypes } from './rules/distinct-failure-types';
import { noCachedFailure } from './rules/no-cached-failure';
import { noFatalFailure } from './rules/no-fatal-failure';
import { noLostFailure } from './rules/no-lost-failure';
import { noMisusedSource } from './rules/no-misused-source';
import { noStuckFlag } from './rules/no-stuck-flag';
import { noThrowInCallback } from './rules/no-throw-in-callback';
import { noUnhandledFailure } from './rules/no-unhandled-failure';
import { preferTypedImports } from './rules/prefer-typed-imports';
import type { RuleDefinition } from './rules/rule';
import { toEslintRule } from './toEslintRule';

// The published declarations cannot refer to the table. The compiler checks that this has each of its names.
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
    /** The rules of the `check` command, with its severities. */
    check: Linter.Config;
  };
}

const DEFINITIONS: Record<RuleName, RuleDefinition> = {
  'prefer-typed-imports': preferTypedImports,
  'no-unhandled-failure': noUnhandledFailure,
  'no-lost-failure': noLostFailure,
  'no-throw-in-callback': noThrowInCallback,
  'distinct-failure-types': distinctFailureTypes,
  'no-misused-source': noMisusedSource,
  'no-fatal-failure': noFatalFailure,
  'no-stuck-flag': noStuckFlag,
  'no-cached-failure': noCachedFailure,
};

const rules: object = Object.fromEntries(
  RULE_NAMES.map((name) => [name, toEslintRule(name, DEFINITIONS[name])]),
);
const plugin = { meta: PLUGIN_META, rules } as Plugin;

function configOf(name: string, entryOf: (rule: RuleName) => Linter.RuleEntry): Linter.Config {
  const enabled = RULE_NAMES.filter((rule) => entryOf(rule) !== 'off');
  return {
    name: `rxjs-combine/${name}`,
    // Unlike `files`, this does not make ESLint take on files that the user's config has no parser for.
    // A pattern that starts with `!` would undo the `ignores` of a config that extends this one.
    ignores: ['**/!(*.ts|*.tsx|*.mts|*.cts)'],
    plugins: { 'rxjs-combine': plugin },
    rules: Object.fromEntries(enabled.map((rule) => [`rxjs-combine/${rule}`, entryOf(rule)])),
  };
}

function checkEntryOf(rule: RuleName): Linter.RuleEntry {
  const name = CHECK_RULES.find((other) => other === rule);
  if (!name) return 'off';
  const { likeCheck } = DEFINITIONS[name];
  return likeCheck ? [RULES[name].check, likeCheck] : RULES[name].check;
}

const check = configOf('check', checkEntryOf);

plugin.configs = {
  recommended: configOf('recommended', (name) => RULES[name].recommended),
  adopt: configOf('adopt', (name) => RULES[name].adopt ?? RULES[name].recommended),
  // ESLint gives a rule one severity, and `no-fatal-failure` has two. So its warnings run under a second prefix.
  check: {
    ...check,
    plugins: { ...check.plugins, 'rxjs-combine-warning': plugin },
    rules: { ...check.rules, 'rxjs-combine-warning/no-fatal-failure': ['warn', { only: 'warning' }] },
  },
};

export default plugin;
