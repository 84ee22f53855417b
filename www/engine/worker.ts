/** The entry point of a browser's worker. */
import { expose } from "comlink";
import { service } from "./service.ts";

expose(service);
