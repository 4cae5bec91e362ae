import './mockStore';

export { select } from './select';
export { Store } from './store';

// Lets the declarations of a program that imports only this entry point name the types of the main one.
export type {} from 'rxjs-combine';
