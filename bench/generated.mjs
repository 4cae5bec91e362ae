import { mkdirSync, rmSync, writeFileSync } from 'node:fs';

const service = (n) => `import { catchError, map, of, type Observable } from 'rxjs';
import { Resource } from '../resource';
${n > 0 ? `import { Service${n >> 1} } from '../feature${n >> 1}/service';` : ''}

export interface Row${n} { id: number; name${n}: string }

export class Service${n} extends Resource<Row${n}> {
  protected readonly path = '/rows/${n}';
  names(): Observable<string[]> { return this.list().pipe(map((rows) => rows.map((row) => row.name${n}))); }
  search(): Observable<string[]> { return this.names().pipe(catchError(() => of([]))); }
  related(): Observable<number> { return ${n > 0 ? `new Service${n >> 1}().related()` : 'this.count()'}.pipe(map((count) => count + 1)); }
}
`;

const page = (n) => `import { debounceTime, distinctUntilChanged, Subject, switchMap, takeUntil } from 'rxjs';
import type { Service${n} } from './service';

export class Page${n} {
  private readonly query = new Subject<string>();
  private readonly closed = new Subject<void>();
  names: string[] = [];
  constructor(private readonly service: Service${n}) {}
  type(text: string) { this.query.next(text); }
  close() { this.closed.next(); this.closed.complete(); }
  open() {
    this.query
      .pipe(debounceTime(300), distinctUntilChanged(), switchMap(() => this.service.${n % 10 ? 'search' : 'names'}()), takeUntil(this.closed))
      .subscribe((names) => (this.names = names));
    this.service.related().pipe(takeUntil(this.closed)).subscribe();
  }
}
`;

const RESOURCE = `import { map, type Observable } from 'rxjs';
import { ajax } from 'rxjs/ajax';

export abstract class Resource<T> {
  protected abstract readonly path: string;
  list(): Observable<T[]> { return ajax.getJSON<T[]>(this.path); }
  count(): Observable<number> { return this.list().pipe(map((rows) => rows.length)); }
}
`;

/** Writes an app of `files` files: pages and their services, which share a base class. Every tenth page has the bug. */
export function generateApp(files) {
  const folder = `.scratch/bench/app-${files}`;
  rmSync(folder, { recursive: true, force: true });
  for (let n = 0; n < files / 2; n++) {
    mkdirSync(`${folder}/feature${n}`, { recursive: true });
    writeFileSync(`${folder}/feature${n}/service.ts`, service(n));
    writeFileSync(`${folder}/feature${n}/page.ts`, page(n));
  }
  const compilerOptions = {
    strict: true,
    target: 'ES2022',
    module: 'Node16',
    types: [],
    skipLibCheck: true,
    noEmit: true,
  };
  writeFileSync(`${folder}/resource.ts`, RESOURCE);
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions }));
  return folder;
}
