import {
  decode,
  DecodingError,
  encode,
  EncodingError,
  HttpError,
  validate,
  validateStatus,
} from 'rxjs-combine';
import { z } from 'zod';
import type { Scenarios } from '../scenario';

export default {
  validateStatus({ cold, expectPublisher, expectSubscriptions }) {
    const [ok, missing] = [200, 404].map((status) => ({
      data: new Uint8Array(),
      response: new Response(null, { status }),
    }));
    const source = cold('-a---b-|', { a: ok, b: missing });
    expectPublisher(source.pipe(validateStatus())).toBe(
      '-a---#',
      { a: ok },
      new HttpError(missing.response, missing.data),
    );
    expectSubscriptions(source.subscriptions).toBe('^----!');
  },

  decode({ cold, expectPublisher, expectSubscriptions }) {
    const schema = z.array(z.number('not a number'));
    const issues = schema.safeParse(['x']).error?.issues;
    const source = cold('-a---b-|', { a: '[1]', b: '["x"]' });
    expectPublisher(source.pipe(decode(schema))).toBe(
      '-a---#',
      { a: [1] },
      new DecodingError([{ message: 'not a number', path: [0] }], { cause: issues }),
    );
    expectSubscriptions(source.subscriptions).toBe('^----!');
  },

  validate({ cold, expectPublisher, expectSubscriptions }) {
    const schema = z.number('not a number');
    const source = cold('-a---b-|', { a: 1, b: 'x' });
    expectPublisher(source.pipe(validate(schema))).toBe(
      '-a---#',
      { a: 1 },
      new DecodingError([{ message: 'not a number', path: [] }], {
        cause: schema.safeParse('x').error?.issues,
      }),
    );
    expectSubscriptions(source.subscriptions).toBe('^----!');
  },

  encode({ cold, expectPublisher, expectSubscriptions }) {
    const cause = new TypeError('NaN has no JSON form');
    const source = cold('-a---b-|', { a: [1], b: NaN });
    expectPublisher(source.pipe(encode())).toBe(
      '-a---#',
      { a: '[1]' },
      new EncodingError(cause.message, { cause }),
    );
    expectSubscriptions(source.subscriptions).toBe('^----!');
  },
} satisfies Scenarios;
