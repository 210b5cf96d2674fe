// Times one contender on one workload, alone in its process, and prints the nanoseconds of a call.
import { load, sampleOf } from "./sample.js";
import { meanOf } from "./mean.js";
import { workloads } from "./workloads.js";

const [name, title] = process.argv.slice(2);
const sample = sampleOf(await load(name), title);
console.log(JSON.stringify(sample ? (await meanOf(sample)) / workloads[title].calls : null));
