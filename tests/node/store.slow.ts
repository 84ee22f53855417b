import { describe, test } from "node:test";
import { catalogue } from "../../scripts/store/catalogue.ts";
import { expectFresh, ONE_OF_EACH } from "./store.ts";

describe("a rerun gives the stored numbers", { concurrency: 2 }, () => {
  for (const entry of catalogue.filter(({ name }) => !ONE_OF_EACH.includes(name)))
    test(entry.name, () => expectFresh(entry));
});
