import { readdirSync, readFileSync } from 'node:fs';
import * as rx from 'rxjs';
import * as typed from 'rxjs-combine/rxjs';
import { functionNames, ourNames, stockNames, typedNames } from './installed';

const subjects = ['AsyncSubject', 'BehaviorSubject', 'ReplaySubject', 'Subject'];
const errors = ['ArgumentOutOfRangeError', 'EmptyError', 'NotFoundError', 'SequenceError', 'TimeoutError'];

it('declares exactly the values and types of the installed RxJS', () => {
  expect(stockNames.length).toBeGreaterThan(200);
  expect(ourNames).toEqual(stockNames);
});

it('has exactly its values at run time', () =>
  expect(Object.keys(typed).sort()).toEqual(Object.keys(rx).sort()));

it('types every operator and creation function that is not deprecated', () =>
  expect(typedNames).toEqual([...functionNames, ...errors, 'EMPTY', 'NEVER', 'pipe', ...subjects].sort()));

it("hands on everything else as RxJS's own", () => {
  const others = Object.keys(rx).filter((name) => !functionNames.includes(name));
  expect(others.filter((name) => typed[name] !== rx[name])).toEqual([]);
});

it('has a type test for every typed name', () => {
  const tests = readdirSync('spec/types/rxjs').map((file) => readFileSync(`spec/types/rxjs/${file}`, 'utf8'));
  expect(
    typedNames.filter((name) => !tests.some((text) => new RegExp(`\\bt\\.${name}\\b`).test(text))),
  ).toEqual([]);
});
