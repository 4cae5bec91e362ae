export { runMarbles } from './runMarbles';
export { runMarblesAsync } from './runMarblesAsync';
export { drawMarbles } from './pictures/drawMarbles';
export type { DrawOptions } from './pictures/drawMarbles';
export type {
  AsyncMarbleHelpers,
  MarbleEvent,
  MarbleHelpers,
  MarbleOptions,
  MarblePublisher,
  MarbleSource,
  PublisherExpectation,
  Recording,
  SubscriptionFrames,
  SubscriptionsExpectation,
} from './types';
