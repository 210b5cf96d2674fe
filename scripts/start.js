// npm start shows the tour, and npm start <folder> reports that project's dependencies.
process.argv.splice(2, 0, process.argv.length > 2 ? "dependencies" : "tour");
await import("./example.js");
