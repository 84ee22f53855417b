/** Saving a plot as a picture. It is downloaded when it is first used. */
import { download, fileName } from "../download.ts";
import type { Drawable } from "./still.ts";
import { toPng } from "./png.ts";
import { toSvg } from "./svg.ts";

export async function savePicture(
  plot: Drawable,
  type: "png" | "svg",
  width: number,
): Promise<void> {
  const file =
    type === "png"
      ? await toPng(plot, width)
      : new Blob([toSvg([plot])], { type: "image/svg+xml" });
  download(plot, fileName(plot.heading, type), file);
}
