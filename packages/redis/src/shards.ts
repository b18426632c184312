// Which server of a Redis Cluster holds a key. https://redis.io/docs/latest/operate/oss_and_stack/reference/cluster-spec/

/** Both libraries' cluster clients list the owner of each slot: ioredis as addresses, master first, and redis as a shard. */
interface ClusterClient {
  slots?: (string[] | { master?: { address?: string } } | undefined)[];
  options?: { keyPrefix?: string };
}

/** CRC-16/XMODEM. */
function crc16(text: string): number {
  let crc = 0;
  for (const byte of Buffer.from(text)) {
    crc ^= byte << 8;
    for (let bit = 0; bit < 8; bit++) crc = ((crc << 1) ^ (crc & 0x8000 ? 0x1021 : 0)) & 0xffff;
  }
  return crc;
}

/** The hash slot of a key, or 0 outside a cluster. */
export function slotOf(client: object, key: string): number {
  const { slots, options } = client as ClusterClient;
  if (!Array.isArray(slots)) return 0;

  const whole = `${options?.keyPrefix ?? ""}${key}`;
  return crc16(/^[^{]*\{([^}]+)\}/.exec(whole)?.[1] ?? whole) % 16_384;
}

/** The address of the master that the client now has for a slot, or `""` if it has none or is no cluster. */
export function shardAt(client: object, slot: number): string {
  const owner = (client as ClusterClient).slots?.[slot];
  return (Array.isArray(owner) ? owner[0] : owner?.master?.address) ?? "";
}
