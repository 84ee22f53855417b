import { messageOf } from "../../engine/index.ts";
import { lookUp } from "../look-up.ts";

/** The names in `plots` or `controls` that mean nothing. The rest of the figure still works. */
export class Mistakes {
  private readonly reported = new Set<string>();

  constructor(private readonly report: (message: string) => void) {}

  /** A message for each name that is not known. Each is also reported, once. */
  among(noun: string, names: string[] | undefined, known: string[]): string[] {
    const entries = Object.fromEntries(known.map((name) => [name, name]));
    return (names ?? []).flatMap((name) => {
      try {
        lookUp(noun, entries, name);
        return [];
      } catch (error) {
        const message = messageOf(error);
        if (!this.reported.has(message)) this.report(message);
        this.reported.add(message);
        return [message];
      }
    });
  }
}
