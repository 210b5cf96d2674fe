// Runs an async task for each of many items, eight at a time, and prints the time and the peak memory.
import pMap from "p-map";
import { AsyncEither, Either } from "../dist/node/index.js";

const [name, count] = [process.argv[2], Number(process.argv[3])];

function* items() {
  for (let n = 0; n < count; n++) yield n;
}

let done = 0;
const task = async () => Either.right(++done);
const options = { concurrency: 8 };

const start = performance.now();
await (name === "p-map" ? pMap(items(), task, options) : AsyncEither[name](items(), task, options));
const ms = performance.now() - start;
if (done !== count) throw new Error(`${name} ran ${done} tasks, and not ${count}`);
console.log(JSON.stringify({ ms, megabytes: process.resourceUsage().maxRSS / 1024 }));
