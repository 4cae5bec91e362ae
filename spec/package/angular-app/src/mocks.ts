import { provideHttpClient } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { createEnvironmentInjector, EnvironmentInjector, inject } from '@angular/core';
import { provideMockActions } from '@ngrx/effects/testing';
import { provideMockStore } from '@ngrx/store/testing';
import { firstValueFrom, of } from 'rxjs-combine/rxjs';
import { load, loaded, UserApi, UserEffects } from './users';

/** Runs the effect on the frameworks' test providers. */
export async function withMocks() {
  const parent = inject(EnvironmentInjector);
  const providers = [
    provideHttpClient(),
    provideHttpClientTesting(),
    provideMockStore({ initialState: { seen: ['a', 'b'] } }),
    provideMockActions(of(load({ id: 'mock' }))),
    UserApi,
    UserEffects,
  ];
  const injector = createEnvironmentInjector(providers, parent);
  const action = firstValueFrom(injector.get(UserEffects).load);
  injector.get(HttpTestingController).expectOne('/users/mock').flush({ name: 'mock' });
  return ((await action) as ReturnType<typeof loaded>).text;
}
