// A program with a cache on disk: node store-process.mjs <storage> <folder> <baseURL> <settings as JSON>
// It makes the calls that its parent sends, and answers each.
import { join } from "node:path";
import { createFetchClient } from "callapi";
import { cachePlugin, keyValueCacheStore } from "callapi/plugins";
import { createDatabase } from "db0";
import sqlite from "db0/connectors/node-sqlite";
import Keyv from "keyv";
import { createStorage } from "unstorage";
import databaseDriver from "unstorage/drivers/db0";
import fsDriver from "unstorage/drivers/fs-lite";

const [kind, folder, baseURL, json] = process.argv.slice(2);
const { maxPages, ...settings } = JSON.parse(json);

async function openDatabase() {
  const database = createDatabase(sqlite({ path: join(folder, "cache.sqlite") }));
  await database.exec("PRAGMA busy_timeout = 20000");
  if (maxPages) await database.exec(`PRAGMA max_page_count = ${maxPages}`);
  return database;
}

/** Keyv's own adapter for SQLite needs a native module to be built. This one has the same table. */
async function keyvAdapter() {
  const { sql } = await openDatabase();
  await sql`CREATE TABLE IF NOT EXISTS keyv (key VARCHAR(255) PRIMARY KEY, value TEXT)`;
  return {
    get: async (key) => (await sql`SELECT value FROM keyv WHERE key = ${key}`).rows[0]?.value,
    set: (key, value) => sql`INSERT OR REPLACE INTO keyv VALUES (${key}, ${value})`,
    delete: async (key) => (await sql`DELETE FROM keyv WHERE key = ${key}`).changes > 0,
    clear: () => sql`DELETE FROM keyv`,
  };
}

const STORAGES = {
  files: () => createStorage({ driver: fsDriver({ base: folder }) }),
  "SQLite through unstorage": async () =>
    createStorage({ driver: databaseDriver({ database: await openDatabase() }) }),
  "SQLite through Keyv": async () => new Keyv({ store: await keyvAdapter() }),
};

const errors = [];
const store = keyValueCacheStore(await STORAGES[kind](), settings);
const api = createFetchClient({
  baseURL,
  plugins: [
    cachePlugin({ store, maxEntryBytes: Infinity, onStoreError: (error) => errors.push(`${error}`) }),
  ],
});

process.on("message", async ({ path, ...options }) => {
  let status = "";
  const { data, error } = await api(path, { ...options, onResponse: (ctx) => (status = ctx.cacheStatus) });
  const { version, padding } = data ?? {};
  process.send({
    status,
    version,
    size: padding?.length,
    error: error?.message,
    storeErrors: errors.splice(0),
  });
});
process.send("ready");
