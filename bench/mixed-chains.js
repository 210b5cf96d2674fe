// Prints how many times as long a short chain takes as neverthrow's, in a process that has first run
// twenty different chains on both Either and Try. The engine has then seen every case at every shared place.
import { err, ok } from "neverthrow";
import { Either, Try } from "../dist/node/index.js";
import { ratioInTurns } from "./timing.js";
import { failure } from "./workloads.js";

const LIBRARIES = {
  Either: { ok: Either.right, no: Either.left, names: ["flatMap", "mapLeft", "getOrElse"] },
  Try: { ok: Try.success, no: Try.failure, names: ["flatMap", "mapFailure", "getOrElse"] },
  neverthrow: { ok, no: err, names: ["andThen", "mapErr", "unwrapOr"] },
};

const CALLS = 2000;

/** A function with code of its own, which the engine optimises for itself. */
const compile = (body, { ok, no }) =>
  new Function("ok", "no", "failure", "same", body)(ok, no, failure, (value) => value);

for (const library of Object.values(LIBRARIES)) {
  const [flatMap, mapError, orElse] = library.names;
  for (let i = 0; i < 20; i++) {
    const steps = [`.map((n) => n + ${i})`, `.${flatMap}((n) => ok(n * 2))`, `.${mapError}(same)`];
    const chain = [0, 1, 2].map((place) => steps[Math.floor(i / 3 ** place) % 3]).join("");
    const run = compile(
      `return (n) => (n % 4 ? ok(n) : no(failure))${chain}.${orElse}(0)`,
      library,
    );
    for (let n = 0; n < 20_000; n++) run(n);
  }
}

function sampleOf(name) {
  const [, mapError, orElse] = LIBRARIES[name].names;
  return compile(
    `const f = (result) => result.map((n) => n + 1).${mapError}(same).${orElse}(0);
    return function ${name}() {
      let sum = 0;
      for (let i = 0; i < ${CALLS}; i++) sum += f(ok(i));
      if (sum !== ${(CALLS * (CALLS + 1)) / 2}) throw new Error("${name} gave " + sum);
    };`,
    LIBRARIES[name],
  );
}

console.log(await ratioInTurns(sampleOf(process.argv[2]), sampleOf("neverthrow")));
