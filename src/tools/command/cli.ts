#!/usr/bin/env node
import { main } from "./command.js";

// A reader such as `head` may close the pipe before all is printed, which changes nothing of the outcome.
for (const stream of [process.stdout, process.stderr])
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") process.exitCode = 2;
  });

process.exitCode = main(process.argv.slice(2), process);
