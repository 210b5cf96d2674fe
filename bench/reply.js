// Prints the milliseconds that it takes to read a reply of many rows: node reply.js plain|dated ROWS
import { z } from "zod";
import { Either } from "../dist/node/index.js";
import { Codec } from "../dist/node/json/index.js";
import { median } from "./timing.js";

const [isDated, count] = [process.argv[2] === "dated", Number(process.argv[3])];
const Row = z.object({
  id: z.number(),
  name: z.string(),
  tags: z.array(z.string()),
  at: isDated ? z.date() : z.string(),
});
const Reply = Codec.reply([], z.array(Row));
const rows = Array.from({ length: count }, (_, id) => ({
  id,
  name: `Row ${id}`,
  tags: ["a", "b"],
  at: isDated ? new Date(id) : "today",
}));
const text = Reply.stringify(Either.right(rows));

const times = Array.from({ length: 300_000 / count }, () => {
  const start = performance.now();
  if (Reply.parse(text).get().right.length !== count) throw new Error("Rows are missing");
  return performance.now() - start;
});
console.log(JSON.stringify({ ms: median(times) }));
