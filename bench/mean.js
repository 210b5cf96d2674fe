import { measure } from "mitata";

// No batching, no trimming of slow samples, and no forced collection: the loop runs as code does.
const AS_CODE_RUNS = { gc: false, batch_threshold: 0, samples_threshold: Infinity };

/** Nanoseconds for a sample. It is the mean, since garbage collection is much of a block's cost and a median would hide it. */
export async function meanOf(sample) {
  await measure(sample, { ...AS_CODE_RUNS, min_cpu_time: 250e6 });
  return (await measure(sample, { ...AS_CODE_RUNS, min_cpu_time: 500e6 })).avg;
}
