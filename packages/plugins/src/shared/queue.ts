/** An item's place in a queue, by which it can leave. */
export interface Place<Item> {
  item: Item;
  previous?: Place<Item>;
  next?: Place<Item>;
}

/** First in, first out, and any item may leave. Every operation takes constant time. */
export class Queue<Item> {
  size = 0;
  first: Place<Item> | undefined;
  last: Place<Item> | undefined;

  add(item: Item): Place<Item> {
    return this.append({ item, previous: undefined, next: undefined });
  }

  moveToEnd(place: Place<Item>): void {
    this.remove(place);
    this.append(place);
  }

  private append(place: Place<Item>): Place<Item> {
    place.previous = this.last;
    if (this.last) this.last.next = place;
    else this.first = place;
    this.last = place;
    this.size++;
    return place;
  }

  /** Must be called at most once for a place. */
  remove(place: Place<Item>): void {
    const { previous, next } = place;

    // Or a place in the old generation would keep all later ones alive until a full collection.
    place.previous = place.next = undefined;
    if (previous) previous.next = next;
    else this.first = next;
    if (next) next.previous = previous;
    else this.last = previous;
    this.size--;
  }
}
