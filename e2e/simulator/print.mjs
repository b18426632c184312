// Scenarios and histories as text.
import { credentialsOf } from "./origins.mjs";

/** JSON that `--replay` reads, with a line for each plugin and each step. */
export function script({ plugins, steps, ...rest }) {
  const block = (lines) => lines.map((line) => `\n    ${line}`).join(",");
  const field = ([name, value]) => `"${name}": ${JSON.stringify(value)}`;
  return `{
  ${Object.entries(rest).map(field).join(", ")},
  "plugins": {${block(Object.entries(plugins).map(field))}
  },
  "steps": [${block(steps.map((step) => JSON.stringify(step)))}
  ]
}`;
}

function outcomeOf({ error, thrown, received }) {
  if (thrown) return `throws ${thrown.name}`;
  if (error) return `fails: ${error.kind} ${error.response?.status ?? error.name}`;
  return `gets ${received.map(({ request, version }) => `version ${version} from request ${request}`).join(", ")}`;
}

/** A line for each event, in the order in which they happened. */
export function timeline({ calls, requests, circuits, signIns, logged }) {
  const events = [];
  const add = (mark, text) => mark && events.push({ ms: mark.ms, order: mark.order, text });

  for (const call of calls) {
    add(call.start, `call ${call.id} begins: ${call.does} by ${call.user}`);
    if (!(call.end?.order < call.aborted?.order)) add(call.aborted, `call ${call.id} is aborted`);
    add(call.end, `call ${call.id} ${outcomeOf(call)}`);
  }
  for (const request of requests) {
    const { id, method, url, call, isHop, status, location = "" } = request;
    const credentials = credentialsOf(request).map(({ kind, owner, number }) => `${kind}:${owner}:${number}`);
    const sender = isHop ? "followed by the transport" : `of call ${call?.id}`;
    add(
      request.start,
      `  request ${id} ${sender}: ${method} ${url.origin}${url.pathname} ${credentials.sort().join(" ")}`,
    );
    add(request.applied, `  request ${id} is applied`);
    add(request.answered, `  request ${id} is answered ${status} ${location}`);
    if (request.outcome !== "complete" || request.end.ms > request.answered.ms)
      add(request.end, `  request ${id} is ${request.outcome}`);
  }
  for (const mark of circuits) add(mark, `the circuit of ${mark.origin} is ${mark.state}`);
  for (const mark of logged) add(mark, `logged: ${mark.line}`);
  for (const mark of signIns) add(mark, `${mark.user} signs in`);

  return events
    .sort((a, b) => a.order - b.order)
    .map(({ ms, text }) => `${`${ms}`.padStart(6)} ms  ${text.trimEnd()}`);
}
