/** The entry point of a Node worker. */
import { expose } from "comlink";
import nodeEndpoint from "comlink/dist/umd/node-adapter.js";
import { parentPort } from "node:worker_threads";
import { service } from "./service.ts";

if (parentPort) expose(service, nodeEndpoint(parentPort));
