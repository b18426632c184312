// Credentials go only where they belong, and every request and result is its own caller's.
import { credentialsOf, HOME, isWrite, STAND_IN, secretsIn } from "../origins.mjs";

const isTrusted = ({ origin }, terms) => origin === HOME || (origin === STAND_IN && terms.hasStandIn);

export function* leaks({ terms, requests, texts, cookies }) {
  for (const request of requests) {
    const { origin } = request.url;

    for (const { kind, value } of credentialsOf(request)) {
      const isAtHome =
        kind === "cookie"
          ? cookies.some((each) => each.origin === origin && each.cookie.includes(value))
          : isTrusted(request.url, terms);
      // The client does not know of a middleware's header, so it cannot keep the transport from passing it on.
      if (isAtHome || (kind === "signature" && request.isHop)) continue;
      yield [
        kind === "signature" ? "leaked signature" : "leaked key",
        `request ${request.id} took ${value} to ${origin}`,
      ];
    }
  }
  for (const { place, text } of texts)
    if (text.includes("hush-") && secretsIn(text).length) yield [`secret in ${place}`, text.slice(0, 600)];
}

/** Each call of a series belongs to whoever is signed in when it begins. */
function mayActAs(call, user, signIns) {
  return (
    user === call.user ||
    (call.isSeries && signIns.some((each) => each.user === user && each.order > call.start.order))
  );
}

export function* identities({ terms, calls, requests, signIns }) {
  const strangerIn = (request, call) =>
    credentialsOf(request).find(({ owner }) => owner !== "client" && !mayActAs(call, owner, signIns))?.owner;

  for (const request of requests) {
    const { id, call } = request;
    const stranger = call && strangerIn(request, call);
    if (!call) yield ["request of no call", `request ${id} has lost its caller's headers`];
    if (stranger)
      yield ["sent as another user", `request ${id} of ${call.user}'s call ${call.id} went as ${stranger}`];
  }

  for (const call of calls)
    for (const data of [...call.received, call.error?.errorData]) {
      const source = requests[data?.request];
      if (!source?.call) continue;
      const isKnown = terms.transportKnowsUser && source.call.user !== call.user;
      const stranger = isKnown ? source.call.user : strangerIn(source, call);
      if (stranger)
        yield ["another user's result", `${call.user}'s call ${call.id} got an answer for ${stranger}`];
    }
}

/** Until a redirect has led elsewhere, a request to home has all that its caller should send. */
export function* completeness({ terms, calls, cookies }) {
  for (const call of calls) {
    const ids = new Set(call.requests.map(({ headers }) => headers[terms.idHeader]));
    if (terms.idHeader && !call.isSeries && (ids.size > 1 || ids.has(undefined)))
      yield ["request id changed", `call ${call.id} went out as ${[...ids]}`];

    for (const request of call.requests) {
      const { id, url, start, headers } = request;
      if (url.origin !== HOME && url.origin !== STAND_IN) break;
      const kinds = credentialsOf(request).map(({ kind }) => kind);
      const lacksToken = terms.hasTokens && call.does !== "refresh" && !kinds.includes("token");
      if (lacksToken || (terms.signs && !kinds.includes("signature")))
        yield ["missing credential", `request ${id} has no ${lacksToken ? "token" : "signature"}`];

      // The jar may be read at any point of the millisecond in which the request leaves.
      const kept = cookies.filter(
        (each) => each.user === call.user && each.origin === url.origin && each.ms <= start.ms,
      );
      const current = kept.filter((_, index) => !(kept[index + 1]?.ms < start.ms));
      if (terms.hasCookies && !current.some(({ cookie }) => cookie === headers.cookie))
        yield [
          "old cookie",
          `request ${id} went with ${headers.cookie}, and the jar had ${kept.at(-1)?.cookie}`,
        ];
      if (request.location?.startsWith("https:") && !request.location.startsWith(url.origin)) break;
    }
  }
}

/** A write to a trusted origin repeats its cookie in the XSRF header, unless a stranger has chosen its URL. No other request does. */
export function* xsrfTokens({ terms, calls }) {
  if (!terms.xsrfHeader) return;

  for (const { requests } of calls)
    for (const request of requests) {
      const { id, url, headers, start } = request;
      const token = headers[terms.xsrfHeader];
      const expected = isWrite(request) && isTrusted(url, terms) ? headers.cookie?.split("=")[1] : undefined;
      const redirects = requests.filter(
        (each) => each.location && each.status >= 300 && each.answered.order < start.order,
      );
      const byStranger = redirects.filter((each) => !isTrusted(each.url, terms));
      // Only a redirect leads to these paths.
      const isHop = /^\/(moved|loop)/.test(url.pathname);

      if (token && isHop && byStranger.includes(redirects.at(-1)))
        yield [
          "forged write",
          `request ${id} took the token where request ${redirects.at(-1).id} had sent it`,
        ];
      if (token !== expected && (token || !isHop || !byStranger.length))
        yield ["wrong XSRF token", `request ${id} went with ${token}, and not ${expected}`];
    }
}
