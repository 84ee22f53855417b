/** Timing, and the rows of the table. */

const ATTEMPTS = 3;

/** Prints a row of a Markdown table. */
export const row = (measure: string, value: string) => console.log(`| ${measure} | ${value} |`);

export const timesAsLong = (own: number, other: number) =>
  `${(own / other).toFixed(2)} times as long`;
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

export const longTaskRow = (name: string, milliseconds: number) =>
  row(name, milliseconds > 0 ? `the longest is ${milliseconds.toFixed(0)} ms` : "none");
