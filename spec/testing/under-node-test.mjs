import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Defect, delay, map } from 'rxjs-combine';
import { runMarbles } from 'rxjs-combine/testing';

const divide = (expected) =>
  runMarbles(({ cold, expectPublisher }) => {
    const quotients = cold('a-b|', { a: 2n, b: 0n }).pipe(
      map((n) => 6n / n),
      delay(1),
    );
    expectPublisher(quotients).toBe('-a-#', { a: 3n }, expected);
  });

test('a true expectation passes', () => divide(new Defect(new RangeError('Division by zero'))));

test('a Defect does not pass for a failure', () => {
  assert.throws(() => divide(new RangeError('Division by zero')), /differ at frame 3/);
});
