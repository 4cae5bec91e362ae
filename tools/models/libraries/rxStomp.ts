// RxStomp connects again by itself, so a lost connection does not make its streams fail.
import { LONG_LIVED_SOURCE, LONG_LIVED_STREAM, STATE_STREAM } from '../library';
import type { Library } from '../library';

export const RX_STOMP: Library = {
  package: '@stomp/rx-stomp',
  versions: [2, 2],
  models: {
    'RxStomp.watch': LONG_LIVED_SOURCE,
    'RxStomp.connected$ RxStomp.connectionState$': STATE_STREAM,
    'RxStomp.stompErrors$': LONG_LIVED_STREAM,
  },
};
