// Runs in a process of its own, since only so can a runtime be made to trust a certificate.
import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, onTestFinished } from "vitest";
import { failingAfterRequest, failingHandshakes, issueCertificates } from "../test/broken-tls";
import { serve } from "../test/server";
import { root } from "./compile";

/** Expects a POST to move after each failed handshake whose name matches `proven`, and after no other failure of TLS. */
export async function expectMoves([command, ...args], proven, transport = "fetch") {
  const certificates = issueCertificates();
  onTestFinished(certificates.remove);

  let arrivals = 0;
  const early = await failingHandshakes(certificates);
  const late = await failingAfterRequest(certificates, () => arrivals++);
  const bases = { ...early, ...late };
  const standIn = await serve();
  const env = {
    ...process.env,
    BASES: JSON.stringify(bases),
    STAND_IN: standIn.url,
    TRANSPORT: transport,
    NODE_EXTRA_CA_CERTS: certificates.rootFile,
    DENO_CERT: certificates.rootFile,
    DENO_NO_UPDATE_CHECK: "1",
    DO_NOT_TRACK: "1",
  };
  const { stdout } = await promisify(execFile)(command, [...args, join(root, "e2e/tls-client.mjs")], { env });
  const moved = Object.keys(early).filter((name) => proven?.test(name));

  expect(JSON.parse(stdout)).toEqual(
    Object.fromEntries(Object.keys(bases).map((name) => [name, moved.includes(name) ? "moved" : "network"])),
  );
  expect({ arrivals, atStandIn: standIn.requests.length }).toEqual({
    arrivals: Object.keys(late).length,
    atStandIn: moved.length,
  });
}
