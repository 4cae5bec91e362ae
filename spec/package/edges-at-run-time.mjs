// Run in a project that has the frameworks.
import assert from 'node:assert/strict';
import '@angular/compiler';
import { HttpClient } from '@angular/common/http';
import { Actions } from '@ngrx/effects';
import { Store } from '@ngrx/store';
import { of, throwError } from 'rxjs';
import { ajax } from 'rxjs/ajax';
import { isDefect } from 'rxjs-combine';
import { ajax as typedAjax } from 'rxjs-combine/ajax';
import * as angular from 'rxjs-combine/angular';
import * as effects from 'rxjs-combine/ngrx/effects';
import { concatLatestFrom, mapResponse, tapResponse } from 'rxjs-combine/ngrx/operators';
import * as store from 'rxjs-combine/ngrx/store';

assert.deepEqual(
  [angular.HttpClient, store.Store, effects.Actions, typedAjax],
  [HttpClient, Store, Actions, ajax],
);

const bug = () => assert.fail('bug');
const shown = (error) => (isDefect(error) ? error.message.split(':')[0] : error);
function eventsOf(source, operator) {
  const events = [];
  source
    .pipe(operator)
    .subscribe({ next: (value) => events.push(value), error: (error) => events.push(shown(error)) });
  return events;
}
const failing = throwError(() => 'x');
const heard = [];
class Responses {
  #text = 'mine';
  next() {
    return this.#text;
  }
  error = shown;
}

assert.deepEqual(
  [
    eventsOf(of({ a: 1 }), store.select('a')),
    eventsOf(of(1), store.select(bug)),
    eventsOf(
      of(1),
      concatLatestFrom(() => [of(2), of(3)]),
    ),
    eventsOf(of(1), concatLatestFrom(bug)),
    eventsOf(
      of(1),
      concatLatestFrom(() => undefined),
    ),
    eventsOf(of(1), mapResponse(new Responses())),
    eventsOf(failing, mapResponse(new Responses())),
    eventsOf(of(1), mapResponse({ next: bug, error: shown })),
    eventsOf(failing, tapResponse({ next() {}, error: bug })),
    eventsOf(
      of(1),
      tapResponse(bug, (error) => heard.push(shown(error))),
    ),
    heard,
  ],
  [
    [1],
    ['select'],
    [[1, 2, 3]],
    ['concatLatestFrom'],
    ['concatLatestFrom'],
    ['mine'],
    ['x'],
    ['mapResponse'],
    ['tapResponse'],
    [],
    ['tapResponse'],
  ],
);
console.log('as expected');
