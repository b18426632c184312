// Makes a step's call as a program would, and writes down what came of it.
import { FOREIGN } from "./origins.mjs";

/** Each gives the call's error, if it has one, and puts what it received in `call.received`. */
const WAYS = {
  read: (api, { step }, options) => api(`${step.isForeign ? FOREIGN : ""}/docs/${step.doc}`, options),
  write: (api, { step, id }, options) => api(`/docs/${step.doc}`, { ...options, body: { byCall: id } }),
  edit: (api, { step, id }, options) => api(`/docs/${step.doc}/edit`, { ...options, body: { byCall: id } }),
  fetchToken: (api, _, options) => api("/csrf", options),
  refresh: (api, { id }, options) =>
    api("/refresh", { ...options, method: "POST", body: { byCall: id }, skipAuth: true }),

  async download(api, call, options, handOver) {
    const { data, error } = await api(`/docs/${call.step.doc}`, { ...options, responseType: "stream" });
    if (error) return { error };
    handOver();
    return { data: JSON.parse(await new Response(data).text()) };
  },
  async listen(api, call, options, handOver) {
    const { data, error } = await api(`/feed/${call.step.doc}`, { ...options, responseType: "sse" });
    if (error) return { error };
    handOver();
    for await (const event of data) call.received.push(JSON.parse(event.data));
    return {};
  },
  async paginate(api, call, options) {
    let error;
    const onError = (ctx) => {
      error = ctx.error;
    };
    try {
      for await (const item of api.paginate(`/pages/${call.step.doc}`, { ...options, onError }))
        call.received.push(item);
    } catch (thrown) {
      if (!error) throw thrown;
    }
    return { error };
  },
};

const NEEDS = { listen: "stream", paginate: "paginate" };

export function createCaller(world) {
  const { clock, calls, scenario, seen, users } = world;
  /** Many calls share this one, which never aborts. */
  const sharedSignal = new AbortController().signal;

  function signalFor(call) {
    const { abortAfter, sharesSignal } = call.step;
    if (abortAfter === undefined) return sharesSignal ? sharedSignal : undefined;
    const controller = new AbortController();
    clock.after(abortAfter, () => {
      call.aborted = clock.mark();
      controller.abort(new DOMException(`Call ${call.id} was given up`, "AbortError"));
    });
    return controller.signal;
  }

  function optionsFor(call) {
    const { step, id, user } = call;
    const ended = () => void call.endings++;
    return {
      method: step.method,
      signal: step.signal ?? call.signal,
      totalTimeout: step.totalTimeout,
      redirect: step.redirect,
      meta: { user },
      headers: {
        baggage: `call=${id}`,
        ...(step.language && { "Accept-Language": step.language }),
        ...(step.hasKey && { "Idempotency-Key": `key-${id}` }),
      },
      onRequest({ request }) {
        // The hook also runs for each part of a body.
        if (!request.headers["If-Range"]) call.attempts++;
        return step.hookTakes && clock.sleep(step.hookTakes);
      },
      onSuccess: ended,
      onError: ended,
      ...world.client.optionsFor(call),
    };
  }

  return async function makeCall(step) {
    const does = step.does in NEEDS && !scenario.plugins[NEEDS[step.does]] ? "read" : step.does;
    const user = users.callerOf(step);
    const call = { id: calls.length, step, does, user, start: clock.mark(), attempts: 0, endings: 0 };
    Object.assign(call, { requests: [], received: [], progress: [], signal: signalFor(call) });
    // These go on with further calls: for the next page, or to connect again.
    call.isSeries = does in NEEDS;
    call.isStream = does === "download" || does === "listen";
    calls.push(call);

    const handOver = () => Object.assign(call, { handedOver: clock.mark() });
    try {
      const send = () => WAYS[does](world.client.of(user), call, optionsFor(call), handOver);
      const { data, error } = await users.as(user, send);
      if (data) call.received.push(data);
      if (error) seen.text("error message", `${error.message} ${error.originalError?.message}`);
      call.error = error ?? undefined;
    } catch (thrown) {
      seen.text("error message", `${thrown?.message}`);
      call.thrown = thrown;
    }
    call.end = clock.mark();
    return call;
  };
}
