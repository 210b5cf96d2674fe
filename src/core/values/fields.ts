/** Any value as an object whose keys can be read: `Object` boxes primitives and makes nullish `{}`. */
export const fieldsOf = Object as (value: unknown) => Record<PropertyKey, unknown>;
