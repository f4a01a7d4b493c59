const PAGE = 100;

/** A long list that lives in the debugger, of which pages are asked for as they are looked at. */
export class Paged<T> {
  private items = new Map<number, T>();
  private previous = new Map<number, T>();
  private readonly asked = new Set<number>();
  private identity = "";

  constructor(private readonly ask: (first: number, count: number) => void) {}

  /**
   * Starts afresh at a new stop. If it seems to be the same list, what was known fills in until the
   * answers come, so that nothing flickers.
   */
  reset(identity: string): void {
    this.previous = identity === this.identity ? this.items : new Map<number, T>();
    this.identity = identity;
    this.items = new Map();
    this.asked.clear();
  }

  put(first: number, items: T[]): void {
    items.forEach((item, i) => this.items.set(first + i, item));
  }

  get(index: number): T | undefined {
    const page = Math.floor(index / PAGE);
    if (!this.items.has(index) && !this.asked.has(page)) {
      this.asked.add(page);
      this.ask(page * PAGE, PAGE);
    }
    return this.items.get(index) ?? this.previous.get(index);
  }
}
