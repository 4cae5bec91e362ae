// The helpers that the worker hands to the reader's code.
declare const hot: import('rxjs-combine/testing').MarbleSource;
declare const cold: import('rxjs-combine/testing').MarbleSource;
