type Job<T> = () => Promise<T>;

/** Does jobs in order, a limited number at a time. */
export class Queue {
  private running = 0;
  private readonly waiting: (() => void)[] = [];

  constructor(private readonly limit: number) {}

  /** Does a job when its turn comes. */
  async add<T>(job: Job<T>): Promise<T> {
    if (this.running < this.limit) this.running++;
    else await new Promise<void>((go) => this.waiting.push(go));
    try {
      return await job();
    } finally {
      // The place passes straight on, so that no newcomer can jump the queue.
      const next = this.waiting.shift();
      if (next) next();
      else this.running--;
    }
  }

  /**
   * Asks `take` for a job whenever there is room, so a job may depend on those that have ended.
   * Resolves when none is under way and `take` has no more; rejects at the first failure.
   */
  async drain(take: () => Job<void> | undefined): Promise<void> {
    const underWay = new Set<Promise<unknown>>();
    for (;;) {
      const job = underWay.size < this.limit ? take() : undefined;
      if (job) {
        const ending: Promise<unknown> = this.add(job).then(() => underWay.delete(ending));
        underWay.add(ending);
      } else if (underWay.size > 0) await Promise.race(underWay);
      else return;
    }
  }
}
