import { property } from "lit/decorators.js";
import type { Table } from "../../data/csv.ts";
import { define } from "../define.ts";
import { Plot } from "./plot.ts";
import { type Levels, type Raster, toPicture } from "./raster.ts";
import type { Picture, Surface } from "./surface.ts";

/** One grey picture, as wide as its container. @element */
@define("bcm-grey-image")
export class GreyImage extends Plot {
  @property({ attribute: false }) image?: Raster;
  @property({ attribute: false }) levels?: Levels;
  /** Width over height until the picture arrives, so that the page does not jump. */
  @property({ type: Number }) aspect = 4 / 3;

  private cache?: { image: Raster; levels: string; picture: Picture };

  protected override heightFor(width: number): number {
    return width / (this.image ? this.image.width / this.image.height : this.aspect);
  }

  protected draw(surface: Surface): void {
    const box = [0, 0, surface.width, surface.height] as const;
    const { image } = this;
    if (!image) {
      surface.rectangle(...box, { colour: "wash" });
      return;
    }
    const levels = String(this.levels);
    if (this.cache?.image !== image || this.cache.levels !== levels) {
      this.cache = { image, levels, picture: toPicture(image, this.levels) };
    }
    surface.picture(this.cache.picture, box);
  }

  protected override describe(): string {
    const { image } = this;
    return image ? `A grey picture of ${image.width} by ${image.height} pixels.` : "Loading.";
  }

  table(): Table {
    const { width = 1, values = [] } = this.image ?? {};
    const rows = Array.from(values, (value, i) => [Math.floor(i / width), i % width, value]);
    return { columns: ["row", "column", "value"], rows };
  }
}
