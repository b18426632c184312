// The order in which the requests of one key are considered.
//
// All begin in the main lane. One whose bucket is empty moves to that bucket's lane, which is closed until a time or
// until there is news. An open lane comes before the main one, since its requests have waited longer.
//
// - Urgent requests come first in every lane.
// - A bucket has a lane, and a timer, only while somebody is in it.
// - Every step but `regroup` takes constant time.
import { type Place, Queue } from "../shared/queue";

class Lane<Item> {
  readonly urgent: Queue<Seat<Item>> = new Queue();
  readonly ordinary: Queue<Seat<Item>> = new Queue();
  timer: ReturnType<typeof setTimeout> | undefined;

  constructor(readonly bucket?: string) {}

  get first(): Seat<Item> | undefined {
    return (this.urgent.first ?? this.ordinary.first)?.item;
  }
}

/** Where one request waits. */
export interface Seat<Item> {
  item: Item;
  isUrgent: boolean;
  lane: Lane<Item>;
  place?: Place<Seat<Item>>;
  /** Its place among all that are not urgent. */
  arrival?: Place<Seat<Item>>;
}

const queueOf = <Item>({ lane, isUrgent }: Seat<Item>) => (isUrgent ? lane.urgent : lane.ordinary);

export class WaitingRoom<Item> {
  private readonly main = new Lane<Item>();
  private readonly lanes = new Map<string | undefined, Lane<Item>>();
  private readonly opened = new Set<Lane<Item>>();
  private readonly arrivals = new Queue<Seat<Item>>();

  constructor(private readonly onOpen: () => void) {}

  /** The request to consider next. Those in a closed lane are passed over. */
  get first(): Seat<Item> | undefined {
    if (!this.opened.size) return this.main.first;
    const [lane] = this.opened;
    return this.main.urgent.first?.item ?? lane?.first;
  }

  /** The latest to come of those that are not urgent. */
  get newest(): Seat<Item> | undefined {
    return this.arrivals.last?.item;
  }

  /** How many wait that are not urgent. */
  get size(): number {
    return this.arrivals.size;
  }

  get isEmpty(): boolean {
    return !this.main.first && !this.lanes.size;
  }

  /** Whether the bucket's lane is closed. */
  mustWait(bucket: string | undefined): boolean {
    const lane = this.lanes.get(bucket);
    return !!lane && !this.opened.has(lane);
  }

  add(item: Item, isUrgent: boolean): Seat<Item> {
    const seat: Seat<Item> = { item, isUrgent, lane: this.main };
    seat.place = queueOf(seat).add(seat);
    if (!isUrgent) seat.arrival = this.arrivals.add(seat);
    return seat;
  }

  remove(seat: Seat<Item>): void {
    if (seat.arrival) this.arrivals.remove(seat.arrival);
    this.leaveLane(seat);
  }

  /** Moves a request to a bucket's lane, which it returns. */
  setAside(seat: Seat<Item>, bucket: string): Lane<Item> {
    const lane = this.lanes.get(bucket) ?? new Lane<Item>(bucket);
    if (lane === seat.lane) return lane;

    this.leaveLane(seat);
    this.lanes.set(bucket, lane);
    seat.lane = lane;
    seat.place = queueOf(seat).add(seat);
    return lane;
  }

  /** Closes a bucket's lane for `ms`, with this request in it. */
  close(seat: Seat<Item>, bucket: string, ms: number): void {
    const lane = this.setAside(seat, bucket);
    this.opened.delete(lane);
    clearTimeout(lane.timer);
    lane.timer = setTimeout(() => this.open(bucket), Math.min(ms, 2 ** 31 - 1));
  }

  open(bucket: string): void {
    const lane = this.lanes.get(bucket);
    if (!lane) return;

    clearTimeout(lane.timer);
    this.opened.add(lane);
    this.onOpen();
  }

  /** Moves those in a bucket's lane who now belong to another bucket, or they would wait behind its first. */
  regroup(bucket: string, bucketOf: (item: Item) => string): void {
    const lane = this.lanes.get(bucket);
    const seats: Seat<Item>[] = [];
    for (const queue of lane ? [lane.urgent, lane.ordinary] : [])
      for (let place = queue.first; place; place = place.next) seats.push(place.item);

    for (const seat of seats) {
      const own = bucketOf(seat.item);
      const isNew = !this.lanes.has(own);
      const next = this.setAside(seat, own);
      if (isNew) this.opened.add(next);
    }
    if (seats.length) this.onOpen();
  }

  private leaveLane(seat: Seat<Item>): void {
    const { lane, place } = seat;
    if (place) queueOf(seat).remove(place);
    if (lane === this.main || lane.first) return;

    clearTimeout(lane.timer);
    this.lanes.delete(lane.bucket);
    this.opened.delete(lane);
  }
}
