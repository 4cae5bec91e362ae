// Ask for permission only when needed, read contacts, and deliver on another scheduler.
import { asapScheduler } from 'rxjs';
import { catchWhere, deferred, failure, future, receiveOn, sink, success, tryMap } from 'rxjs-combine';
import type { Result } from 'rxjs-combine';

export interface Device {
  permission(): Result<void, 'notAsked' | 'refused'>;
  ask(answer: (granted: boolean) => void): void;
  /** May throw. */
  readContacts(): string[];
}

export class ReadError extends Error {
  override readonly name = 'ReadError';
}

export const contacts = (device: Device) =>
  deferred(() => device.permission()).pipe(
    catchWhere('notAsked', () =>
      future<void, 'refused'>((resolve, reject) =>
        device.ask((granted) => (granted ? resolve() : reject('refused'))),
      ),
    ),
    tryMap(
      () => device.readContacts(),
      (cause) => new ReadError('Cannot read the contacts', { cause }),
    ),
    receiveOn(asapScheduler),
  );

if (require.main === module) {
  let granted = false;
  const device: Device = {
    permission: () => (granted ? success() : failure('notAsked')),
    ask(answer) {
      console.log('Asking');
      answer((granted = true));
    },
    readContacts: () => ['Home', 'Work'],
  };
  for (const visit of [1, 2]) {
    sink(contacts(device), {
      next: (names) => console.log(`Visit ${visit}: ${names}`),
      error: console.error,
    });
  }
}
