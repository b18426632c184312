// Runs the smoke suite in Node.js, Bun or Deno.
import process from "node:process";
import { run } from "./suite.mjs";

console.log(JSON.stringify(await run(process.argv[2])));
