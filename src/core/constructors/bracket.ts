import { guard } from "../errors/capture.js";
import { withCleanup } from "../errors/cleanup.js";
import { checkFunction } from "../errors/misuse.js";
import { CONTENT, type Kind, OK, type Result } from "../protocol.js";

export const bracket =
  (kind: Kind) =>
  (acquire: unknown, use: unknown, release: unknown): Result => {
    checkFunction(kind, "bracket", acquire);
    checkFunction(kind, "bracket", use);
    checkFunction(kind, "bracket", release);
    const acquired = guard(kind, "bracket", acquire);
    if (!acquired[OK]) return acquired;
    return withCleanup(
      kind,
      () => guard(kind, "bracket", () => use(acquired[CONTENT])),
      () => release(acquired[CONTENT]),
    );
  };
