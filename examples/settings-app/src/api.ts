import { catchError, map, of, type Observable } from 'rxjs';
import { ajax } from 'rxjs/ajax';

export class Api {
  load(): Observable<string> {
    return ajax.getJSON<string>('/api/signature');
  }

  save(signature: string): Observable<number> {
    return ajax.put('/api/signature', { signature }).pipe(map(({ status }) => status));
  }

  suggest(prefix: string): Observable<string[]> {
    return ajax.getJSON<string[]>(`/api/phrases?prefix=${prefix}`).pipe(catchError(() => of([])));
  }
}
