import ts from 'typescript';

/** Whether these options are strict enough for the compiler to enforce failure types. */
export function isStrict(options: ts.CompilerOptions): boolean {
  const strict = options.strict ?? parseInt(ts.version) >= 6;
  return (options.strictNullChecks ?? strict) && (options.strictFunctionTypes ?? strict);
}
