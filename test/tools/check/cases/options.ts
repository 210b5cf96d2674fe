import { all, inShop, testRule } from "../tester.js";

const WORLD =
  "declare const tasks: (() => Future<1>)[]; const limits = { concurrency: 4, timeout: 100 };";

testRule("no-ignored-option", {
  clean: inShop(
    [
      "log(Future.all(tasks, { concurrency: 4 }), Future.all(tasks), [tasks].map(Future.all), Try.all([save()]));",
      "log(Future.of(log, limits), Future.retry(later, { attempts: 2, timeout: 100 }), Future.withTimeout(later, 100));",
      "log(Future.traverse(rows, () => Future.of(log, limits), limits));",
      "log(Future.withTimeout(() => Future.all(tasks, limits), limits.timeout));",
      "declare const args: [{ concurrency: 1 }]; log(Future.all(tasks, ...args));",
    ],
    WORLD,
  ),
  invalid: inShop(
    [
      [
        "log(Future.all(tasks, 4));",
        "number",
        { suggest: ["concurrency", "4)", "{ concurrency: 4 })"] },
      ],
      [
        "log(AsyncEither.accumulate([() => put()], rows.length));",
        "number",
        { suggest: ["concurrency", "rows.length", "{ concurrency: rows.length }"] },
      ],
      ["log(Future.race(tasks, 1000));", "number"],
      ...all(
        "timeout",
        "log(Future.all(tasks, limits));",
        "log(Future.of(log, limits), Future.any(tasks, { ...limits }));",
        "log(AsyncEither.traverse(rows, put, limits));",
        "log(Future.forEach(rows, later, limits));",
      ),
    ],
    WORLD,
  ),
});
