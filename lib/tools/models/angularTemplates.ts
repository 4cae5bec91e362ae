// The names that the analysis needs in order to follow a value through an Angular template.

export const ANGULAR_TEMPLATES = {
  /** The package whose parser reads the templates. The project's own copy is used, so it knows the project's syntax. */
  compiler: '@angular/compiler',
  /** The keys of a component's or a directive's decorator. */
  selectorKey: 'selector',
  inputsKey: 'inputs',
  /** A pipe's decorator, the key that has the pipe's name, and the method that a template calls. */
  pipeDecorator: 'Pipe',
  pipeNameKey: 'name',
  pipeMethod: 'transform',
  /** The keys of an input's options. */
  aliasKey: 'alias',
  transformKey: 'transform',
  /** The method of `input` and `model` that declares an input without a default value. */
  requiredMethod: 'required',
  /** The input whose value `*ngIf="value as name"` names, and the one whose items `*ngFor` iterates over. */
  conditionInput: 'ngIf',
  listInput: 'ngForOf',
} as const;
