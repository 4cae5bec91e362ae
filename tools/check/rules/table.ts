// The table of rules. `check`, its configuration, schema.json and the ESLint plugin all take the rules from here.
// The launcher imports this file, so it must load without TypeScript.

export type RuleSetting = 'error' | 'warn' | 'off';

interface Rule {
  /** What the rule asks for, as ESLint shows it. */
  readonly description: string;
  /** Its setting in ESLint's `recommended` config. */
  readonly recommended: RuleSetting;
  /** Its setting in ESLint's `adopt` config, if that is another. */
  readonly adopt?: RuleSetting;
}

interface CheckRule extends Rule {
  /** Its setting in `check`, unless the user gives another, and in ESLint's `check` config. */
  readonly check: 'error' | 'warn';
  /** What `check` reports with it, as SARIF and schema.json show it. */
  readonly finds: string;
}

/** In `recommended`, a rule that reads types is an error, and one that rests on the analysis is a warning. */
const TABLE = {
  'prefer-typed-imports': {
    description:
      "Import RxJS's operators and creation functions from rxjs-combine/rxjs, which tracks the failure",
    recommended: 'off',
    adopt: 'error',
  },
  'no-fatal-failure': {
    description: 'Handle a failure inside the flattening operator, where it would end a stream that lives on',
    recommended: 'warn',
    check: 'error',
    finds: 'One failure ends a long-lived stream',
  },
  'no-lost-failure': {
    description: 'Keep a known failure from becoming unknown',
    recommended: 'error',
    check: 'error',
    finds: "An interceptor's failure is not registered for the typed HttpClient",
  },
  'no-unhandled-failure': {
    description: 'Handle a known failure before it reaches subscribe, toSignal or createEffect',
    recommended: 'error',
    check: 'warn',
    finds: 'A failure reaches a subscriber that does not handle it',
  },
  'no-stuck-flag': {
    description: 'Reset a busy flag when its request fails, and not only when it succeeds',
    recommended: 'warn',
    check: 'warn',
    finds: 'A failure leaves a busy flag set',
  },
  'no-cached-failure': {
    description: 'Do not keep a failure in a field, where every later subscriber gets it',
    recommended: 'warn',
    check: 'warn',
    finds: 'A failure is kept for every later subscriber',
  },
  'no-throw-in-callback': {
    description: 'Fail instead of throwing where a throw becomes a Defect',
    recommended: 'error',
  },
  'distinct-failure-types': {
    description: 'Give each class that is used as a failure a shape of its own',
    recommended: 'error',
  },
  'no-misused-source': { description: 'Report what compiles and is never meant', recommended: 'error' },
} satisfies Record<string, Rule | CheckRule>;

export type RuleName = keyof typeof TABLE;
export type CheckRuleName = {
  [Name in RuleName]: (typeof TABLE)[Name] extends CheckRule ? Name : never;
}[RuleName];

export const RULES: Record<RuleName, Rule> & Record<CheckRuleName, CheckRule> = TABLE;
export const RULE_NAMES = Object.keys(RULES) as RuleName[];

/** The rules that `check` runs. Only the ESLint plugin has the others. */
export const CHECK_RULES = RULE_NAMES.filter((name): name is CheckRuleName => 'check' in RULES[name]);
