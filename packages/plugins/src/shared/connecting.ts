// Tells a failure to connect, which proves that a request never left, from one that may have come after it was written.
//
// The code of a TLS error seldom tells: a reset, an alert or a bad record has the same one in the handshake as later.
// Nor is a message any proof, and Deno gives nothing else.

/** No server was found, or none took the connection. */
const UNREACHED = /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UND_ERR_CONNECT_TIMEOUT|ConnectionRefused)$/;

/**
 * The client has refused the server's certificate: OpenSSL's `X509_V_ERR_` names, and the check of the host's name.
 * Not an alert such as `ERR_SSL_TLSV13_ALERT_CERTIFICATE_REQUIRED`, which a server may send after reading a request.
 */
export const BAD_CERTIFICATE: RegExp = /CERT(_|$)|UNABLE_TO_VERIFY|INVALID_(CA|PURPOSE)|PATH_LENGTH/;

/** The errors with which connections have failed to open, once `watchConnections` has been called. */
let reported: WeakSet<object> | undefined;

/**
 * Begins to note each error that ends a connection before its handshake is complete. The fetch of Node.js, every copy
 * of undici and the fetch of Bun publish those. One listener serves the process, and keeps no error alive.
 */
export function watchConnections(): void {
  if (reported) return;

  reported = new WeakSet();
  globalThis.process
    ?.getBuiltinModule?.("node:diagnostics_channel")
    ?.subscribe("undici:client:connectError", (message) => reported?.add(Object(Object(message).error)));
}

/** Whether a transport's error is certain to have come before anything of the request was written. */
export function isFailureToConnect(error: unknown): boolean {
  const cause = Object(Object(error).cause ?? error);

  return (
    !!reported?.has(cause) ||
    cause.syscall === "connect" ||
    UNREACHED.test(cause.code) ||
    BAD_CERTIFICATE.test(cause.code)
  );
}
