"""The benchmark's peer: the default deficit (20 neurons, 722 inputs) in ANNarchy, on one thread.

Prints JSON with its steps per second. Compiling and preparing the images are not timed.
Run it through peer.ts, which installs ANNarchy.
"""

import argparse
import contextlib
import json
import sys
import time
from importlib.metadata import version
from pathlib import Path

import numpy as np
from PIL import Image
from scipy.ndimage import gaussian_filter

with contextlib.redirect_stdout(sys.stderr):
    import ANNarchy as ann

NEURONS, SIDE, HOLD = 20, 19, 5
INPUTS = 2 * SIDE * SIDE
DT, ETA, TAU, CEILING, NOISE, BLUR = 0.2, 2e-6, 900.0, 50.0, 0.1, 2.5
# With single precision and a dense matrix, the fastest of the configurations tried.
COMPILER_FLAGS = "-march=native -O3 -ffast-math"
BLOCK = 3000  # Steps between orthogonalisations: 10 minutes.


def patches_of(photograph, blur):
    """Every patch of one eye's retinal output, as a view indexed by row and column."""
    scene = gaussian_filter(photograph, blur, truncate=3) if blur else photograph
    scene = (scene - scene.mean()) / scene.std()
    centre, surround = (gaussian_filter(scene, sigma, radius=15) for sigma in (1, 3))
    output = (centre - surround)[15:-15, 15:-15]
    output = (output - output.mean()) / output.std()
    return np.lib.stride_tricks.sliding_window_view(output, (SIDE, SIDE))


def draw_block(scenes, random):
    """One block's patches, a row each: the left eye's, then the right eye's."""
    chosen = random.integers(len(scenes), size=BLOCK // HOLD)
    block = np.empty((len(chosen), 2, SIDE, SIDE))
    for index, eyes in enumerate(scenes):
        slots = np.flatnonzero(chosen == index)
        rows, columns = (random.integers(size, size=len(slots)) for size in eyes[0].shape[:2])
        for eye, patches in enumerate(eyes):
            block[slots, eye] = patches[rows, columns]
    return block.reshape(len(chosen), INPUTS)


def orthogonalize(weights):
    """Gram-Schmidt in neuron order, without rescaling."""
    q, r = np.linalg.qr(weights.T)
    return (q * np.diag(r)).T


def build(directory, random):
    # ANNarchy's clock ticks once a step, so dt goes into the constants.
    network = ann.Network(dt=1.0, seed=1)
    network.config(num_threads=1, suppress_warnings=True, dtype=ann.float32)
    retina = network.create(ann.TimedArray(rates=np.zeros((BLOCK // HOLD, INPUTS)), schedule=HOLD))
    # A cortical cell answers the input of the step before, so that is the one it learns from.
    relay = network.create(
        INPUTS, ann.Neuron(equations=["answered = r", f"r = sum(exc) + Normal(0.0, {NOISE})"])
    )
    # The rule's factor is computed once for each neuron, leaving a multiply-add for each synapse.
    cortex = network.create(
        NEURONS,
        ann.Neuron(
            parameters={"rate": DT * ETA, "forgetting": DT / TAU},
            equations=f"""
            r = {CEILING} * tanh(pos(sum(ff)) / {CEILING})
            phi = rate * r * (r - theta)
            theta += forgetting * (r * r - theta)
            """
        ),
    )
    cortex.theta = random.uniform(0.1, 0.2, NEURONS)
    network.connect(retina, relay, "exc").one_to_one(1.0)
    rule = ann.Synapse(equations="w += post.phi * pre.answered")
    synapses = network.connect(relay, cortex, "ff", rule)
    synapses.all_to_all(ann.Uniform(-0.05, 0.05), storage_format="dense")
    network.compile(directory=directory, silent=True, compiler_flags=COMPILER_FLAGS)
    return network, retina, cortex, synapses


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("directory", help="where ANNarchy keeps its compiled network")
    parser.add_argument("--steps", type=int, default=150_000)
    options = parser.parse_args()

    files = sorted((Path(__file__).parent.parent / "images").glob("*.jpg"))
    photographs = [np.asarray(Image.open(file), dtype=float) for file in files]
    scenes = [(patches_of(each, BLUR), patches_of(each, 0)) for each in photographs]
    random = np.random.default_rng(1)
    network, retina, cortex, synapses = build(options.directory, random)

    blocks = max(1, options.steps // BLOCK)
    simulating = 0.0
    start = time.perf_counter()
    for _ in range(blocks):
        retina.update(draw_block(scenes, random))
        block_start = time.perf_counter()
        network.simulate(BLOCK)
        simulating += time.perf_counter() - block_start
        synapses.w = orthogonalize(np.array(synapses.w)).tolist()
    elapsed = time.perf_counter() - start

    left, right = np.split(np.array(synapses.w), 2, axis=1)
    return {
        "version": version("ANNarchy"),
        "steps": blocks * BLOCK,
        "steps_per_second": blocks * BLOCK / elapsed,
        # Leaves out drawing the patches and orthogonalising, which Python does.
        "kernel_steps_per_second": blocks * BLOCK / simulating,
        # Evidence that it learns: over a long run, the blurred left eye's weights fall behind.
        "mean_theta": float(np.mean(cortex.theta)),
        "weight_norm_left": float(np.linalg.norm(left, axis=1).mean()),
        "weight_norm_right": float(np.linalg.norm(right, axis=1).mean()),
    }


if __name__ == "__main__":
    with contextlib.redirect_stdout(sys.stderr):
        report = main()
    print(json.dumps(report))
