// An in-memory `fetch` that keeps the Fetch Standard's contract, and writes down every request.
//
// A request's record has `start`, then `answered` (with `status`) if its headers came back, then `end` with an
// `outcome`: "complete", "refused" (it never left), "reset", "cut" (in the body), "aborted" or "cancelled".

export const REDIRECTS = [301, 302, 303, 307, 308];
const BODY_HEADERS = [
  "content-encoding",
  "content-language",
  "content-location",
  "content-type",
  "content-length",
];
const ORIGIN_HEADERS = ["authorization", "cookie", "proxy-authorization"];

const failure = (message, cause, code) =>
  new TypeError(message, { cause: Object.assign(new Error(cause), code && { code }) });
const without = (headers, names) =>
  Object.fromEntries(Object.entries(headers).filter(([name]) => !names.includes(name)));

function lowerCased(headers = {}) {
  const pairs = Symbol.iterator in headers ? [...headers] : Object.entries(headers);
  return Object.fromEntries(pairs.map(([name, value]) => [name.toLowerCase(), `${value}`]));
}

/** The request that a redirect leads to, by "HTTP-redirect fetch" (Fetch §4.4). */
function redirected({ url, method, headers, body, hasStreamBody }, status, location, count) {
  const target = URL.canParse(location, url) && new URL(location, url);
  if (!target) throw failure("fetch failed", "Invalid URL", "ERR_INVALID_URL");
  if (!/^https?:$/.test(target.protocol))
    throw failure("fetch failed", "URL scheme must be a HTTP(S) scheme");
  if (count === 20) throw failure("fetch failed", "redirect count exceeded");
  if (status !== 303 && hasStreamBody) throw failure("fetch failed", "a stream cannot be sent again");

  const kept = target.origin === url.origin ? headers : without(headers, ORIGIN_HEADERS);
  const becomesGet = status === 303 ? method !== "HEAD" : status < 303 && method === "POST";
  return becomesGet
    ? { url: target, method: "GET", headers: without(kept, BODY_HEADERS) }
    : { url: target, method, headers: kept, body };
}

/** `origins.plan(request)` says how a request fares on the way, and `origins.answer(request)` handles it. */
export function createNetwork(clock, origins) {
  const requests = [];

  function end(request, outcome) {
    if (!request.end) Object.assign(request, { end: clock.mark(), outcome });
  }

  /** Resolves when the answer's headers are back. */
  function exchange(request, signal) {
    const { isRefused, there, back, isDeaf } = origins.plan(request);

    return new Promise((resolve, reject) => {
      function abort() {
        end(request, "aborted");
        if (!isDeaf) reject(signal.reason);
      }
      function fail(outcome, code) {
        signal?.removeEventListener("abort", abort);
        end(request, outcome);
        reject(failure("fetch failed", `${code} ${request.url.host}`, code));
      }
      function deliver(answer) {
        if (!answer || request.end) return fail("reset", "ECONNRESET");
        signal?.removeEventListener("abort", abort);
        const { status, headers } = answer;
        Object.assign(request, {
          answered: clock.mark(),
          status,
          location: headers.location,
          etag: headers.etag,
        });
        resolve(answer);
      }

      signal?.addEventListener("abort", abort, { once: true });
      request.hasLeft = !isRefused;
      if (isRefused) return void clock.after(1, () => fail("refused", "ECONNREFUSED"));
      // An abort does not call back a request that is on its way.
      clock.after(there, () => {
        const answer = origins.answer(request);
        clock.after(back, () => deliver(answer));
      });
    });
  }

  /** A body with a `pause` comes in two halves, and holds its connection until the second has been asked for. */
  function bodyOf(request, { bytes, pause, isCut }, signal) {
    if (!bytes || !pause) {
      end(request, "complete");
      return bytes;
    }

    let timer;
    let abort;
    function close(outcome) {
      clock.cancel(timer);
      signal?.removeEventListener("abort", abort);
      end(request, outcome);
    }
    function sendRest(controller) {
      close(isCut ? "cut" : "complete");
      if (isCut) return controller.error(failure("terminated", "other side closed", "ECONNRESET"));
      controller.enqueue(bytes.slice(bytes.length >> 1));
      controller.close();
    }

    return new ReadableStream({
      start(controller) {
        abort = () => {
          close("aborted");
          controller.error(signal.reason);
        };
        if (signal?.aborted) return abort();
        signal?.addEventListener("abort", abort);
        controller.enqueue(bytes.slice(0, bytes.length >> 1));
      },
      pull(controller) {
        timer ??= clock.after(pause, () => sendRest(controller));
      },
      cancel: () => close("cancelled"),
    });
  }

  /** What follows redirects in fetch's place gives all the hops of a request one `chain`. */
  async function fetch(url, { method = "GET", headers, body, signal, redirect = "follow", chain = {} } = {}) {
    const hasStreamBody = body instanceof ReadableStream;
    let next = { url: new URL(url), method, headers: lowerCased(headers), body, hasStreamBody };

    for (let count = 0; ; count++) {
      if (signal?.aborted) throw signal.reason;
      const request = { ...next, id: requests.length, start: clock.mark(), isHop: !!chain.first };
      // The others are hops that the client does not see.
      chain.first ??= request;
      request.first = chain.first;
      chain.first.last = request;
      requests.push(request);

      // Reading begins now, and is over before the request arrives.
      if (next.body && typeof next.body !== "string")
        new Response(next.body).text().then(
          (text) => Object.assign(request, { body: text }),
          () => Object.assign(request, { body: undefined }),
        );

      const answer = await exchange(request, signal);
      const { status, location } = request;
      if (REDIRECTS.includes(status) && redirect !== "manual" && (location || redirect === "error")) {
        end(request, "complete");
        if (redirect === "error") throw failure("fetch failed", "unexpected redirect");
        next = redirected(request, status, location, count);
        continue;
      }

      const response = new Response(bodyOf(request, answer, signal), { status, headers: answer.headers });
      return Object.defineProperties(response, {
        url: { value: request.url.href, configurable: true },
        redirected: { value: count > 0, configurable: true },
      });
    }
  }

  return { fetch, requests };
}
