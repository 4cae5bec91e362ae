export { runMarbles } from './runMarbles';
export type {
  MarbleHelpers,
  MarblePublisher,
  MarbleSource,
  PublisherExpectation,
  SubscriptionFrames,
  SubscriptionsExpectation,
} from './types';
