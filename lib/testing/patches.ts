/** Properties that have been replaced for the length of a test. */
export class Patches {
  isActive = true;
  private readonly undos: (() => void)[] = [];

  /** Replaces or adds a property, whether it is inherited, read-only or a getter. */
  define(target: object, key: PropertyKey, value: unknown): void {
    const original = Object.getOwnPropertyDescriptor(target, key);
    const { enumerable = false, configurable = true } = original ?? {};
    Object.defineProperty(target, key, { value, enumerable, configurable, writable: true });
    this.undos.push(() =>
      original ? Object.defineProperty(target, key, original) : Reflect.deleteProperty(target, key),
    );
  }

  /** Replaces an ordinary method, which takes far less time than `define`. */
  wrap<T, K extends keyof T>(target: T, key: K, replace: (original: T[K]) => T[K]): void {
    const original = target[key];
    target[key] = replace(original);
    this.undos.push(() => (target[key] = original));
  }

  restore(): void {
    this.isActive = false;
    for (const undo of this.undos.splice(0).reverse()) undo();
  }
}
