import type { MarbleHelpers } from 'rxjs-combine/testing';

/**
 * Marble tests that are also drawn. A key is the name of an export, with `_` and a word for a further picture.
 * Give each `cold` and `hot` publisher a variable: its name and failure type label its row.
 */
export type Scenarios = Record<string, (helpers: MarbleHelpers) => void>;
