// Jest records 100 frames for each error. The property tests create errors by the thousand, and Node's 10 are enough.
Error.stackTraceLimit = 10;
