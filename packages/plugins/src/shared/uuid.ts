/** A version 4 UUID. Pages served over plain HTTP lack `crypto.randomUUID`. */
export function uuid(): string {
  if (crypto.randomUUID) return crypto.randomUUID();

  return "xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx".replace(/[xy]/g, (slot) => {
    const [random = 0] = crypto.getRandomValues(new Uint8Array(1));
    return (slot === "x" ? random % 16 : 8 + (random % 4)).toString(16);
  });
}
