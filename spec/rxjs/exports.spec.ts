import { readdirSync, readFileSync } from 'node:fs';
import * as rx from 'rxjs';
import * as main from 'rxjs-combine';
import * as typed from 'rxjs-combine/rxjs';
import { functionNames, mainNames, ourNames, stockNames, typedNames } from './installed';

const subjects = ['AsyncSubject', 'BehaviorSubject', 'ReplaySubject', 'Subject'];
const errors = ['ArgumentOutOfRangeError', 'EmptyError', 'NotFoundError', 'SequenceError', 'TimeoutError'];

it('declares exactly the values and types of the installed RxJS and of the main entry', () => {
  expect(stockNames.length).toBeGreaterThan(200);
  expect(ourNames).toEqual([...new Set([...stockNames, ...mainNames])].sort());
});

it('has exactly their values at run time', () =>
  expect(Object.keys(typed).sort()).toEqual(Object.keys({ ...rx, ...main }).sort()));

it("gives the main entry's own value for each name that RxJS does not have, and for no other", () => {
  const names = Object.keys(main);
  expect(names.filter((name) => typed[name] === main[name])).toEqual(names.filter((name) => !(name in rx)));
});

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
