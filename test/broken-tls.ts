// Loopback servers on which TLS fails: in the handshake, or after a request has been written.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import http from "node:http";
import https from "node:https";
import net from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";

/** Has openssl issue the certificates. Clients are to trust the one in `rootFile`, and no other. */
export function issueCertificates() {
  const cwd = mkdtempSync(join(tmpdir(), "callapi-tls-"));
  const openssl = (line) => execFileSync("openssl", line.split(" "), { cwd, stdio: "ignore" });
  const read = (name) => readFileSync(join(cwd, name), "utf8");

  function issue(name, issuer, extension = "subjectAltName=IP:127.0.0.1", days = 2) {
    const signer = issuer ? `-CA ${issuer}.pem -CAkey ${issuer}.key -CAcreateserial` : `-signkey ${name}.key`;
    writeFileSync(join(cwd, "extension"), extension);
    openssl(`ecparam -name prime256v1 -genkey -out ${name}.key`);
    openssl(`req -new -key ${name}.key -subj /CN=${name} -out request`);
    openssl(`x509 -req -in request ${signer} -days ${days} -extfile extension -out ${name}.pem`);
    return { key: read(`${name}.key`), cert: read(`${name}.pem`) };
  }

  const AUTHORITY = "basicConstraints=critical,CA:TRUE";
  issue("root", null, AUTHORITY);
  issue("intermediate", "root", AUTHORITY);
  const stranger = issue("stranger", null, AUTHORITY);
  const foreign = issue("foreign", "stranger");

  return {
    rootFile: join(cwd, "root.pem"),
    good: issue("good", "root"),
    selfSigned: issue("self", null),
    unknownIssuer: { key: foreign.key, cert: foreign.cert + stranger.cert },
    incomplete: issue("incomplete", "intermediate"),
    expired: issue("expired", "root", undefined, -1),
    wrongHost: issue("elsewhere", "root", "subjectAltName=DNS:elsewhere.test"),
    wrongPurpose: issue("client", "root", "subjectAltName=IP:127.0.0.1\nextendedKeyUsage=clientAuth"),
    remove: () => rmSync(cwd, { recursive: true }),
  };
}

async function listen(server) {
  const sockets = [];
  server.on("connection", (socket) => sockets.push(socket.on("error", () => {})));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  return `https://127.0.0.1:${server.address().port}`;
}

const answer = (_request, response) => response.end();
const secure = (options) => listen(https.createServer(options, answer));
const onHello = (act) => listen(net.createServer((socket) => socket.once("data", () => act(socket))));

/** Starts a server for each way to fail a handshake, and gives their URLs by name. */
export async function failingHandshakes(certificates) {
  const { good } = certificates;
  return {
    "a self-signed certificate": await secure(certificates.selfSigned),
    "an unknown issuer": await secure(certificates.unknownIssuer),
    "an incomplete chain": await secure(certificates.incomplete),
    "an expired certificate": await secure(certificates.expired),
    "a wrong host name": await secure(certificates.wrongHost),
    "a certificate for another purpose": await secure(certificates.wrongPurpose),
    "no version in common": await secure({ ...good, minVersion: "TLSv1", maxVersion: "TLSv1.1" }),
    "no cipher in common": await secure({ ...good, maxVersion: "TLSv1.2", ciphers: "AES128-SHA" }),
    "plain HTTP": await listen(http.createServer(answer)),
    "a reset in the handshake": await onHello((socket) => socket.resetAndDestroy()),
    "a close in the handshake": await onHello((socket) => socket.end()),
  };
}

/** Reads a whole request, and then lets `act` at the TCP connection under TLS, and at the TLS socket. */
async function afterRequest(options, onRequest, act) {
  const inner = https.createServer(options, async (request) => {
    await request.toArray();
    onRequest();
    act(
      connections.get(request.socket.remotePort),
      request.socket.on("error", () => {}),
    );
  });
  const { port } = new URL(await listen(inner));
  const connections = new Map();

  return listen(
    net.createServer((client) => {
      const relay = net.connect(port, "127.0.0.1", () => connections.set(relay.localPort, client));
      client.pipe(relay.on("error", () => {})).pipe(client);
    }),
  );
}

/** Starts a server for each way in which TLS can fail once the request has arrived. Each calls `onRequest` first. */
export async function failingAfterRequest({ good }, onRequest) {
  const start = (act, options = {}) => afterRequest({ ...good, ...options }, onRequest, act);
  const TLS_12 = { maxVersion: "TLSv1.2" };
  const plainText = (tcp) => tcp.end("HTTP/1.1 502 Bad Gateway\r\n\r\n");
  const record = Buffer.concat([Buffer.from([23, 3, 3, 0, 32]), Buffer.alloc(32)]);

  return {
    "plain text in TLS 1.3": await start(plainText),
    "plain text in TLS 1.2": await start(plainText, TLS_12),
    "a record that cannot be decrypted": await start((tcp) => tcp.end(record)),
    "a reset": await start((tcp) => tcp.resetAndDestroy()),
    "a close": await start((tcp) => tcp.end()),
    "a second handshake that asks for a client certificate": await start(
      (_tcp, socket) =>
        socket.renegotiate({ requestCert: true, rejectUnauthorized: true }, () => socket.destroy()),
      TLS_12,
    ),
  };
}
