import { LONG_LIVED_STREAM, memberKeys, PASS_THROUGH_OPERATOR, sourceModel } from '../model';
import type { Library } from '../model';

export const NEST_LIBRARIES: readonly Library[] = [
  {
    package: '@nestjs/axios',
    hasStreams: true,
    models: {
      [memberKeys('HttpService', 'request get post put patch delete head postForm putForm patchForm')]:
        sourceModel({ fails: 'AxiosError' }),
    },
  },
  {
    package: '@nestjs/microservices',
    hasStreams: true,
    models: { 'ClientProxy.send ClientProxy.emit': sourceModel({ fails: "the service's error" }) },
  },
  {
    package: '@nestjs/cqrs',
    hasStreams: true,
    models: { 'EventBus CommandBus QueryBus': LONG_LIVED_STREAM, ofType: PASS_THROUGH_OPERATOR },
  },
];
