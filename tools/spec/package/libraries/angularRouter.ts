import { Component } from '@angular/core';
import { provideRouter, Router } from '@angular/router';
import type { ActivatedRoute, ActivatedRouteSnapshot, Route } from '@angular/router';
import type {
  CanActivateChildFn,
  CanActivateFn,
  CanDeactivateFn,
  CanMatchFn,
  ResolveFn,
} from '@angular/router';
import { BehaviorSubject, map, merge, switchMap } from 'rxjs';
import { http, scenario, server, startApp, tryStream } from './trials.js';

@Component({ template: '' })
class Page {}

const id = ({ params }: ActivatedRouteSnapshot): string => `Page ${params['id']}`;
const app = await startApp(provideRouter([{ path: ':id', component: Page, title: id, resolve: { id } }]));
const router = app.injector.get(Router);
const go = (n: number) => router.navigateByUrl(`/${n}?page=${n}#part${n}`);
await go(0);
const route: ActivatedRoute = router.routerState.root.firstChild!;

await tryStream('Router.events', () => router.events, go);
await tryStream('ActivatedRoute.url', () => route.url, go);
await tryStream('ActivatedRoute.params', () => route.params, go);
await tryStream('ActivatedRoute.paramMap', () => route.paramMap, go);
await tryStream('ActivatedRoute.queryParams', () => route.queryParams, go);
await tryStream('ActivatedRoute.queryParamMap', () => route.queryParamMap, go);
await tryStream('ActivatedRoute.fragment', () => route.fragment, go);
await tryStream('ActivatedRoute.data', () => route.data, go);
await tryStream('ActivatedRoute.title', () => route.title, go);

// A page that navigates away is not used again, so its route emits no more.
scenario('Router.navigate Router.navigateByUrl');
const pages = await startApp(
  provideRouter(['first/:id', 'other'].map((path) => ({ path, component: Page }))),
);
const pageRouter = pages.injector.get(Router);
for (const leave of [() => pageRouter.navigate(['/other']), () => pageRouter.navigateByUrl('/other')]) {
  await pageRouter.navigateByUrl('/first/1');
  const { params, paramMap, data, url, title } = pageRouter.routerState.root.firstChild!;
  await leave();
  let values = 0;
  merge(params, paramMap, data, url, title).subscribe(() => values++);
  const replayed = values;
  await pageRouter.navigateByUrl('/first/2');
  if (values > replayed) throw new Error('The route of a page that was left has emitted again');
}

// The router reads one value from a guard or a resolver. So none of these is reported, although `user` is long-lived.
const user = new BehaviorSubject(0);
const allowed = () => http.get('/allowed').pipe(map(() => true));
const mayMatch: CanMatchFn = () => user.pipe(switchMap(allowed));
const mayEnter: CanActivateFn = () => user.pipe(switchMap(allowed));
const mayEnterChild: CanActivateChildFn = () => user.pipe(switchMap(allowed));
const mayLeave: CanDeactivateFn<Page> = () => user.pipe(switchMap(allowed));
const access: ResolveFn<boolean> = () => user.pipe(switchMap(allowed));

// Each guard has a pipe of its own. With a shared one, any guard that `check` recognises would hide those that it does not.
class Guard {
  canMatch() {
    return user.pipe(switchMap(allowed));
  }
  canLoad() {
    return user.pipe(switchMap(allowed));
  }
  canActivate() {
    return user.pipe(switchMap(allowed));
  }
  canActivateChild() {
    return user.pipe(switchMap(allowed));
  }
  canDeactivate() {
    return user.pipe(switchMap(allowed));
  }
  resolve() {
    return user.pipe(switchMap(allowed));
  }
}

const child: Route = {
  path: 'page',
  component: Page,
  canDeactivate: [mayLeave, Guard],
  resolve: { access, again: Guard },
};
const guarded: Route = {
  path: 'guarded',
  canMatch: [mayMatch, Guard],
  canLoad: [Guard],
  canActivate: [mayEnter, Guard],
  canActivateChild: [mayEnterChild, Guard],
  loadChildren: () => [child],
};
const guardedApp = await startApp(Guard, provideRouter([guarded, { path: '**', component: Page }]));
const guardedRouter = guardedApp.injector.get(Router);

scenario('CanMatchFn CanActivateFn CanActivateChildFn CanDeactivateFn ResolveFn');
scenario('canMatch canLoad canActivate canActivateChild canDeactivate resolve');
const before = server.requests;
await guardedRouter.navigateByUrl('/guarded/page');
await guardedRouter.navigateByUrl('/elsewhere');
user.next(1);
const requests = server.requests - before;
if (requests !== 11) throw new Error(`The 11 guards and resolvers made ${requests} requests`);
