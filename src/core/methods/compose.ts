interface Class {
  readonly prototype: object;
}

const membersOf = ({ prototype }: Class): PropertyDescriptorMap =>
  Object.getOwnPropertyDescriptors(prototype);

/**
 * Gives classes the members that the traits declare themselves. A class's own member stands, and
 * after that the earliest trait's.
 *
 * This stands in for `extends`, for two reasons. Methods such as `mapLeft` serve a sync and an async
 * class, which single inheritance cannot express. And V8 makes a subclass's instances three times
 * as slowly, and searches the whole prototype chain for `then` whenever one resolves a promise.
 */
export function compose(classes: Class[], ...traits: Class[]): void {
  for (const Target of classes) {
    for (const Trait of traits) {
      Object.defineProperties(Target.prototype, { ...membersOf(Trait), ...membersOf(Target) });
    }
  }
}
