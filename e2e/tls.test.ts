import { test } from "vitest";
import { expectMoves } from "./tls-checks";

test.each(["fetch", "undici"])(
  "on %s, a POST moves after any failed handshake, and never once it has been written",
  (transport) => expectMoves([process.execPath], /./, transport),
);

test("where failures to connect are not reported, only a refused certificate moves a POST", () =>
  expectMoves([process.execPath], /certificate|issuer|chain|host name/, "fetch with no reports"));
