import { formatWait } from "../data/format.ts";

/** Progress on standard error: one line rewritten on a terminal, a line per tenth in a log. */
export class ProgressLine {
  private tenths = -1;

  show(fraction: number, text: string, secondsLeft?: number): void {
    const left = secondsLeft ? `, about ${formatWait(secondsLeft)} left` : "";
    const line = `${String(Math.floor(100 * fraction)).padStart(3)}%  ${text}${left}`;
    const tenths = Math.floor(10 * fraction);
    // A phase's name is the user's text, and must not be able to steer the terminal.
    const plain = line.replace(/\p{Cc}/gu, " ");
    if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${plain.slice(0, 78)}`);
    else if (tenths > this.tenths) process.stderr.write(`${plain}\n`);
    this.tenths = tenths;
  }

  clear(): void {
    if (process.stderr.isTTY) process.stderr.write("\r\x1b[K");
  }
}
