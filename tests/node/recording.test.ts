import assert from "node:assert/strict";
import { test } from "node:test";
import { Recording } from "../../www/engine/recording.ts";

test("a long run's frames are thinned to a bound, and the newest stays true", () => {
  const recording = new Recording();
  const record = { series: { time: [0] }, phases: [] };
  for (let sample = 0; sample < 300; sample++) {
    const frame = new Float32Array(1 << 18).fill(sample);
    recording.append({ record, frames: [frame], time: sample, progress: 0, finished: false });
    assert.equal(recording.frames.at(-1), frame);
  }
  assert.equal(recording.frames.length, 300);
  assert.ok(recording.bytes < 52 << 20);
  recording.frames.forEach((frame, sample) =>
    assert.ok(sample - frame[0] < 8 && frame[0] <= sample),
  );
});
