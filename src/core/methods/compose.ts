interface Class {
  readonly prototype: object;
}

const memberOf = ({ prototype }: Class, key: PropertyKey): PropertyDescriptor | undefined =>
  Object.getOwnPropertyDescriptor(prototype, key);

/**
 * Gives classes the members that the traits declare themselves. A class's own member stands, and
 * after that the earliest trait's.
 *
 * This stands in for `extends`, for two reasons. Methods such as `mapLeft` serve a sync and an async
 * class, which single inheritance cannot express. And V8 makes a subclass's instances three times
 * as slowly, and searches the whole prototype chain for `then` whenever one resolves a promise.
 */
export function compose(classes: Class[], ...traits: Class[]): void {
  // This is most of what the package does as it loads, so each member is defined only once.
  for (const Trait of traits) {
    for (const key of Reflect.ownKeys(Trait.prototype)) {
      const member = memberOf(Trait, key) as PropertyDescriptor;
      for (const Target of classes)
        if (!memberOf(Target, key)) Object.defineProperty(Target.prototype, key, member);
    }
  }
}
