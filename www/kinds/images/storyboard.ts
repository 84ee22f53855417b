import { property } from "lit/decorators.js";
import { asDocument, phasesOf, type Settings, withSetting } from "../../data/settings.ts";
import { type Images, type Scene, scene } from "../../engine/index.ts";
import { BUNDLED_PHOTOGRAPHS } from "../../generated/photographs.ts";
import { type Box, Plot, type Surface } from "../../ui/plots/index.ts";
import { Task } from "../../engine/task.ts";

const FRAMES = 4;
const GAP = 10;
const LABEL = 20;
/** Below this width the frames take two rows. */
const ONE_ROW = 560;
const PHOTOGRAPH = BUNDLED_PHOTOGRAPHS.indexOf("raccoon.jpg");

/** Gives the scene, with some of the phase's settings changed. */
export type Look = (changes?: Settings) => Promise<Scene>;

/** Four labelled frames, made from one phase's scene. */
export abstract class Storyboard<Frame extends { label: string }> extends Plot {
  @property({ attribute: false }) experiment?: Settings;
  @property({ attribute: false }) images?: Images;
  @property({ type: Number }) phase = 0;

  /** A frame's width over its height. */
  protected abstract readonly aspect: number;
  private readonly composition = new Task<Frame[]>(this);

  protected abstract compose(look: Look): Promise<Frame[]>;

  protected abstract drawFrame(surface: Surface, frame: Frame, box: Box): void;

  protected get frames(): Frame[] {
    return this.composition.value?.slice(0, FRAMES) ?? [];
  }

  protected override willUpdate(): void {
    const { experiment, images, phase } = this;
    if (!experiment) return;
    const look: Look = (changes) => {
      const changed = { ...phasesOf(experiment)[phase], ...changes };
      const document = withSetting(experiment, "phases", [changed]);
      return scene(asDocument(document), { photograph: images ? 0 : PHOTOGRAPH, images });
    };
    this.composition.request([experiment, images, phase], () => this.compose(look));
  }

  private boxes(width: number): Box[] {
    const columns = width < ONE_ROW ? FRAMES / 2 : FRAMES;
    const side = (width + GAP) / columns - GAP;
    const height = side / this.aspect;
    return Array.from({ length: FRAMES }, (_, index) => {
      const [column, row] = [index % columns, Math.floor(index / columns)];
      return [column * (side + GAP), LABEL + row * (LABEL + height + GAP), side, height];
    });
  }

  protected override heightFor(width: number): number {
    return Math.max(...this.boxes(width).map(([, y, , height]) => y + height + 2));
  }

  protected draw(surface: Surface): void {
    this.boxes(surface.width).forEach((box, index) => {
      const [frame, [x, y, maxWidth]] = [this.frames[index], box];
      if (frame) this.drawFrame(surface, frame, box);
      else surface.rectangle(...box, { colour: "wash" });
      surface.text(frame?.label ?? "", x, y - LABEL / 2, { size: 12, weight: 550, maxWidth });
    });
    const { error } = this.composition;
    if (error) surface.text(error, 4, 2 * LABEL, { colour: "bad", halo: true });
  }
}
