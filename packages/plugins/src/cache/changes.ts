// Orders the reads and the invalidations of one URL in one store, within this process. `version` does so between
// processes. A URL is in one of three states:
//
//   steady ──▶ deleting ──▶ steady        failed: the store may still hold what a write has outdated,
//                  └──────▶ failed        and the next read tries the deletion again
//
// - Only in `steady` does a read look in the store, or put anything there.
// - An invalidation voids the ticket of every read under way. Such a read is neither stored nor joined.
// - A deletion starts after the `set`s under way have ended, so that none lands behind it.
// - Of two reads of one request, the one that started later has the last word.
import { acrossCopies } from "@callapi/core";
import type { CacheStore } from "./store";

const MAX_FAILED = 10_000;
const MAX_FAILED_SWEEPS = 100;

type Test = (resource: string) => boolean;

interface Activity {
  /** Changes with each invalidation. */
  generation: number;
  invalidations: number;
  tickets: number;
  deletions: number;
  /** The latest save of each owner. Saves of one owner take turns. */
  saving: Map<string, Promise<void>>;
  /** The `set`s that the store has not answered. */
  setting: Set<Promise<void>>;
  /** For each request or variant, the order of the latest read that has had its say. */
  latest: Map<string, number>;
}

/** A read's right to change the store. */
export interface Ticket {
  /** Reads with the same generation have no invalidation between them. */
  generation: number;
  /** Runs `work` after this owner's earlier saves. */
  inTurn(owner: string, work: () => Promise<void>): Promise<void>;
  /** Runs `set`, unless the ticket is void or a later read has had its say about one of `names`. */
  commit(names: string[], set: () => Promise<void>): Promise<void>;
  /** Keeps the ticket good until one more `end`. */
  hold(): void;
  end(): void;
}

/** Plugins that share a store share its changes, whichever copy of this package they come from. */
const shared = /* @__PURE__ */ acrossCopies("cacheChanges.1", {
  counter: 0,
  byStore: /* @__PURE__ */ new WeakMap<CacheStore, Changes>(),
});

export class Changes {
  private readonly active = new Map<string, Activity>();
  private readonly failed = new Set<string>();
  /** The invalidations by pattern that are under way. */
  private readonly sweeps = new Set<Test>();
  /** Those that failed. */
  private owed: Test[] = [];

  get owesSweeps(): boolean {
    return this.owed.length > 0;
  }

  isSteady(resource: string): boolean {
    if (this.active.get(resource)?.deletions || this.failed.has(resource)) return false;
    for (const isAffected of this.sweeps) if (isAffected(resource)) return false;
    return !this.owed.some((isAffected) => isAffected(resource));
  }

  hasFailed(resource: string): boolean {
    return (this.failed.has(resource) || this.owesSweeps) && !this.active.get(resource)?.deletions;
  }

  /** Tries again the sweeps that failed, and the deletion of `resource` if that did. */
  async catchUp(store: CacheStore, resource?: string): Promise<void> {
    const tests = this.owed.splice(0);

    await Promise.all([
      tests.length && this.invalidateWhere(store, (each) => tests.some((test) => test(each)), tests),
      resource && this.failed.has(resource) && this.invalidate(store, resource),
    ]);
  }

  /** With too much to remember, all that the store has is owed. */
  private owe(tests: Test[]): void {
    this.owed = this.owed.length + tests.length > MAX_FAILED_SWEEPS ? [() => true] : [...this.owed, ...tests];
  }

  beginRead(resource: string): Ticket {
    const activity = this.activityOf(resource);
    const order = ++shared.counter;
    // A generation that no other read has, and that is never the current one.
    const generation = this.isSteady(resource) ? activity.generation : order;

    activity.tickets++;
    return {
      generation,
      inTurn(owner, work) {
        const turn = activity.saving.get(owner)?.then(work) ?? work();
        activity.saving.set(owner, turn);
        return turn.finally(() => activity.saving.get(owner) === turn && activity.saving.delete(owner));
      },
      async commit(names, set) {
        if (
          generation !== activity.generation ||
          names.some((name) => (activity.latest.get(name) ?? 0) > order)
        )
          return;
        if (activity.tickets > 1) for (const name of names) activity.latest.set(name, order);

        const setting = set();
        activity.setting.add(setting);
        await setting;
        activity.setting.delete(setting);
      },
      hold: () => void activity.tickets++,
      end: () => {
        activity.tickets--;
        // A URL that is never idle starts afresh, at the price of the reads under way going unstored.
        if (activity.latest.size > MAX_FAILED) this.voidTickets(activity);
        this.forgetIfIdle(resource, activity);
      },
    };
  }

  /** Runs `work`, and also says how often the URL was invalidated meanwhile. */
  async watch<Result>(
    resource: string,
    work: () => Promise<Result>,
  ): Promise<[Result, invalidations: number]> {
    const ticket = this.beginRead(resource);
    const activity = this.activityOf(resource);
    const before = activity.invalidations;

    return [await work().finally(ticket.end), activity.invalidations - before];
  }

  /** Takes effect at once for this process, and resolves when the store has dropped the URL. */
  async invalidate(store: CacheStore, resource: string): Promise<void> {
    const activity = this.activityOf(resource);

    this.voidTickets(activity);
    activity.invalidations++;
    activity.deletions++;
    try {
      if (activity.setting.size) await Promise.all(activity.setting);
      await store.delete(resource);
      this.failed.delete(resource);
    } catch (error) {
      if (this.failed.size < MAX_FAILED) this.failed.add(resource);
      else this.owe([() => true]);
      throw error;
    } finally {
      activity.deletions--;
      this.forgetIfIdle(resource, activity);
    }
  }

  /** `parts` are the tests to remember if it fails. */
  async invalidateWhere(store: CacheStore, test: Test, parts: Test[] = [test]): Promise<void> {
    // A function of its own, since two sweeps may be given the same test.
    const isAffected = (resource: string) => test(resource);

    this.sweeps.add(isAffected);
    try {
      await Promise.all(
        [...this.active.keys()].filter(isAffected).map((resource) => this.invalidate(store, resource)),
      );

      const resources = [...(await store.urls())].filter(isAffected);
      while (resources.length)
        await Promise.all(resources.splice(-100).map((resource) => this.invalidate(store, resource)));
    } catch (error) {
      // A store that cannot list its URLs would never catch up.
      if (typeof store.urls === "function") this.owe(parts);
      throw error;
    } finally {
      this.sweeps.delete(isAffected);
    }
  }

  private voidTickets(activity: Activity): void {
    activity.generation = ++shared.counter;
    activity.latest.clear();
  }

  private activityOf(resource: string): Activity {
    const activity = this.active.get(resource) ?? {
      generation: ++shared.counter,
      invalidations: 0,
      tickets: 0,
      deletions: 0,
      saving: new Map(),
      setting: new Set(),
      latest: new Map(),
    };
    this.active.set(resource, activity);
    return activity;
  }

  private forgetIfIdle(resource: string, { tickets, deletions }: Activity): void {
    if (!tickets && !deletions) this.active.delete(resource);
  }
}

export function changesOf(store: CacheStore): Changes {
  let changes = shared.byStore.get(store);
  if (!changes) {
    changes = new Changes();
    shared.byStore.set(store, changes);
  }
  return changes;
}
