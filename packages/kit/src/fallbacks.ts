// Stand-ins for what React Native, jsdom and the fetch polyfills lack. A full runtime takes the first branch of each.

/** A value's class, such as `Blob`, whichever realm made it. A polyfill without a tag is known as the global one. */
export function tagOf(value: unknown): string {
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  if (tag !== "Object" || (value as object).constructor === Object) return tag;

  const isGlobal = (name: string) => {
    const type = Object(globalThis)[name];
    return type && (value as object) instanceof type;
  };
  return ["FormData", "URLSearchParams", "Blob"].find(isGlobal) ?? tag;
}

/** A version 4 UUID. Without `crypto` it is unique enough for an id, but no secret. */
export function uuid(): string {
  return (
    globalThis.crypto?.randomUUID?.() ??
    "xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx".replace(/[xy]/g, (slot) => {
      const random =
        globalThis.crypto?.getRandomValues(new Uint8Array(1))[0] ?? Math.floor(Math.random() * 256);
      return (slot === "x" ? random % 16 : 8 + (random % 4)).toString(16);
    })
  );
}
