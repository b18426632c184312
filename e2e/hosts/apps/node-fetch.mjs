import assert from "node:assert/strict";
import { Readable } from "node:stream";
import * as callapi from "callapi";
import * as plugins from "callapi/plugins";
import * as testing from "callapi/testing";
import journey from "./journey.cjs";

const { default: customFetchImpl } = await import(process.argv[2]);

for (const [name, step] of Object.entries(
  journey({ callapi, plugins, testing }, process.env.API, { customFetchImpl }),
)) {
  const [seen, expected] = await step();
  assert.deepEqual({ [name]: seen }, { [name]: expected });
}

const upload = { customFetchImpl, body: Readable.from(["streamed"]), onRequestStream() {} };
assert.equal((await callapi.callApi.post(`${process.env.API}/echo`, upload)).data.body, "streamed");
console.log("done");
