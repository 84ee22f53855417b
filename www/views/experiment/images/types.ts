import type { ImageResult } from "../../../engine";
import type { Context, Control, Panel } from "../context";

export type ImagesContext = Context<ImageResult>;
export type ImagesPanel = Panel<ImageResult>;
export type ImagesControl = Control<ImageResult>;
