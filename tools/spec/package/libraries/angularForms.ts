import { FormArray, FormBuilder, FormControl, FormGroup, FormRecord } from '@angular/forms';
import { UntypedFormArray, UntypedFormControl, UntypedFormGroup } from '@angular/forms';
import type { AsyncValidator, AsyncValidatorFn } from '@angular/forms';
import { catchError, of } from 'rxjs';
import { assertUnhandled, duringOutage, http, scenario, tryStream } from './trials.js';

const control = new FormControl(0);
const type = (n: number) => control.setValue(n);
await tryStream('AbstractControl.valueChanges', () => control.valueChanges, type);
await tryStream('AbstractControl.statusChanges', () => control.statusChanges, type);
await tryStream('AbstractControl.events', () => control.events, type);

const ask = () => http.get('/free');
const builder = new FormBuilder();

// The type of `controls` is a mapped type, whose members are declared by the initial values.
const form = builder.group({ age: 0 });
await tryStream(
  'AbstractControl.valueChanges of a built form',
  () => form.controls.age.valueChanges,
  (age) => form.setValue({ age }),
);

scenario('FormControl FormGroup FormArray FormRecord UntypedFormControl UntypedFormGroup UntypedFormArray');
await assertUnhandled(() => new FormControl('', null, ask)); // unhandled
await assertUnhandled(() => new FormControl('', { asyncValidators: [() => ask()] })); // unhandled
await assertUnhandled(() => new FormGroup({}, null, [ask])); // unhandled
await assertUnhandled(() => new FormArray([], null, ask)); // unhandled
await assertUnhandled(() => new FormRecord({}, { asyncValidators: ask })); // unhandled
await assertUnhandled(() => new UntypedFormControl('', null, ask)); // unhandled
await assertUnhandled(() => new UntypedFormGroup({}, null, ask)); // unhandled
await assertUnhandled(() => new UntypedFormArray([], null, ask)); // unhandled

scenario('FormBuilder.control FormBuilder.group FormBuilder.record FormBuilder.array');
await assertUnhandled(() => builder.control('', null, ask)); // unhandled
await assertUnhandled(() => builder.group({}, { asyncValidators: ask })); // unhandled
await assertUnhandled(() => builder.group({ name: ['', [], [ask]] })); // unhandled
await assertUnhandled(() => builder.nonNullable.group({ name: ['', { asyncValidators: ask }] })); // unhandled
await assertUnhandled(() => builder.record({ name: ['', null, ask] })); // unhandled
await assertUnhandled(() => builder.array([['', null, ask]])); // unhandled

scenario('AbstractControl.setAsyncValidators AbstractControl.addAsyncValidators');
const [first, second] = [new FormControl(''), new FormControl('')];
first.setAsyncValidators(ask); // unhandled
second.addAsyncValidators([ask]); // unhandled
await assertUnhandled(() => first.setValue('a'));
await assertUnhandled(() => second.setValue('a'));

// A declared validator is reported once, at its declaration.
scenario('AsyncValidatorFn AsyncValidator');
const declared: AsyncValidatorFn = () => ask(); // unhandled
// prettier-ignore
const made = (path: string): AsyncValidatorFn => () => http.get(path); // unhandled
class Unique implements AsyncValidator {
  validate = () => ask(); // unhandled
}
class Free implements AsyncValidator {
  // prettier-ignore
  validate() { return ask(); } // unhandled
}
const free = new Free();
await assertUnhandled(() => new FormControl('', null, declared));
await assertUnhandled(() => new FormControl('', null, made('/free')));
await assertUnhandled(() => new FormControl('', null, new Unique().validate));
await assertUnhandled(() => new FormControl('', null, free.validate.bind(free)));

const careful: AsyncValidatorFn = () => ask().pipe(catchError(() => of(null)));
const escaped = await duringOutage(
  () => new FormControl('', null, [careful, () => ask().pipe(catchError(() => of(null)))]),
);
if (escaped > 0) throw new Error('A handled failure has escaped');
