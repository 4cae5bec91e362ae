import type { Observable } from 'rxjs';
import type { Publisher } from 'rxjs-combine';

export class A extends Error {
  override readonly name = 'A';
}
export class B extends Error {
  override readonly name = 'B';
  status = 500;
}
export class C extends Error {
  override readonly name = 'C';
}

export declare const plain: Observable<number>;
export declare const safe: Publisher<number, never>;
export declare const numbers: Publisher<number, A>;
export declare const either: Publisher<number, A | B>;
export declare const strings: Publisher<string, B>;
export declare const mixed: Publisher<number | string, A>;
