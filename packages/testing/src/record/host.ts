// What the plugin needs of Node.js. No import names a module of it, so that a browser's bundler has none to resolve.
import { uuid } from "@callapi/kit";

interface Modules {
  "node:buffer": typeof import("node:buffer");
  "node:fs": typeof import("node:fs");
  "node:path": typeof import("node:path");
  "node:url": typeof import("node:url");
  "node:zlib": typeof import("node:zlib");
}

export function builtIn<Name extends keyof Modules>(name: Name): Modules[Name] {
  const found = globalThis.process?.getBuiltinModule?.(name);
  if (found) return found as Modules[Name];
  throw new TypeError(
    "recordPlugin needs the file system of Node.js 20.16 or later, Bun or Deno. In a browser, use mockPlugin",
  );
}

/** An absolute path, so that a later change of directory moves nothing. */
export function pathOf(file: string | URL): string {
  const name = `${file}`;
  return name.startsWith("file:")
    ? builtIn("node:url").fileURLToPath(name)
    : builtIn("node:path").resolve(name);
}

/** A reader, or a process that is killed, finds the old text or the new one and never a part. */
export function writeAtomically(path: string, text: string): void {
  const fs = builtIn("node:fs");
  const draft = `${path}.${uuid()}.tmp`;

  fs.mkdirSync(builtIn("node:path").dirname(path), { recursive: true });
  try {
    fs.writeFileSync(draft, text);
    fs.renameSync(draft, path);
  } catch (error) {
    fs.rmSync(draft, { force: true });
    throw error;
  }
}

const unsaved = /* @__PURE__ */ new Set<() => void>();

function saveAll(): void {
  for (const save of unsaved) save();
}

/** For a body that is half read, and too large to write after each chunk. All share one listener. */
export function saveAtExit(save: () => void): void {
  if (!unsaved.size) globalThis.process.on("exit", saveAll);
  unsaved.add(save);
}

export function forgetAtExit(save: () => void): void {
  if (unsaved.delete(save) && !unsaved.size) globalThis.process.off("exit", saveAll);
}
