import type { ImageResult } from "../../engine/index.ts";
import type { PanelContext, Control, Panel } from "../panel.ts";

export type ImagesContext = PanelContext<ImageResult>;
export type ImagesPanel = Panel<ImageResult>;
export type ImagesControl = Control<ImageResult>;
