/** Timing, and the rows of the table. */

const ATTEMPTS = 3;

/** Prints a row of a Markdown table. */
export function row(measure: string, value: string, target?: [text: string, met: boolean]): void {
  const verdict = target ? `${target[0]}: ${target[1] ? "met" : "**missed**"}` : "";
  console.log(`| ${measure} | ${value} | ${verdict} |`);
}

export const percent = (share: number) => `${(100 * share).toFixed(0)}%`;
export const megabytes = (bytes: number) => `${(bytes / 1e6).toFixed(0)} MB`;
export const millions = (rate: number) => `${(rate / 1e6).toFixed(2)} million steps/s`;

/** The best time of each job. Taking turns gives them the same share of any disturbance. */
export async function best<Jobs extends ((attempt: number) => Promise<number>)[]>(...jobs: Jobs) {
  const times = jobs.map(() => Infinity);
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    for (const [index, job] of jobs.entries()) {
      times[index] = Math.min(times[index] ?? Infinity, await job(attempt));
    }
  }
  return times as { [Index in keyof Jobs]: number };
}

export function ratioRow(measure: string, before: number, now: number, target: number): void {
  const value = `${(before / now).toFixed(2)} times as fast (${before.toFixed(2)} s, then ${now.toFixed(2)} s)`;
  row(measure, value, [`${target} times`, before / now >= target]);
}

export function longTaskRow(name: string, milliseconds: number): void {
  const value = milliseconds > 0 ? `the longest ${milliseconds.toFixed(0)} ms` : "none";
  row(name, value, ["none", milliseconds === 0]);
}
