// Random programs, as source text. Each is one expression on one line, in the names that world.ts gives.

/** A small seeded generator of numbers from 0 up to `limit`. */
function numbers(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return Math.floor((((state ^ (state >>> 15)) >>> 0) / 2 ** 32) * limit);
  };
}

export function programOf(seed) {
  const below = numbers(seed);
  const oneOf = (...choices) => choices[below(choices.length)];
  /** Takes `[weight, make]` pairs. A weight of false leaves a choice out. */
  function weighted(...choices) {
    let ticket = below(choices.reduce((sum, [weight]) => sum + Number(weight), 0));
    return choices.find(([weight]) => (ticket -= Number(weight)) < 0)[1]();
  }
  let count = 0;
  const id = () => count++;
  const deeper = (scope, more) => ({ ...scope, depth: scope.depth - 1, ...more });

  /** What comes after a `yield*`. */
  function operand(scope) {
    const e = () => expression(deeper(scope));
    const { type, isAsync, depth } = scope;
    const any = () =>
      type === "Option" && below(8) ? type : oneOf(type, "Try", "Either", "Option", "Validated");
    const sync = () =>
      weighted([9, () => `ok("${any()}", ${e()})`], [1, () => `no("${any()}", ${id()})`]);
    const helper = (isAsync) =>
      `(${isAsync ? "async " : ""}function* () { ${body({ ...deeper(scope), isAsync, jumps: [] })} }).call(this)`;
    const mapper = () =>
      weighted(
        [6, () => `(thrown) => (log(thrown, a), error(${id()}))`],
        [3, () => "call"],
        [1, () => `(yield* ok("${type}", call))`],
        [1, () => oneOf(`() => raise(${id()})`, `async () => value(${id()})`, `value(${id()})`)],
      );
    const promise = () =>
      weighted(
        [8, () => `promised(${e()})`],
        [3, () => `rejected(${id()})`],
        [2, () => `thenable(${id()})`],
        [
          1,
          () =>
            oneOf("rejectedWith(fatal())", "rejectedWith(7)", `value(${id()})`, `later(${sync()})`),
        ],
      );
    // The constructors that the compiler fuses into a step.
    const condition = () => (below(4) ? `[${e()}]` : isAsync && !below(3) ? promise() : e());
    const fused = () =>
      oneOf(
        () =>
          `${oneOf("Either", "Try")}.${oneOf("ensure", "fromNullable")}(${condition()}, ${mapper().replace(/^async/, "")})`,
        () => `${oneOf("Try", "trygen.Option")}.fromNullable(${condition()})`,
      )();
    return weighted(
      [60, sync],
      [12, fused],
      [isAsync && 12, () => `AsyncEither.fromPromise(${promise()}, ${mapper()})`],
      [isAsync && 8, () => `Future.fromPromise(${promise()})`],
      [4, () => `${oneOf("foreignOk", "foreignOk", "foreignNo")}("${any()}", ${id()})`],
      [depth > 0 && 10, () => helper(false)],
      [depth > 0 && 4, () => block(deeper(scope), false)],
      [3, () => `iterable(${id()})`],
      [
        1,
        () =>
          oneOf(
            "42",
            "null",
            "[]",
            "[7]",
            "promised(1)",
            `later(${sync()})`,
            `[...no("${type}", 0)][0]`,
            '{ _tag: "Right", right: 1 }',
          ),
      ],
      [isAsync && 25, () => `${oneOf("later", "later", "foreignLater")}(${sync()})`],
      [isAsync && 25, () => `await promised(${sync()})`],
      [
        isAsync && 4,
        () =>
          `${oneOf("", "later", "await promised")}(ok("${any()}", ${oneOf("promised", "promised", "rejected")}(${id()})))`,
      ],
      [isAsync && 2, () => `rejectedEither(${id()})`],
      [isAsync && 3, () => `asyncIterable(${id()})`],
      [isAsync && depth > 0 && 8, () => helper(true)],
      [isAsync && depth > 0 && 2, () => `await ${block(deeper(scope), true)}`],
      // An async Option block gives a plain promise, and would run on beside the block that refused it.
      [isAsync && depth > 0 && 2, () => block(deeper(scope), true, oneOf("Try", "Either"))],
    );
  }

  const step = (scope) => `yield* ${operand(scope)}`;

  function expression(scope) {
    const e = () => expression(deeper(scope));
    const variable = () => oneOf("a", "b");
    // These take their name from their place. Beside a constant, esbuild would move them.
    const nameless = () => oneOf("() => {}", "class {}");
    const target = () =>
      oneOf(
        variable,
        variable,
        () => `spy(${e()}).p`,
        () => `spy(${id()})[${key()}]`,
      )();
    const key = () => oneOf(e, () => `spy(${e()})`)();
    const list = () =>
      Array.from({ length: below(4) }, () => (below(5) ? e() : `...spy(${e()})`)).join(", ");
    const field = () =>
      oneOf(
        () => `k${id()}: ${e()}`,
        () => `[${key()}]: ${e()}`,
        () => `...spy(${e()})`,
        () => `f${id()}: () => a`,
        () => `[spy(${id()})]() {}`,
        variable,
      )();
    const leaf = () =>
      weighted(
        [24, () => `value(${id()})`],
        [8, variable],
        [4, () => `${variable()}++`],
        [3, () => oneOf("this", "arguments[0]", "arguments.length", "1")],
        [1, () => (below(3) ? `value(${id()})` : `raise(${id()})`)],
      );
    if (scope.depth <= 0) return leaf();
    return weighted(
      [14, leaf],
      [30, () => `(${step(scope)})`],
      [4, () => `(${key()} ${oneOf("+", "-", "===", "<")} ${key()})`],
      [6, () => `(${e()} ${oneOf("&&", "||", "??")} ${e()})`],
      [5, () => `(${e()} ? ${e()} : ${e()})`],
      [3, () => `(${e()}, ${e()})`],
      [1, () => `((${step(scope)}) ? ${nameless()} : ${e()})`],
      [1, () => `(${variable()} = (${step(scope)}, ${nameless()}))`],
      [1, () => `call(${nameless()}, ${e()})`],
      [8, () => `(${target()} ${oneOf("=", "=", "+=", "*=", "&&=", "||=", "??=")} ${e()})`],
      [
        2,
        () =>
          `(${oneOf("!", "typeof ", "void ", "delete ")}${oneOf(
            () => `spy(${e()})[${key()}]`,
            () => `(${step(scope)})`,
          )()})`,
      ],
      [1, () => `spy(${e()}).p++`],
      [3, () => `call(${list()})`],
      [
        5,
        () => `spy(${e()})${oneOf(".method", '["method"]', ".method", ".method", ".p")}(${list()})`,
      ],
      [1, () => `(${e()}, spy(${id()}).method)(${list()})`],
      [1, () => `(yield* ok("${scope.type}", call))(${list()})`],
      [1, () => `new Made(${list()})`],
      [3, () => `[${list()}]`],
      [4, () => `({ ${Array.from({ length: below(4) }, field).join(", ")} })`],
      [2, () => `\`<\${spy(${e()})}|\${spy(${e()})}>\``],
      [2, () => `${oneOf("call", `spy(${id()}).method`)}\`<\${${e()}}|\${${e()}}>\``],
      [2, () => `(${step(scope)})?.${oneOf("p", "p?.q", "method?.(a)")}`],
      [scope.isAsync && 4, () => `(await ${below(8) ? `promised(${e()})` : `rejected(${id()})`})`],
      [2, () => block(deeper(scope), false)],
    );
  }

  /** What the compiler may leave to the runner. */
  const hard = (scope) =>
    oneOf(
      () => `for (let i = 0; i < 2 && (${step(scope)}); i++) log(i);`,
      () => `log(spy(${id()})?.method(${step(scope)}));`,
      () => `{ const { missing = ${step(scope)} } = {}; log(missing); }`,
      () => `log({ [${step(scope)}]() {} });`,
      () => `switch (a) { case ${step(scope)}: log(${id()}); }`,
      () => `yield ${operand(scope)};`,
    )();

  function statement(scope) {
    const e = () => expression({ ...scope, depth: Math.min(scope.depth, 1 + below(3)) });
    const inner = (more) => `{ ${body(deeper(scope, more))} }`;
    const branch = (more) => (below(3) ? inner(more) : `log(${e()});`);
    const resource = () =>
      `r${id()} = ${oneOf(`resource(${id()})`, `yield* ok("${scope.type}", resource(${id()}))`)}`;
    const { isAsync, jumps } = scope;
    const nests = scope.depth > 1;

    function loop() {
      const label = below(3) ? "" : `l${id()}`;
      const more = ["break", "continue"].flatMap((jump) =>
        label ? [jump, `${jump} ${label}`] : jump,
      );
      const [i, loopBody] = [`i${id()}`, branch({ jumps: [...jumps, ...more] })];
      const head = label && `${label}: `;
      return weighted(
        [2, () => `${head}for (let ${i} = 0; ${i} < 2; ${i}++) ${loopBody}`],
        [3, () => `${head}for (const ${i} of items(${id()}, ${e()})) ${loopBody}`],
        [1, () => `${head}for (const ${i} in { x: ${e()}, y: 1 }) ${loopBody}`],
        [isAsync && 2, () => `${head}for await (const ${i} of asyncItems(${id()})) ${loopBody}`],
        [1, () => `{ let ${i} = 2; ${head}while (${i}--) ${loopBody} }`],
        [1, () => `{ let ${i} = 1; ${head}do ${loopBody} while (${i}--); }`],
      );
    }

    function attempt() {
      const handler = () => `catch (error) { log(error); ${body(deeper(scope))} }`;
      const finalizer = () =>
        `finally { log(${id()}); ${body(deeper(scope, { inFinally: true }))} }`;
      return `try ${inner()} ${oneOf(handler, finalizer, () => `${handler()} ${finalizer()}`)()}`;
    }

    function labelled() {
      const label = `l${id()}`;
      const more = { jumps: [...jumps, `break ${label}`] };
      return `${label}: ${oneOf(
        () => inner(more),
        () => `if (${e()}) ${inner(more)}`,
      )()}`;
    }

    function choose() {
      const arm = () => inner({ jumps: [...jumps, "break"] });
      return `switch (${e()}) { case 0: ${arm()} case value(${id()}): log(${e()}); break; default: ${arm()} }`;
    }

    const declare = (name) =>
      `${oneOf("const", "let", "var")} ${name} = ${e()}, [${name}b] = [${e()}]; log(${name}, ${name}b);`;
    const mayReturn = !scope.inFinally || below(10) === 0;

    return weighted(
      [20, () => `log(${e()});`],
      [12, () => `${step(scope)};`],
      [6, () => `a = ${step(scope)};`],
      [2, () => `[a, b = 1] = [${e()}];`],
      [8, () => declare(`x${id()}`)],
      [
        mayReturn && 5,
        () =>
          `if (value(${id()})) return ${oneOf(
            e,
            () => step(scope),
            () => "",
            () => `promised(${id()})`,
            () => `rejected(${id()})`,
          )()};`,
      ],
      [
        2,
        () =>
          `if (value(${id()})) throw ${oneOf(
            () => `error(${id()})`,
            () => `error(${id()})`,
            e,
            () => "fatal()",
          )()};`,
      ],
      [jumps.length > 0 && 8, () => `if (value(${id()})) ${oneOf(...jumps)};`],
      [
        nests && 6,
        () =>
          `if (${e()}) ${branch()} ${oneOf(
            () => "",
            () => `else ${branch()}`,
            () => `else if (${e()}) ${branch()}`,
          )()}`,
      ],
      [nests && 8, loop],
      [nests && 10, attempt],
      [
        mayReturn && 2,
        () => `try { return ${oneOf(e, () => step(scope))()}; } finally { log(${id()}); }`,
      ],
      [nests && 3, labelled],
      [nests && 3, choose],
      [
        4,
        () =>
          `${isAsync ? oneOf("await ", "") : ""}using ${resource()}${oneOf(
            () => "",
            () => `, ${resource()}`,
          )()};`,
      ],
      [1, () => ((name) => `log(${name}()); function ${name}() { return a; }`)(`f${id()}`)],
      [1, () => (below(3) ? "" : hard(scope))],
    );
  }

  const body = (scope) => Array.from({ length: 1 + below(3) }, () => statement(scope)).join(" ");

  /** An expression that runs a block. */
  function block({ depth }, isAsync, type = oneOf("Try", "Try", "Either", "Either", "Option")) {
    const scope = { depth, type, isAsync, jumps: [] };
    const end = oneOf(
      () => "",
      () => `return ${expression(scope)};`,
      () => `return ${step(scope)};`,
    );
    const generator = (params) =>
      `${isAsync ? "async " : ""}function* ${oneOf("", "", "", "named")}(${params}) { ${body(scope)} ${end()} }`;
    const Type = oneOf(type, type, `trygen.${type}`);
    const params = () =>
      oneOf(
        "",
        "a",
        "a, b",
        "a, ...b",
        `b, a = value(${id()})`,
        "{ p: a }, [b] = [2]",
        `a, b = raise(${id()})`,
      );
    return weighted(
      [2, () => `${Type}.gen(${generator("")})`],
      [2, () => `(() => ${Type}.gen(${oneOf("", "this, ")}${generator("")}))()`],
      [
        1,
        () =>
          `(function () { ${oneOf("", "try {} finally {}")} return ${Type}.gen(${oneOf("", "this, ")}${generator("")}); }).call("host", 5)`,
      ],
      [1, () => `${Type}.gen(value(${id()}), ${generator("")})`],
      [
        4,
        () =>
          `shape(${Type}.fn(${generator(params())})).call(value(${id()}), ${oneOf("", "spy(0)", "spy(1)", "2, [3]")})`,
      ],
    );
  }

  return `function () { let a = 1, b = 2; return [${block({ depth: 2 + below(3) }, below(2) === 1)}, () => [a, b]]; }`;
}
