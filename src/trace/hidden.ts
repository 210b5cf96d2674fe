/** A constructor that returns its argument, so that a subclass puts its fields on that. */
const Given = function (target: object): object {
  return target;
} as unknown as new (target: object) => object;

export interface Hidden<T> {
  get(target: unknown): T | undefined;
  set(target: object, value: T): void;
}

/**
 * Keeps a value on an object where nothing else can see it, as a WeakMap would. It is a private
 * field, since V8 frees a WeakMap's values only in a full collection, which doubles the cost of a hop.
 */
export function hidden<T>(): Hidden<T> {
  return class Field extends Given {
    #value: T | undefined;

    static get(target: unknown): T | undefined {
      return typeof target === "object" && target && #value in target ? target.#value : undefined;
    }

    static set(target: object, value: T): void {
      (#value in target ? target : new Field(target)).#value = value;
    }
  };
}
