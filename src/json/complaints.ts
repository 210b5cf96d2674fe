// What a schema has refused, and where. Standard Schema has only a union's own issue, and each
// library keeps the issues of the branches in a way of its own.
import { fieldsOf } from "../core/values/fields.js";
import type { Path } from "./limits.js";
import { pathOf } from "./paths.js";

export interface Complaint {
  readonly path: Path;
  /** The library's words for the type that it wanted. */
  readonly expected: string;
  /** A branch of a union complains of a value that is meant for another branch too. */
  readonly isOfBranch: boolean;
  readonly isOfArktype: boolean;
}

const listed = (list: unknown): object[] =>
  Array.isArray(list) ? (Array.from(list).flat() as object[]) : [];

/** `start` is the path of the union that an issue is in, if it is in one. */
export function complaintsIn(issue: object, start?: Path): Complaint[] {
  const { errors, issues, unionErrors, expected } = fieldsOf(issue);
  const path = [...(start ?? []), ...pathOf(issue)];
  const isOfArktype = "propString" in issue;
  const branches = [
    errors,
    issues,
    ...listed(unionErrors).map((error) => fieldsOf(error).issues),
  ].flatMap(listed);
  const own = { path, expected: String(expected), isOfBranch: !!start, isOfArktype };
  // The paths of zod 3 and arktype start from the root, and those of zod 4 and valibot from the union.
  return [
    own,
    ...branches.flatMap((each) => complaintsIn(each, unionErrors || isOfArktype ? [] : path)),
  ];
}
