import { LONG_LIVED_STREAM, memberKeys, PASS_THROUGH_OPERATOR, sourceModel } from '../library';
import type { Library } from '../library';

export const NEST_LIBRARIES: readonly Library[] = [
  {
    package: '@nestjs/axios',
    versions: [1, 12],
    hasStreams: true,
    models: {
      [memberKeys('HttpService', 'request get post put patch delete head query postForm putForm patchForm')]:
        sourceModel({ fails: 'AxiosError' }),
    },
  },
  {
    package: '@nestjs/microservices',
    versions: [8, 12],
    hasStreams: true,
    models: {
      'ClientProxy.send ClientProxy.emit *.emitBatch': sourceModel({ fails: "the service's error" }),
    },
  },
  {
    package: '@nestjs/cqrs',
    versions: [8, 12],
    hasStreams: true,
    models: {
      'EventBus CommandBus QueryBus UnhandledExceptionBus': LONG_LIVED_STREAM,
      ofType: PASS_THROUGH_OPERATOR,
      // Nest gives a saga the event bus, and does not subscribe again after a failure.
      'Saga ISaga': { kind: 'role', role: 'epic' },
    },
  },
];
