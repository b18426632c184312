// The exchanges of one recording, and their file.
//
// - Every change is written at once and whole, so there is nothing to call at the end of a test.
// - A value may turn out to be a credential only later. So the exchanges stay in memory, and one is masked again
//   when such a value is in it.
// - Nothing in the file depends on timing: entries are sorted, and placeholders and ports are named by their place.
import { withKind } from "@callapi/core";
import { fieldsOf, keyOf } from "./fields";
import { printEntry, printLog, toEntry } from "./har";
import { writeAtomically } from "./host";
import { bytesOf, EMPTY, type Exchange, headerOf, rewriteExchange, textsOf, withText } from "./messages";
import { type Run, runsOf, versionOf, wholeOf, withShare } from "./ranges";
import type { Scrub } from "./request";
import { PLACEHOLDER, REDACTED, type Secrets } from "./secrets";
import { portIn, replacePorts } from "./stable";

/** An exchange with nothing secret left in it, and what the file needs to know of it. */
interface Scrubbed {
  exchange: Exchange;
  texts: string[];
  /** How many credentials were known when it was last checked. */
  known: number;
  key: string;
  headers: string;
  placeholders: string[];
  /** Those of the servers that it asks or leads to, and all that it mentions. */
  serverPorts: string[];
  ports: string[];
  printed?: { names: string; text: string };
}

/** An exchange as far as it has come. */
export interface Snapshot {
  /** Masked by name only. */
  exchange: Exchange;
  unmasked: Exchange;
  /** Masks by name, with what the call knows. */
  mask(exchange: Exchange): Exchange;
}

/** A body that came in ranges. Its lines share this object. */
interface Joined {
  run: Run<Line>;
  /** Masked by name only. */
  whole: Exchange;
  scrubbed?: { known: number; bytes: Buffer };
}

/** One request's place in the journal. */
export interface Line extends Snapshot {
  version?: string | undefined;
  joined?: Joined | undefined;
  /** The number of requests that had been sent before this one, and that had been when this one was answered. */
  sentAfter: number;
  answeredAfter: number;
  scrubbed?: Scrubbed | undefined;
}

const FIRST_PORT = 50_001;
/** Requests that differ in these ask for different things, so their order does not matter. */
const SELECTING = ["accept", "accept-language", "range"];

/** For each path, the journal that has written it last. */
const writers = /* @__PURE__ */ new Map<string, symbol>();

/** FNV-1a. */
function hash(text: string): string {
  let state = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    state = Math.imul(state ^ text.charCodeAt(index), 0x01000193);
  return (state >>> 0).toString(16).padStart(8, "0");
}

const compare = (a: string, b: string) => (a < b ? -1 : a > b ? 1 : 0);

type Ready = Line & { scrubbed: Scrubbed };

/** By request. Equal ones stay in the order of sending, unless they overlapped and their headers tell them apart. */
function inFileOrder(lines: Ready[]): Scrubbed[] {
  const runs: Ready[][] = [];

  for (const line of lines.sort((a, b) => compare(a.scrubbed.key, b.scrubbed.key))) {
    const run = runs.at(-1);
    const joins =
      run?.[0]?.scrubbed.key === line.scrubbed.key && run.some((each) => each.answeredAfter > line.sentAfter);
    if (joins) run.push(line);
    else runs.push([line]);
  }
  return runs.flatMap((run) =>
    run.map(({ scrubbed }) => scrubbed).sort((a, b) => compare(a.headers, b.headers)),
  );
}

export class Journal {
  readonly #lines: Line[] = [];
  readonly #id = Symbol();
  #hasWritten = false;
  #written = "";

  constructor(
    readonly path: string,
    readonly secrets: Secrets,
    readonly scrub: Scrub,
  ) {}

