import { Component } from '@angular/core';
import { provideRouter, Router } from '@angular/router';
import type { ActivatedRoute, ActivatedRouteSnapshot } from '@angular/router';
import { startApp, tryStream } from './trials.js';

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
