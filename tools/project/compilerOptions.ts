import ts from 'typescript';

/** Whether one of the options that `strict` stands for is on. From TypeScript 6, `strict` is the default. */
export function hasStrictOption(
  options: ts.CompilerOptions,
  name: 'noImplicitAny' | 'strictFunctionTypes' | 'strictNullChecks',
): boolean {
  return options[name] ?? options.strict ?? parseInt(ts.version) >= 6;
}

/** Whether these options are strict enough for the compiler to enforce failure types. */
export function isStrict(options: ts.CompilerOptions): boolean {
  return hasStrictOption(options, 'strictNullChecks') && hasStrictOption(options, 'strictFunctionTypes');
}
