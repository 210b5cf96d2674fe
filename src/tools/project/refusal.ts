/** A reason not to run, in one line that names the fix. The command exits with 2. */
export class Refusal extends Error {}
