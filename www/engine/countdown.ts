/** Estimates the time left from the rate of progress since it was first asked. */
export class Countdown {
  private first: { at: number; fraction: number } | undefined;

  /** Undefined until there is progress to judge by. `now` is in milliseconds. */
  secondsLeft(fraction: number, now = performance.now()): number | undefined {
    this.first ??= { at: now, fraction };
    const gained = fraction - this.first.fraction;
    return gained > 0 ? ((now - this.first.at) / 1000 / gained) * (1 - fraction) : undefined;
  }
}