  get #isReplaced(): boolean {
    return this.#hasWritten && writers.get(this.path) !== this.#id;
  }

  open(snapshot: Snapshot): Line {
    if (this.#isReplaced) {
      throw withKind(
        new Error(
          `Another recordPlugin has replaced ${this.path}. Share one plugin, or give each its own file`,
        ),
        "other",
      );
    }
    const line = { ...snapshot, sentAfter: this.#lines.length, answeredAfter: Infinity };
    this.#lines.push(line);
    return line;
  }

  update(line: Line, snapshot: Snapshot): void {
    Object.assign(line, snapshot, { version: versionOf(snapshot.unmasked), scrubbed: undefined });
    line.answeredAfter = Math.min(line.answeredAfter, this.#lines.length);
    if (this.#isReplaced) return;

    try {
      if (line.version) this.#joinRanges(line);
      const text = this.#print();
      if (text !== this.#written) writeAtomically(this.path, text);
      this.#written = text;
    } catch (cause) {
      const reason = this.secrets.mask(`${Object(cause).message}`, { side: "request", where: "error" });
      throw withKind(new Error(`recordPlugin could not write ${this.path}: ${reason}`), "other");
    }
    this.#hasWritten = true;
    writers.set(this.path, this.#id);
  }

  #joinRanges({ version, mask }: Line): void {
    for (const run of runsOf(this.#lines.filter((each) => each.version === version))) {
      const joined = { run, whole: mask(wholeOf(run)) };
      for (const line of run.owners) Object.assign(line, { joined, scrubbed: undefined });
    }
  }

  #withoutSecrets(given: Exchange): Exchange {
    const { secrets } = this;
    const masked = rewriteExchange(given, secrets.mask);
    const { response, ending } = masked;
    const whole = response && ending ? withText(response, secrets.trim(response.body.text)) : response;
    return rewriteExchange({ ...masked, response: whole }, this.scrub);
  }

  #bytesOf(joined: Joined): Buffer {
    const known = this.secrets.count;
    if (joined.scrubbed?.known !== known)
      joined.scrubbed = { known, bytes: bytesOf(this.#withoutSecrets(joined.whole).response?.body ?? EMPTY) };
    return joined.scrubbed.bytes;
  }

  #scrub({ exchange: given, unmasked, joined }: Line): Scrubbed {
    const { secrets } = this;
    // `scrub` is given the whole of a body, and no range of it.
    const own = this.#withoutSecrets(
      joined && given.response ? { ...given, response: { ...given.response, body: EMPTY } } : given,
    );
    const exchange = joined ? withShare(own, unmasked, joined.run, this.#bytesOf(joined)) : own;
    const { request, response } = exchange;
    const texts = textsOf(exchange);
    const ports: string[] = [];
    const servers = [request.url, response && headerOf(response, "location"), response?.finalURL];

    for (const text of texts) replacePorts(text, (port) => `${ports.push(port)}`);
    return {
      exchange,
      texts: [...textsOf(given), ...(joined ? textsOf(joined.whole) : [])],
      known: secrets.count,
      key: [keyOf(fieldsOf(request)), ...SELECTING.map((name) => headerOf(request, name))].join("\0"),
      headers: replacePorts(`${request.headers.filter(([, value]) => !value.includes(REDACTED))}`, () => ""),
      placeholders: [...new Set(texts.flatMap((text) => text.match(PLACEHOLDER) ?? []))].filter((each) =>
        secrets.hasGiven(each),
      ),
      serverPorts: servers.flatMap((url) => portIn(url ?? "") ?? []),
      ports,
    };
  }

  #ready(line: Line): Ready {
    if (!line.scrubbed || this.secrets.touch(line.scrubbed.texts, line.scrubbed.known))
      line.scrubbed = this.#scrub(line);
    line.scrubbed.known = this.secrets.count;
    return line as Ready;
  }

  #print(): string {
    const all = inFileOrder(this.#lines.map((line) => this.#ready(line)));
    const ports = [...new Set(all.flatMap(({ serverPorts }) => serverPorts))];
    const names = new Map(ports.map((port, index) => [port, `${FIRST_PORT + index}`]));
    const rename = (name: string) => names.get(name) ?? name;
    let turn = 0;

    const entries = all.map((each, index) => {
      turn = all[index - 1]?.key === each.key ? turn + 1 : 0;
      // Named for the entry that has it first, so that a new entry elsewhere renames nothing.
      for (const [place, placeholder] of each.placeholders.entries())
        if (!names.has(placeholder))
          names.set(placeholder, `${REDACTED}-${hash(`${place} ${turn} ${each.key}`)}`);

      const used = `${[...each.placeholders, ...each.ports].map(rename)}`;
      if (each.printed?.names !== used) {
        const renamed = rewriteExchange(each.exchange, (text, _, isBinary) =>
          isBinary ? text : replacePorts(text, rename).replace(PLACEHOLDER, rename),
        );
        each.printed = { names: used, text: printEntry(toEntry(renamed)) };
      }
      return each.printed.text;
    });
    return printLog(entries);
  }
}
