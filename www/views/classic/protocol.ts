import { property } from "lit/decorators.js";
import type { Table } from "../../data/csv.ts";
import { DAY, formatDuration, formatNumber } from "../../data/format.ts";
import type { Eye, ImageExperiment, Phase } from "../../engine/index.ts";
import { phaseSpans } from "../../kinds/timeline.ts";
import { define } from "../../ui/define.ts";
import { Plot, type Surface } from "../../ui/plots/index.ts";

const EYES = ["left", "right"] as const;
const [TITLE, LANE, GAP, MARGIN, AXIS] = [19, 21, 8, 40, 18];
const BLOCK = TITLE + 2 * LANE + GAP;

/** What an eye sees, in a word or two. */
function sightOf({ contrast, noise, blur, astigmatism }: Eye, { jitter, schedule }: Phase): string {
  if (contrast === 0) {
    const hours =
      schedule && schedule.hours_per_day < 24
        ? ` ${formatNumber(schedule.hours_per_day)} h a day`
        : "";
    return `${noise === 0 ? "silenced" : "closed"}${hours}`;
  }
  const flaws = [
    contrast !== 1 && `contrast ${formatNumber(contrast)}`,
    blur > 0 && `blur ${formatNumber(blur)}`,
    astigmatism > 0 && `astigmatism ${formatNumber(astigmatism)}`,
    jitter?.mean_columns && "squint",
  ];
  return flaws.filter(Boolean).join(", ") || "open";
}

const isDark = (sight: string) => /^(closed|silenced)/.test(sight);

/** Time runs across. Each condition has a lane for each eye, which is darker the less that eye sees. @element */
@define("bcm-protocol")
export class ProtocolPlot extends Plot {
  @property({ attribute: false }) conditions: [name: string, ImageExperiment][] = [];

  protected override readonly isWide = true;

  /** Stretches in which an eye sees the same, in days. */
  private get lanes() {
    return this.conditions.flatMap(([name, experiment], block) =>
      EYES.map((eye, lane) => {
        const stretches: { sight: string; from: number; to: number }[] = [];
        const spans = phaseSpans(experiment);
        experiment.phases.forEach((phase, at) => {
          const [sight, last, { from = 0, to = 0 } = {}] = [
            sightOf(phase[eye], phase),
            stretches.at(-1),
            spans[at],
          ];
          if (last?.sight === sight) last.to = to / DAY;
          else stretches.push({ sight, from: from / DAY, to: to / DAY });
        });
        return { name, eye, top: block * BLOCK + TITLE + lane * LANE, stretches };
      }),
    );
  }

  protected override heightFor(): number {
    return Math.max(2, this.conditions.length) * BLOCK + AXIS - GAP;
  }

  protected draw(surface: Surface): void {
    const { lanes } = this;
    const ends = lanes.flatMap(({ stretches }) => stretches.map(({ to }) => to));
    const days = Math.max(...ends);
    const x = (day: number) => MARGIN + ((surface.width - MARGIN) * day) / days;
    for (const { name, eye, top, stretches } of lanes) {
      if (eye === "left") surface.text(name, 0, top - 9, { colour: "ink", weight: 600, size: 12 });
      surface.text(eye === "left" ? "Left" : "Right", 0, top + LANE / 2, {
        colour: eye,
        weight: 600,
      });
      for (const { sight, from, to } of stretches) {
        const [isOpen, dark] = [sight === "open", isDark(sight)];
        const box = [x(from), top + 1, x(to) - x(from) - 1, LANE - 2] as const;
        const shade = sight.startsWith("silenced") ? 1 : 0.72;
        surface.rectangle(
          ...box,
          dark
            ? { opacity: shade }
            : { colour: isOpen ? eye : "edge", opacity: isOpen ? 0.18 : 0.3 },
        );
        const lettering = {
          colour: dark ? "card" : "ink",
          align: "center",
          maxWidth: box[2] - 2,
        } as const;
        surface.text(sight, x((from + to) / 2), top + LANE / 2, lettering);
      }
    }
    // From the last day back, so that the longest label always has its room.
    let room = surface.width;
    for (const day of [...new Set([0, ...ends])].sort((a, b) => b - a)) {
      const label = day === days ? `day ${formatNumber(day)}` : formatNumber(day);
      const width = surface.measure(label);
      const left = Math.min(x(day) - width / 2, surface.width - width);
      if (left + width > room || !Number.isInteger(day === days ? 0 : day)) continue;
      surface.text(label, left, surface.height - 8);
      room = left - 8;
    }
  }

  protected override legend() {
    const key = { label: "Dark: the eye sees nothing", colour: "ink", mark: "block" as const };
    return this.lanes.some(({ stretches }) => stretches.some(({ sight }) => isDark(sight)))
      ? [key]
      : [];
  }

  protected override describe(): string {
    const sentences = this.lanes.map(({ name, eye, stretches }) => {
      const course = stretches.map(
        ({ sight, from, to }) => `${sight} for ${formatDuration((to - from) * DAY)}`,
      );
      return `${name}, ${eye} eye: ${course.slice(0, 4).join(", then ")}${course.length > 4 ? ", and so on" : ""}.`;
    });
    return sentences.join(" ");
  }

  table(): Table {
    const rows = this.lanes.flatMap(({ name, eye, stretches }) =>
      stretches.map(({ sight, from, to }) => [name, eye, from, to, sight]),
    );
    return { columns: ["condition", "eye", "from (days)", "to (days)", "sees"], rows };
  }
}
