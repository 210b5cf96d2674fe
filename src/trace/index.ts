// Importing this turns return traces on, for every copy of the package in the program.
import { type Tracer, tracer } from "../core/values/tracer.js";
import { carry, hop, later, lines, made } from "./cases.js";
import { adopt } from "./compiled.js";

// A second copy of this module leaves the first at work, which has the traces so far.
if (!tracer.hop) {
  Object.assign<Tracer, Tracer>(tracer, {
    made,
    hop,
    carry,
    lines,
    adopt,
    later,
    show: (result) =>
      lines(result)
        .map((line) => `\n    via ${line}`)
        .join(""),
  });
  tracer.runtimes?.splice(0).forEach(adopt);
}
