import assert from "node:assert/strict";
import { test } from "node:test";
import { setImmediate as settled } from "node:timers/promises";
import { deferred } from "../../www/engine/async.ts";
import { Queue } from "../../www/engine/queue.ts";

test("jobs begin in order, never more than the limit at once", async () => {
  const [queue, begun, endings] = [new Queue(2), [], [0, 1, 2, 3].map(() => deferred())];
  const add = (job) => queue.add(() => (begun.push(job), endings[job].promise));
  const answers = [0, 1, 2].map(add);
  await settled();
  assert.deepEqual(begun, [0, 1]);
  endings[1].resolve("b");
  answers.push(add(3));
  await settled();
  assert.deepEqual(begun, [0, 1, 2]);
  ["a", "b", "c", "d"].forEach((answer, job) => endings[job].resolve(answer));
  assert.deepEqual(await Promise.all(answers), ["a", "b", "c", "d"]);
});

test("a job that fails gives up its place", async () => {
  const queue = new Queue(1);
  const [failed, next] = [
    queue.add(() => Promise.reject(new Error("no"))),
    queue.add(async () => 1),
  ];
  await assert.rejects(failed, /no/);
  assert.equal(await next, 1);
});

test("draining takes up jobs that others make possible, at the full width", async () => {
  const due = ["first"];
  let [running, widest, ended] = [0, 0, 0];
  await new Queue(3).drain(() => {
    const job = due.shift();
    if (!job) return undefined;
    return async () => {
      widest = Math.max(widest, ++running);
      await settled();
      if (job === "first") due.push("a", "b", "c", "d");
      [running, ended] = [running - 1, ended + 1];
    };
  });
  assert.deepEqual({ widest, ended }, { widest: 3, ended: 5 });
});

test("draining stops asking for jobs at the first failure", async () => {
  let taken = 0;
  const take = () => (taken++, () => Promise.reject(new Error("no")));
  await assert.rejects(new Queue(2).drain(take), /no/);
  await settled();
  assert.equal(taken, 2);
});
