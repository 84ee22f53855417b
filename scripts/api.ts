/** The API as it is published. The site must have been built. */
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type * as Api from "../www/engine/index.ts";

export const api = (await import(pathToFileURL(resolve("dist/node.js")).href)) as typeof Api;
await api.ready();
