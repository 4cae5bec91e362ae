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
  /** The input that names the template which `*ngIf` shows otherwise. */
  elseInput: 'ngIfElse',
  /** The input whose value `*ngSwitchCase` is compared with. */
  switchInput: 'ngSwitch',
  /** Angular's own pipe that subscribes to a stream. It gives a failure to the `ErrorHandler`. */
  asyncPipe: 'async',
  /** The pipes of Angular's own that accept `undefined`. */
  lenientPipes: 'async currency date json keyvalue lowercase number percent slice titlecase uppercase'.split(
    ' ',
  ),
  /** The method that Angular calls before it first shows a component. */
  initMethod: 'ngOnInit',
  /** The methods that Angular may call whenever it checks a view. */
  checkMethods: [
    'ngDoCheck',
    'ngAfterContentChecked',
    'ngAfterViewChecked',
    'transform',
  ] as readonly string[],
} as const;
