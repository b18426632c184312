// Runs the journey in a realm that has only React Native's own network modules, over an XMLHttpRequest.
// `package/` is the react-native package. The argument names the abort polyfill: its own, or that of older versions.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import removeTypes from "flow-remove-types";
import XHR from "xhr2";

/** As on a device, a blob's bytes are the native side's: only a `FileReader` gets them, and a script cannot give any. */
class Blob {
  constructor(parts = []) {
    if (parts.some((part) => typeof part !== "string"))
      throw new Error("Creating blobs from bytes is not supported");
  }
}

class FileReader {
  readAsArrayBuffer = (blob) => this.load(new Uint8Array(blob.native).buffer);
  readAsText = (blob) => this.load(`${blob.native}`);

  load(result) {
    this.result = result;
    setTimeout(() => this.onload());
  }
}

/** Does with a form and a response what the native side does. */
class XMLHttpRequest extends XHR {
  _parseResponse() {
    this.response = Object.assign(new Blob(), { native: Buffer.concat(this._responseParts) });
  }

  send(body) {
    if (!body?.getParts) return super.send(body);

    const parts = body.getParts().map(({ headers, string, uri }) => {
      const head = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
      return `--rn\r\n${head.join("")}\r\n${string ?? readFileSync(new URL(uri))}\r\n`;
    });
    this.setRequestHeader("content-type", "multipart/form-data; boundary=rn");
    super.send(`${parts.join("")}--rn--\r\n`);
  }
}

const flow = {
  name: "flow",
  setup(builder) {
    builder.onLoad({ filter: /package.(Libraries|src).*\.js$/ }, ({ path }) => ({
      contents: /Native(BlobModule|ReactNativeFeatureFlags)/.test(path)
        ? "export default null"
        : `${removeTypes(readFileSync(path, "utf8"), { all: true })}`,
    }));
  },
};

const abort =
  process.argv[2] === "own"
    ? "./package/src/private/webapis/dom/abort-api/AbortController"
    : "abort-controller/dist/abort-controller";
const contents = `
  const { URL, URLSearchParams } = require("./package/Libraries/Blob/URL");
  const FormData = require("./package/Libraries/Network/FormData").default;
  Object.assign(globalThis, { URL, URLSearchParams, FormData, AbortController: require("${abort}").AbortController });
  require("whatwg-fetch");
  const entries = { callapi: require("callapi"), plugins: require("callapi/plugins"), testing: require("callapi/testing") };

  globalThis.steps = {
    ...require("./journey.cjs")(entries, API),
    async "a download"() {
      const api = entries.callapi.createFetchClient({ plugins: [entries.plugins.cachePlugin()], dedupeStrategy: "defer" });
      const { data } = await api(API + "/image");
      return [data instanceof Blob, true];
    },
    async "a file"() {
      const photo = { uri: FILE, name: "a.jpg", type: "image/jpeg" };
      const { data } = await entries.callapi.callApi.post(API + "/echo", { body: entries.callapi.toFormData({ photo }) });
      return [/filename="a.jpg".*image.jpeg.*devDependencies/s.test(data.body), true];
    },
  };`;
const { outputFiles } = await build({
  stdin: { contents, resolveDir: "." },
  bundle: true,
  write: false,
  plugins: [flow],
  logLevel: "error",
  define: { __DEV__: "false", global: "globalThis" },
});

const realm = {
  XMLHttpRequest,
  Blob,
  FileReader,
  setTimeout,
  clearTimeout,
  setInterval,
  clearInterval,
  queueMicrotask,
  performance,
  btoa,
  atob,
  console,
  FinalizationRegistry: undefined,
  API: process.env.API,
  FILE: import.meta.resolve("./package.json"),
};
runInNewContext(outputFiles[0].text, realm);

for (const [name, step] of Object.entries(realm.steps)) {
  const [seen, expected] = JSON.parse(JSON.stringify(await step()));
  assert.deepEqual({ [name]: seen }, { [name]: expected });
}
console.log("done");
