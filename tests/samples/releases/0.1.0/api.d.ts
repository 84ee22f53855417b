export type Engine = "fast" | "exact";
/**
 * How weights change: Δw = dt · eta · (a·x + b·w), where each rule has its own a and b.
 */
export type Rule = "bcm" | "law-cooper" | "intrator-cooper" | "hebb" | "oja" | "bcm-oja";
export type Photoreceptors = "contrast" | "log";
export type OdiDefinition = "shared-grating" | "own-best";
export type TaperedSetting = "left.blur" | "left.contrast" | "left.noise" | "right.blur" | "right.contrast" | "right.noise" | "schedule.hours_per_day" | "schedule.days_per_week";
export type Source = "patterns" | "laplace" | "gaussian" | "shared-laplace";
export type Experiment = ImageExperiment | TwoInputExperiment | NetworkExperiment;
export interface Inspection {
	left: Tuning;
	right: Tuning;
	outputs: Distribution;
}
/**
 * One eye's tuning curves, and the indices that sum them up.
 */
export interface Tuning {
	/**
	 * The gratings' orientations in degrees; 0 has vertical stripes.
	 */
	orientations: number[];
	/**
	 * The best response over all frequencies, at each orientation.
	 */
	by_orientation: number[];
	/**
	 * The gratings' spatial frequencies, in radians per pixel.
	 */
	frequencies: number[];
	/**
	 * The best response over all orientations, at each frequency.
	 */
	by_frequency: number[];
	/**
	 * 0 when all orientations are alike; 1 when only one gives a response.
	 */
	orientation_index: number;
	/**
	 * The frequency with the best response, in radians per pixel.
	 */
	preferred_frequency: number;
	/**
	 * The response-weighted mean of (ln k − ln k*)², where k* is the preferred frequency.
	 */
	frequency_spread: number;
}
/**
 * A histogram, beside the Gaussian of the same mean and standard deviation.
 */
export interface Distribution {
	/**
	 * The bins' edges: one more than there are bins.
	 */
	edges: number[];
	/**
	 * The probability density in each bin.
	 */
	density: number[];
	/**
	 * The Gaussian's density at the middle of each bin.
	 */
	gaussian: number[];
	mean: number;
	sd: number;
}
/**
 * A sweep's grid.
 */
export interface SweepPlan {
	/**
	 * The release of BCM Lab.
	 */
	version: string;
	/**
	 * The values along each axis.
	 */
	values: number[][];
	/**
	 * From coarse to fine: the corners first, then ever closer points between them.
	 */
	points: SweepPoint[];
}
export interface SweepPoint {
	/**
	 * The point's position along each axis.
	 */
	indices: number[];
	/**
	 * How fine a grid the point first belongs to: 0 for a corner.
	 */
	level: number;
}
/**
 * Neurons that learn from photographs through two eyes.
 */
export interface ImageExperiment {
	/**
	 * The version of this document's format.
	 */
	format: number;
	kind: "images";
	/**
	 * Decides every random draw: the same document gives the same numbers.
	 */
	seed: number;
	/**
	 * How many neurons learn side by side from the same inputs; with `start`, as many as it has.
	 */
	neurons: number;
	engine: Engine;
	model: Model;
	retina: Retina;
	measure: Measure;
	/**
	 * What happens, in order; two simulated years at most.
	 *
	 * @minItems 1
	 * @maxItems 64
	 */
	phases: Phase[];
	/**
	 * Begin from these weights and thresholds instead of random ones.
	 */
	start?: State | null;
	sweep?: Sweep | null;
}
/**
 * The neuron and its plasticity.
 */
export interface Model {
	rule: Rule;
	/**
	 * How fast weights change. Far above the default they oscillate, then run away.
	 */
	eta: number;
	/**
	 * The time over which the threshold θ averages the squared output.
	 */
	tau: number;
	/**
	 * The lowest output. 0 means that activity never falls below the spontaneous level.
	 */
	floor: number;
	/**
	 * The highest output.
	 */
	ceiling: number;
	/**
	 * How long one image patch stays. Noise is new at every step.
	 */
	hold: number;
	/**
	 * Weights start uniform between minus and plus this. Only the first phase's value is used.
	 */
	initial_weight: number;
	/**
	 * Keep the neurons different: every 10 min, each loses its projection on the earlier ones.
	 */
	orthogonalize: boolean;
}
/**
 * The retina, which is the same in both eyes and in every phase.
 */
export interface Retina {
	photoreceptors: Photoreceptors;
	/**
	 * The side of the square patch that a neuron sees through each eye.
	 */
	field_size: number;
}
/**
 * How the neurons are tested with gratings. It has no effect on learning.
 */
export interface Measure {
	odi: OdiDefinition;
	/**
	 * Standard deviation of a blur on the test gratings, for both eyes.
	 */
	grating_blur: number;
}
/**
 * A stretch of time under one set of conditions. Only weights and θ carry over to the next.
 */
export interface Phase {
	/**
	 * The label on plots; "phase N" if left out.
	 */
	name: string;
	/**
	 * How long the phase lasts, in simulated time.
	 */
	duration: number;
	left: Eye;
	right: Eye;
	model: Model;
	jitter?: Jitter | null;
	mask?: Mask | null;
	schedule?: Schedule | null;
	/**
	 * Settings that change across the phase.
	 *
	 * @maxItems 8
	 */
	taper?: Taper[];
	until?: Until | null;
	/**
	 * How many times the neurons are measured, evenly across the duration.
	 */
	samples: number;
}
/**
 * What one eye sees during a phase.
 */
export interface Eye {
	/**
	 * Standard deviation of the optical blur. 0 is sharp; 2.5 causes amblyopia.
	 */
	blur: number;
	/**
	 * Gain on the retinal signal. 1 is normal vision; 0 is a patch, which leaves only noise.
	 */
	contrast: number;
	/**
	 * Standard deviation of the noise added to each input; the retinal signal's is 1.
	 */
	noise: number;
}
/**
 * A squint: the right eye's patch is moved by a normally distributed offset.
 */
export interface Jitter {
	/**
	 * Mean sideways offset. Beyond the field size, the eyes see different things.
	 */
	mean_columns: number;
	/**
	 * Standard deviation of the sideways offset.
	 */
	sd_columns: number;
	/**
	 * Mean downward offset.
	 */
	mean_rows: number;
	/**
	 * Standard deviation of the downward offset.
	 */
	sd_rows: number;
}
/**
 * Complementary masks: each eye sees the parts of the scene that the other does not.
 */
export interface Mask {
	/**
	 * Softness of the masks' edges. At 10 the eyes are nearly independent; at 90 they mostly overlap.
	 */
	width: number;
	/**
	 * How many discs make a mask. Without it, discs are added until half the image is covered.
	 */
	circles?: number | null;
}
/**
 * Part-time wear. Outside these hours both eyes are normal and unmasked; jitter stays.
 */
export interface Schedule {
	/**
	 * The phase's eyes and masks apply for this long at the start of each day.
	 */
	hours_per_day: number;
	/**
	 * They apply on this many days at the start of each week.
	 */
	days_per_week: number;
}
/**
 * One setting, moving from its value in the phase to another at the phase's end.
 */
export interface Taper {
	setting: TaperedSetting;
	/**
	 * Its last value, within the setting's own limits.
	 */
	to: number;
	/**
	 * Change in this many equal stages, the first and last values among them. Without it, a ramp.
	 */
	steps?: number | null;
}
/**
 * Ends the phase early, at the first sample that meets any of these conditions.
 */
export interface Until {
	/**
	 * End when the mean ODI is at or below this. 0.1 stops a treatment at balance.
	 */
	odi_below?: number | null;
	/**
	 * End when the mean ODI is at or above this.
	 */
	odi_above?: number | null;
	/**
	 * End when at least this share of the neurons is binocular.
	 */
	binocular_above?: number | null;
	stable?: Stable | null;
}
/**
 * End when each eye's mean response has stopped changing.
 */
export interface Stable {
	/**
	 * How far each eye's mean response may range, as a share of the stronger eye's.
	 */
	within: number;
	/**
	 * For how long it must stay in that range.
	 */
	over: number;
}
/**
 * Everything that the neurons have learnt.
 */
export interface State {
	/**
	 * A row for each neuron: the left eye's field row by row, then the right eye's.
	 *
	 * @minItems 1
	 * @maxItems 200
	 */
	weights: number[][];
	/**
	 * Each neuron's threshold θ.
	 */
	theta: number[];
}
/**
 * Runs the experiment at every point of a grid of one or two settings.
 */
export interface Sweep {
	/**
	 * The grid's axes; 2,500 points at most.
	 *
	 * @minItems 1
	 * @maxItems 2
	 */
	axes: Axis[];
	/**
	 * Independent runs at each point, with the seeds `seed`, `seed` + 1, and so on.
	 */
	repeats: number;
}
/**
 * One setting and its values: either `values`, or `from`, `to` and `points`.
 */
export interface Axis {
	/**
	 * The path of a numeric setting, such as `phases[1].right.noise`.
	 */
	setting: string;
	/**
	 * Other settings that take the same values, such as the other eye's noise.
	 *
	 * @maxItems 128
	 */
	also?: string[];
	/**
	 * The values, listed; times in seconds.
	 *
	 * @minItems 1
	 * @maxItems 2500
	 */
	values?: number[] | null;
	/**
	 * The first of evenly spaced values.
	 */
	from?: number | null;
	/**
	 * The last of evenly spaced values.
	 */
	to?: number | null;
	/**
	 * How many evenly spaced values.
	 */
	points?: number | null;
}
/**
 * Enough to tell whether two results came from the same photograph.
 */
export interface PhotographId {
	name: string;
	width: number;
	height: number;
	/**
	 * A 64-bit checksum of the grey pixels, in hexadecimal.
	 */
	checksum: string;
}
/**
 * Columns of equal length, with one entry for each sample.
 */
export interface ImageSeries {
	/**
	 * Items: Seconds since the experiment began.
	 */
	time: number[];
	/**
	 * Items: The position of the phase, from 0. A sample at a phase's end belongs to that phase.
	 */
	phase: number[];
	/**
	 * Items: Seconds of this phase so far that fell within its scheduled hours.
	 */
	scheduled_time: number[];
	odi: number[][];
	response_left: number[][];
	response_right: number[][];
	theta: number[][];
	summary: Summary[];
}
/**
 * Means over the neurons, with their 95% intervals.
 */
export interface Summary {
	odi: Interval;
	absolute_odi: Interval;
	binocular: Interval;
	response_left: Interval;
	response_right: Interval;
	theta: Interval;
}
/**
 * A mean with its 95% interval. A single value has no interval: `low` and `high` equal it.
 */
export interface Interval {
	mean: number;
	low: number;
	high: number;
}
/**
 * The neurons at the end of a phase.
 */
export interface ImagePhaseEnd {
	name: string;
	/**
	 * When the phase began, in seconds.
	 */
	start: number;
	/**
	 * When it ended: before its duration was up, if `until` was met.
	 */
	end: number;
	/**
	 * For each neuron, (right − left) / (right + left).
	 */
	odi: number[];
	/**
	 * For each neuron, its response to a grating through the left eye.
	 */
	response_left: number[];
	/**
	 * For each neuron, its response to a grating through the right eye.
	 */
	response_right: number[];
	/**
	 * For each neuron, its threshold θ.
	 */
	theta: number[];
	summary: Summary;
	/**
	 * For each neuron, how much its ODI fell over the phase, per day.
	 */
	recovery_rate: number[];
}
/**
 * When and why a run could not go on.
 */
export interface Runaway {
	/**
	 * The position of the phase, from 0.
	 */
	phase: number;
	time: number;
	message: string;
}
/**
 * Neurons with only two inputs, so that inputs and weights can be drawn on one plane.
 */
export interface TwoInputExperiment {
	/**
	 * The version of this document's format.
	 */
	format: number;
	kind: "two-inputs";
	/**
	 * Decides every random draw: the same document gives the same numbers.
	 */
	seed: number;
	/**
	 * How many neurons learn, each alone, from the same inputs; with `start`, as many as it has.
	 */
	neurons: number;
	model: TwoInputModel;
	inputs: Environment;
	/**
	 * What happens, in order.
	 *
	 * @minItems 1
	 * @maxItems 64
	 */
	phases: TwoInputPhase[];
	/**
	 * Begin from these weights instead of random ones between 0 and 1.
	 */
	start?: TwoInputState | null;
	sweep?: Sweep | null;
}
/**
 * A neuron with two inputs, and its plasticity.
 */
export interface TwoInputModel {
	rule: Rule;
	/**
	 * How fast weights change. When they outpace the threshold they oscillate, then run away.
	 */
	eta: number;
	/**
	 * The time over which the threshold θ averages the squared output.
	 */
	tau: number;
	/**
	 * The lowest output. 0 means that activity never falls below the spontaneous level.
	 */
	floor: number;
	/**
	 * The highest output.
	 */
	ceiling: number;
}
/**
 * Where the two inputs come from. A new pair is drawn at every step.
 */
export interface Environment {
	source: Source;
	/**
	 * The scale of a Laplace source. Any random source has a standard deviation of √2 × this.
	 */
	scale: number;
	/**
	 * The [left, right] pairs that the source `patterns` chooses among.
	 *
	 * @minItems 1
	 * @maxItems 8
	 */
	patterns: number[][];
}
/**
 * A stretch of steps under one set of conditions. Only weights and θ carry over to the next.
 */
export interface TwoInputPhase {
	/**
	 * The label on plots; "phase N" if left out.
	 */
	name: string;
	/**
	 * How long the phase lasts.
	 */
	duration: number;
	left: TwoInputEye;
	right: TwoInputEye;
	model: TwoInputModel;
	/**
	 * How many times the neurons are measured, evenly across the duration.
	 */
	samples: number;
}
/**
 * What happens to one input on its way to the neuron.
 */
export interface TwoInputEye {
	/**
	 * Gain on the source. 1 is an open eye; 0 is a closed one, which leaves only noise.
	 */
	contrast: number;
	/**
	 * Standard deviation of the Gaussian noise added to the input.
	 */
	noise: number;
}
/**
 * Everything that neurons with two inputs have learnt.
 */
export interface TwoInputState {
	/**
	 * A [left, right] pair for each neuron.
	 *
	 * @minItems 1
	 * @maxItems 200
	 */
	weights: number[][];
	/**
	 * Each neuron's threshold θ; 0.1 if left out.
	 */
	theta: number[];
}
/**
 * Columns of equal length, with one entry for each sample.
 */
export interface TwoInputSeries {
	/**
	 * Items: Steps since the experiment began.
	 */
	time: number[];
	/**
	 * Items: The position of the phase, from 0. A sample at a phase's end belongs to that phase.
	 */
	phase: number[];
	weights: number[][][];
	theta: number[][];
	/**
	 * Items: The mean over the neurons of the left input's weight.
	 */
	mean_weight_left: number[];
	/**
	 * Items: The mean over the neurons of the right input's weight.
	 */
	mean_weight_right: number[];
}
/**
 * The neurons averaged over the last tenth of a phase, which smooths out their jiggling.
 */
export interface TwoInputPhaseEnd {
	name: string;
	/**
	 * The step at which the phase began.
	 */
	start: number;
	/**
	 * The step at which it ended.
	 */
	end: number;
	/**
	 * A [left, right] pair for each neuron.
	 */
	weights: number[][];
	/**
	 * Each neuron's threshold θ.
	 */
	theta: number[];
	/**
	 * The mean over the neurons of the left input's weight.
	 */
	mean_weight_left: number;
	/**
	 * The mean over the neurons of the right input's weight.
	 */
	mean_weight_right: number;
}
/**
 * Two eyes' sensory cells feed cortical cells, which feed each other and one motor cell.
 */
export interface NetworkExperiment {
	/**
	 * The version of this document's format.
	 */
	format: number;
	kind: "network";
	/**
	 * Decides every random draw: the same document gives the same numbers.
	 */
	seed: number;
	/**
	 * How many cortical cells there are, and how many sensory cells in each eye.
	 */
	neurons: number;
	model: NetworkModel;
	inputs: Stimulus;
	/**
	 * What happens, in order.
	 *
	 * @minItems 1
	 * @maxItems 64
	 */
	phases: NetworkPhase[];
	sweep?: Sweep | null;
}
/**
 * The network's cells and their plasticity.
 */
export interface NetworkModel {
	rule: Rule;
	/**
	 * How fast weights change. Near 0 it stands for adulthood.
	 */
	eta: number;
	/**
	 * The time over which the threshold θ averages.
	 */
	tau: number;
	/**
	 * The threshold follows the output raised to this power.
	 */
	threshold_power: number;
	/**
	 * Standard deviation of the noise in every cell's drive.
	 */
	fluctuation: number;
	/**
	 * Every weight starts at this. Only the first phase's value is used.
	 */
	initial_weight: number;
}
/**
 * What the network looks at: a Gaussian number for each sensory cell, the same in both eyes.
 */
export interface Stimulus {
	/**
	 * The mean of each input.
	 */
	mean: number;
	/**
	 * The standard deviation of each input.
	 */
	sd: number;
	/**
	 * How long one draw of the inputs stays.
	 */
	hold: number;
}
/**
 * A stretch of steps under one set of conditions. Weights, θ and activity carry over to the next.
 */
export interface NetworkPhase {
	/**
	 * The label on plots; "phase N" if left out.
	 */
	name: string;
	/**
	 * How long the phase lasts.
	 */
	duration: number;
	left: NetworkEye;
	right: NetworkEye;
	model: NetworkModel;
	/**
	 * How many times the network is measured, evenly across the duration.
	 */
	samples: number;
}
/**
 * One eye's sensory cells.
 */
export interface NetworkEye {
	/**
	 * Gain on the input. 1 is an open eye; 0 is a closed one.
	 */
	contrast: number;
	/**
	 * Added to each sensory cell's drive. Below 0 it makes a weak eye.
	 */
	bias: number;
}
/**
 * Columns of equal length, with one entry for each sample.
 */
export interface NetworkSeries {
	/**
	 * Items: Steps since the experiment began.
	 */
	time: number[];
	/**
	 * Items: The position of the phase, from 0. A sample at a phase's end belongs to that phase.
	 */
	phase: number[];
	/**
	 * Items: The mean weight from the left eye's cells to the cortex.
	 */
	mean_weight_left: number[];
	/**
	 * Items: The mean weight from the right eye's cells to the cortex.
	 */
	mean_weight_right: number[];
	theta: number[][];
	activity_left: number[][];
	activity_right: number[][];
	activity_cortex: number[][];
	/**
	 * Items: The motor cell's output.
	 */
	activity_motor: number[];
}
/**
 * The network at the end of a phase.
 */
export interface NetworkPhaseEnd {
	name: string;
	/**
	 * The step at which the phase began.
	 */
	start: number;
	/**
	 * The step at which it ended.
	 */
	end: number;
	/**
	 * The mean weight from the left eye's cells to the cortex.
	 */
	mean_weight_left: number;
	/**
	 * The mean weight from the right eye's cells to the cortex.
	 */
	mean_weight_right: number;
	/**
	 * Each cortical cell's threshold θ.
	 */
	theta: number[];
}
/**
 * The cells are in this order: the left eye's n, the right eye's n, n cortical, one motor.
 */
export interface Network {
	/**
	 * A row for each cortical cell and then the motor cell: its weights from the left eye's
	 * cells, the right eye's and the cortical ones. A connection that does not exist is 0.
	 */
	weights: number[][];
	/**
	 * The threshold θ for each of those rows.
	 */
	theta: number[];
	/**
	 * Every cell's latest output: the left eye's, the right eye's, the cortical, the motor.
	 */
	activity: number[];
}
/**
 * A finished run.
 */
export interface ImageResult {
	format: number;
	/**
	 * The release of BCM Lab. One release gives the same numbers for one document.
	 */
	version: string;
	experiment: ImageExperiment;
	/**
	 * The photographs, in order; none for an experiment that uses none.
	 */
	images: PhotographId[];
	series: ImageSeries;
	/**
	 * The phases that have ended.
	 */
	phases: ImagePhaseEnd[];
	/**
	 * Present if the weights ran away, which ends a run in mid-phase.
	 */
	runaway?: Runaway | null;
	state: State;
}
/**
 * A finished run.
 */
export interface TwoInputResult {
	format: number;
	/**
	 * The release of BCM Lab. One release gives the same numbers for one document.
	 */
	version: string;
	experiment: TwoInputExperiment;
	/**
	 * The photographs, in order; none for an experiment that uses none.
	 */
	images: PhotographId[];
	series: TwoInputSeries;
	/**
	 * The phases that have ended.
	 */
	phases: TwoInputPhaseEnd[];
	/**
	 * Present if the weights ran away, which ends a run in mid-phase.
	 */
	runaway?: Runaway | null;
	state: TwoInputState;
}
/**
 * A finished run.
 */
export interface NetworkResult {
	format: number;
	/**
	 * The release of BCM Lab. One release gives the same numbers for one document.
	 */
	version: string;
	experiment: NetworkExperiment;
	/**
	 * The photographs, in order; none for an experiment that uses none.
	 */
	images: PhotographId[];
	series: NetworkSeries;
	/**
	 * The phases that have ended.
	 */
	phases: NetworkPhaseEnd[];
	/**
	 * Present if the weights ran away, which ends a run in mid-phase.
	 */
	runaway?: Runaway | null;
	state: Network;
}
type Engine$1 = "fast" | "exact";
type Rule$1 = "bcm" | "law-cooper" | "intrator-cooper" | "hebb" | "oja" | "bcm-oja";
type Photoreceptors$1 = "contrast" | "log";
type OdiDefinition$1 = "shared-grating" | "own-best";
type TaperedSetting$1 = "left.blur" | "left.contrast" | "left.noise" | "right.blur" | "right.contrast" | "right.noise" | "schedule.hours_per_day" | "schedule.days_per_week";
type Kind = "images" | "two-inputs" | "network";
type Source$1 = "patterns" | "laplace" | "gaussian" | "shared-laplace";
export type ExperimentDocument = ImageExperiment$1 | TwoInputExperiment$1 | NetworkExperiment$1;
interface ImageExperiment$1 {
	/**
	 * The version of this document's format.
	 */
	format?: number;
	kind?: "images";
	/**
	 * Decides every random draw: the same document gives the same numbers.
	 */
	seed?: number;
	/**
	 * How many neurons learn side by side from the same inputs; with `start`, as many as it has.
	 */
	neurons?: number;
	engine?: Engine$1;
	model?: Model$1;
	retina?: Retina$1;
	measure?: Measure$1;
	/**
	 * What happens, in order; two simulated years at most.
	 *
	 * @minItems 1
	 * @maxItems 64
	 */
	phases: Phase$1[];
	/**
	 * Begin from these weights and thresholds instead of random ones.
	 */
	start?: State$1 | null;
	sweep?: Sweep$1 | null;
}
interface Model$1 {
	rule?: Rule$1;
	/**
	 * How fast weights change. Far above the default they oscillate, then run away.
	 */
	eta?: number;
	/**
	 * The time over which the threshold θ averages the squared output.
	 */
	tau?: number | string;
	/**
	 * The lowest output. 0 means that activity never falls below the spontaneous level.
	 */
	floor?: number;
	/**
	 * The highest output.
	 */
	ceiling?: number;
	/**
	 * How long one image patch stays. Noise is new at every step.
	 */
	hold?: number;
	/**
	 * Weights start uniform between minus and plus this. Only the first phase's value is used.
	 */
	initial_weight?: number;
	/**
	 * Keep the neurons different: every 10 min, each loses its projection on the earlier ones.
	 */
	orthogonalize?: boolean;
}
interface Retina$1 {
	photoreceptors?: Photoreceptors$1;
	/**
	 * The side of the square patch that a neuron sees through each eye.
	 */
	field_size?: number;
}
interface Measure$1 {
	odi?: OdiDefinition$1;
	/**
	 * Standard deviation of a blur on the test gratings, for both eyes.
	 */
	grating_blur?: number;
}
interface Phase$1 {
	/**
	 * The label on plots; "phase N" if left out.
	 */
	name?: string;
	/**
	 * How long the phase lasts, in simulated time.
	 */
	duration: number | string;
	left?: Eye$1;
	right?: Eye$1;
	model?: Model$1;
	jitter?: Jitter$1 | null;
	mask?: Mask$1 | null;
	schedule?: Schedule$1 | null;
	/**
	 * Settings that change across the phase.
	 *
	 * @maxItems 8
	 */
	taper?: Taper$1[];
	until?: Until$1 | null;
	/**
	 * How many times the neurons are measured, evenly across the duration.
	 */
	samples?: number;
}
interface Eye$1 {
	/**
	 * Standard deviation of the optical blur. 0 is sharp; 2.5 causes amblyopia.
	 */
	blur?: number;
	/**
	 * Gain on the retinal signal. 1 is normal vision; 0 is a patch, which leaves only noise.
	 */
	contrast?: number;
	/**
	 * Standard deviation of the noise added to each input; the retinal signal's is 1.
	 */
	noise?: number;
}
interface Jitter$1 {
	/**
	 * Mean sideways offset. Beyond the field size, the eyes see different things.
	 */
	mean_columns?: number;
	/**
	 * Standard deviation of the sideways offset.
	 */
	sd_columns?: number;
	/**
	 * Mean downward offset.
	 */
	mean_rows?: number;
	/**
	 * Standard deviation of the downward offset.
	 */
	sd_rows?: number;
}
interface Mask$1 {
	/**
	 * Softness of the masks' edges. At 10 the eyes are nearly independent; at 90 they mostly overlap.
	 */
	width?: number;
	/**
	 * How many discs make a mask. Without it, discs are added until half the image is covered.
	 */
	circles?: number | null;
}
interface Schedule$1 {
	/**
	 * The phase's eyes and masks apply for this long at the start of each day.
	 */
	hours_per_day?: number;
	/**
	 * They apply on this many days at the start of each week.
	 */
	days_per_week?: number;
}
interface Taper$1 {
	setting: TaperedSetting$1;
	/**
	 * Its last value, within the setting's own limits.
	 */
	to: number;
	/**
	 * Change in this many equal stages, the first and last values among them. Without it, a ramp.
	 */
	steps?: number | null;
}
interface Until$1 {
	/**
	 * End when the mean ODI is at or below this. 0.1 stops a treatment at balance.
	 */
	odi_below?: number | null;
	/**
	 * End when the mean ODI is at or above this.
	 */
	odi_above?: number | null;
	/**
	 * End when at least this share of the neurons is binocular.
	 */
	binocular_above?: number | null;
	stable?: Stable$1 | null;
}
interface Stable$1 {
	/**
	 * How far each eye's mean response may range, as a share of the stronger eye's.
	 */
	within?: number;
	/**
	 * For how long it must stay in that range.
	 */
	over?: number | string;
}
interface State$1 {
	/**
	 * A row for each neuron: the left eye's field row by row, then the right eye's.
	 *
	 * @minItems 1
	 * @maxItems 200
	 */
	weights: number[][];
	/**
	 * Each neuron's threshold θ.
	 */
	theta: number[];
}
interface Sweep$1 {
	/**
	 * The grid's axes; 2,500 points at most.
	 *
	 * @minItems 1
	 * @maxItems 2
	 */
	axes: Axis$1[];
	/**
	 * Independent runs at each point, with the seeds `seed`, `seed` + 1, and so on.
	 */
	repeats?: number;
}
interface Axis$1 {
	/**
	 * The path of a numeric setting, such as `phases[1].right.noise`.
	 */
	setting: string;
	/**
	 * Other settings that take the same values, such as the other eye's noise.
	 *
	 * @maxItems 128
	 */
	also?: string[];
	/**
	 * The values, listed; times in seconds.
	 *
	 * @minItems 1
	 * @maxItems 2500
	 */
	values?: number[] | null;
	/**
	 * The first of evenly spaced values.
	 */
	from?: number | null;
	/**
	 * The last of evenly spaced values.
	 */
	to?: number | null;
	/**
	 * How many evenly spaced values.
	 */
	points?: number | null;
}
interface TwoInputExperiment$1 {
	/**
	 * The version of this document's format.
	 */
	format?: number;
	kind: "two-inputs";
	/**
	 * Decides every random draw: the same document gives the same numbers.
	 */
	seed?: number;
	/**
	 * How many neurons learn, each alone, from the same inputs; with `start`, as many as it has.
	 */
	neurons?: number;
	model?: TwoInputModel$1;
	inputs?: Environment$1;
	/**
	 * What happens, in order.
	 *
	 * @minItems 1
	 * @maxItems 64
	 */
	phases: TwoInputPhase$1[];
	/**
	 * Begin from these weights instead of random ones between 0 and 1.
	 */
	start?: TwoInputState$1 | null;
	sweep?: Sweep$1 | null;
}
interface TwoInputModel$1 {
	rule?: Rule$1;
	/**
	 * How fast weights change. When they outpace the threshold they oscillate, then run away.
	 */
	eta?: number;
	/**
	 * The time over which the threshold θ averages the squared output.
	 */
	tau?: number | string;
	/**
	 * The lowest output. 0 means that activity never falls below the spontaneous level.
	 */
	floor?: number;
	/**
	 * The highest output.
	 */
	ceiling?: number;
}
interface Environment$1 {
	source?: Source$1;
	/**
	 * The scale of a Laplace source. Any random source has a standard deviation of √2 × this.
	 */
	scale?: number;
	/**
	 * The [left, right] pairs that the source `patterns` chooses among.
	 *
	 * @minItems 1
	 * @maxItems 8
	 */
	patterns?: number[][];
}
interface TwoInputPhase$1 {
	/**
	 * The label on plots; "phase N" if left out.
	 */
	name?: string;
	/**
	 * How long the phase lasts.
	 */
	duration: number | string;
	left?: TwoInputEye$1;
	right?: TwoInputEye$1;
	model?: TwoInputModel$1;
	/**
	 * How many times the neurons are measured, evenly across the duration.
	 */
	samples?: number;
}
interface TwoInputEye$1 {
	/**
	 * Gain on the source. 1 is an open eye; 0 is a closed one, which leaves only noise.
	 */
	contrast?: number;
	/**
	 * Standard deviation of the Gaussian noise added to the input.
	 */
	noise?: number;
}
interface TwoInputState$1 {
	/**
	 * A [left, right] pair for each neuron.
	 *
	 * @minItems 1
	 * @maxItems 200
	 */
	weights: number[][];
	/**
	 * Each neuron's threshold θ; 0.1 if left out.
	 */
	theta?: number[];
}
interface NetworkExperiment$1 {
	/**
	 * The version of this document's format.
	 */
	format?: number;
	kind: "network";
	/**
	 * Decides every random draw: the same document gives the same numbers.
	 */
	seed?: number;
	/**
	 * How many cortical cells there are, and how many sensory cells in each eye.
	 */
	neurons?: number;
	model?: NetworkModel$1;
	inputs?: Stimulus$1;
	/**
	 * What happens, in order.
	 *
	 * @minItems 1
	 * @maxItems 64
	 */
	phases: NetworkPhase$1[];
	sweep?: Sweep$1 | null;
}
interface NetworkModel$1 {
	rule?: Rule$1;
	/**
	 * How fast weights change. Near 0 it stands for adulthood.
	 */
	eta?: number;
	/**
	 * The time over which the threshold θ averages.
	 */
	tau?: number | string;
	/**
	 * The threshold follows the output raised to this power.
	 */
	threshold_power?: number;
	/**
	 * Standard deviation of the noise in every cell's drive.
	 */
	fluctuation?: number;
	/**
	 * Every weight starts at this. Only the first phase's value is used.
	 */
	initial_weight?: number;
}
interface Stimulus$1 {
	/**
	 * The mean of each input.
	 */
	mean?: number;
	/**
	 * The standard deviation of each input.
	 */
	sd?: number;
	/**
	 * How long one draw of the inputs stays.
	 */
	hold?: number;
}
interface NetworkPhase$1 {
	/**
	 * The label on plots; "phase N" if left out.
	 */
	name?: string;
	/**
	 * How long the phase lasts.
	 */
	duration: number | string;
	left?: NetworkEye$1;
	right?: NetworkEye$1;
	model?: NetworkModel$1;
	/**
	 * How many times the network is measured, evenly across the duration.
	 */
	samples?: number;
}
interface NetworkEye$1 {
	/**
	 * Gain on the input. 1 is an open eye; 0 is a closed one.
	 */
	contrast?: number;
	/**
	 * Added to each sensory cell's drive. Below 0 it makes a weak eye.
	 */
	bias?: number;
}
/** A result of any kind. `isKind` tells which. */
export type Result = ImageResult | TwoInputResult | NetworkResult;
type Kind$1 = Experiment["kind"];
/** The result of one kind of experiment. */
export type ResultOf<K extends Kind$1> = Extract<Result, {
	experiment: {
		kind: K;
	};
}>;
export declare function isKind<K extends Kind$1>(result: Result, kind: K): result is ResultOf<K>;
/** A grey picture, row by row. */
export interface Photograph {
	name: string;
	width: number;
	height: number;
	pixels: Uint8Array;
}
/** A JPEG file that has not been decoded yet. */
export interface JpegFile {
	name: string;
	bytes: Uint8Array;
}
export interface Plane {
	width: number;
	height: number;
	pixels: Float32Array;
}
export interface EyeScene {
	/** The light on the retina, from 0 to 255, with contrast shown as a blend towards the mean. */
	light: Plane;
	/** What the cortex receives: the retinal output (sd 1) after contrast and noise. */
	signal: Plane;
	/** Square patches of that signal, one after another. */
	patches: Float32Array;
	/** The top left of each patch in `signal`, which is 15 pixels smaller than `light` on each side. */
	corners: {
		column: number;
		row: number;
	}[];
}
/** One photograph, as each eye sees it. */
export interface Scene {
	name: string;
	/** How many photographs there are to choose from. */
	count: number;
	left: EyeScene;
	right: EyeScene;
}
/** A JPEG, PNG, WebP or TIFF file: a `File` or `Blob`, or its bytes, with or without a name. */
export type PictureFile = Blob | Uint8Array | ArrayBuffer | {
	name: string;
	bytes: Uint8Array;
};
export interface ReadPhotographs {
	/** In the order of their names, so that the order of choosing changes no number. */
	photographs: Photograph[];
	/** For each picture that was left out, a sentence naming it, the cause and the cure. */
	problems: string[];
}
/**
 * Reads picture files one at a time, passing over stray ones such as `.DS_Store`. A picture that
 * cannot be used becomes a problem, and the others are kept.
 */
export declare function readPhotographs(files: Iterable<PictureFile>): Promise<ReadPhotographs>;
/** Photographs to learn from in place of the bundled ones. Reuse the array to reuse the work. */
export type Images = readonly (Photograph | PictureFile)[];
interface Slice {
	/** The samples, the ended phase and any runaway, as JSON. */
	record: string;
	/** The weights at each sample. */
	frames: Float32Array[];
	time: number;
	progress: number;
	finished: boolean;
	/** As JSON, at the end of a phase or of the run. */
	state: string | undefined;
}
type Columns = Record<string, unknown[] | undefined>;
declare class Recording {
	series: Columns;
	phases: unknown[];
	runaway: unknown;
	/** As JSON, because it is large and often only passed on. */
	state: string;
	/** The weights at each sample. */
	frames: Float32Array[];
	time: number;
	progress: number;
	private samplesPerFrame;
	append(slice: Slice): void;
	/** The newest frame is always the true one. */
	private addFrame;
	/** A recording that goes on from here without disturbing this one. */
	copy(): Recording;
	/** The result so far. Its `state` is null until the first phase has ended. */
	toResult(header: object, state: unknown): Result;
	/** Roughly how much memory it holds. */
	get bytes(): number;
}
interface Claim {
	/** The furthest point that an earlier run has reached on the same path. */
	from: Recording | undefined;
	/** Keeps a recording that has just reached the end of a phase. */
	save(recording: Recording): void;
	/** Lets others compute the phases that this run will not reach. */
	release(): void;
}
/**
 * The ends of phases that have been computed. Runs that are given the same `Checkpoints` compute
 * the phases they share only once, even if they start together. Their numbers do not change.
 */
export declare class Checkpoints {
	private readonly root;
	/** Least recently used first. */
	private readonly saved;
	/** @internal `keys` holds the settings that all phases share, then each phase. */
	claim(keys: string[], signal: AbortSignal): Promise<Claim>;
	private walk;
	private keep;
}
/** An experiment as an object, as JSON text, or as the bytes of a file. */
export type DocumentSource = ExperimentDocument | Experiment | string | Uint8Array;
/** The JSON in some text or a file, however it was saved, with nothing checked or filled in. */
export declare function parse(source: string | Uint8Array): Promise<unknown>;
/** The experiment with its defaults filled in. Rejects with an `InputError` if it is not valid. */
export declare function check(source: DocumentSource): Promise<Experiment>;
/** `check`, for when the engine is `ready`. */
export declare function checkNow(source: DocumentSource): Experiment;
/** The mean of one or more values, with its 95% interval. The engine must be `ready`. */
export declare function interval(values: readonly number[]): Interval;
/** A setting, or a group or list of them, as Rust declares it. */
export interface Setting {
	type: "number" | "integer" | "boolean" | "string" | "object" | "array";
	title: string | undefined;
	description: string | undefined;
	/** "s" marks a time, which a document may also write as text such as "8 d". */
	unit: string | undefined;
	minimum: number | undefined;
	maximum: number | undefined;
	/** The range worth offering on a slider. */
	usual: [
		number,
		number
	] | undefined;
	logarithmic: boolean;
	default: unknown;
	choices: {
		value: string;
		description: string | undefined;
	}[] | undefined;
	/** The names of a group's settings. */
	keys: string[];
}
/** Describes the setting at a path such as `phases[0].left.blur`. The engine must be `ready`. */
export declare function describeSetting(document: {
	kind?: Kind$1 | undefined;
}, path: string): Setting;
/** Something wrong with what was asked: a document, a photograph or an option. */
export declare class InputError extends Error {
	/** The setting at fault, such as `phases[0].left.blur`; empty for the input as a whole. */
	readonly path: string;
	readonly name = "InputError";
	constructor(message: string, 
	/** The setting at fault, such as `phases[0].left.blur`; empty for the input as a whole. */
	path?: string);
}
/** A worker stopped without finishing. Another takes its place, so trying again may work. */
export declare class CrashError extends Error {
	readonly name = "CrashError";
	constructor(cause: string);
}
export declare function messageOf(error: unknown): string;
/** Whether an error only says that the work was cancelled. */
export declare function isCancellation(error: unknown): boolean;
interface Viewpoint {
	/** The position of the phase whose conditions apply, from 0. */
	phase?: number | undefined;
	images?: Images | undefined;
}
/** What each eye sees of one photograph during a phase's scheduled hours. */
export declare function scene(source: DocumentSource, { phase, photograph, images }?: Viewpoint & {
	photograph?: number | undefined;
}): Promise<Scene>;
/** One neuron's tuning in each eye, and the distribution of its output. */
export declare function inspect(source: DocumentSource, { phase, weights, images }: Viewpoint & {
	weights: ArrayLike<number>;
}): Promise<Inspection>;
/** The most memory that each worker has needed so far, in bytes. */
export declare function workerMemory(): Promise<number[]>;
export interface Progress {
	/** From 0 to 1. */
	fraction: number;
	/** Simulated time so far. */
	time: number;
	/** The name of the phase under way. */
	phase: string;
}
export interface RunOptions {
	images?: Images | undefined;
	/** Cancels the run, which then rejects with the signal's reason. */
	signal?: AbortSignal | undefined;
	onProgress?: ((progress: Progress) => void) | undefined;
	/** Start from the end of the phases that this run shares with earlier ones. */
	checkpoints?: Checkpoints | undefined;
}
/** Runs an experiment in a worker. If its weights run away, the result says so in `runaway`. */
export declare function run(source: DocumentSource, options?: RunOptions): Promise<Result>;
export type Status = "ready" | "running" | "paused" | "done" | "cancelled" | "failed";
export interface SimulationOptions {
	images?: Images | undefined;
	/** Cancels the run when aborted. */
	signal?: AbortSignal | undefined;
	/** Start from the end of the phases that this run shares with earlier ones. */
	checkpoints?: Checkpoints | undefined;
	/** Keep the weights at each sample in `frames`. */
	frames?: boolean | undefined;
	/** False leaves out the samples within each phase, which saves measuring them. */
	series?: boolean | undefined;
	/** Called after each slice of the run, and when its status changes. */
	onUpdate?: ((simulation: Simulation) => void) | undefined;
}
/** One run of one experiment in a worker, which can be watched, slowed, paused and cancelled. */
export declare class Simulation {
	private readonly source;
	private readonly options;
	status: Status;
	/** Simulated time per real second. It can be changed at any moment. */
	pace: number;
	private recording;
	private header;
	private parsedState;
	private readonly life;
	private resumed;
	private outcome;
	constructor(source: DocumentSource, options?: SimulationOptions);
	/** From 0 to 1. */
	get progress(): number;
	/** Simulated time so far. */
	get time(): number;
	/** What has been computed so far, from the first sample on. Its arrays grow in place. */
	get result(): Result | undefined;
	/** The weights at each sample of `result.series`, neuron by neuron. */
	get frames(): readonly Float32Array[];
	/** Runs to the end. Rejects with an `InputError`, a `CrashError` or, if cancelled, an `AbortError`. */
	start(): Promise<Result>;
	pause(): void;
	resume(): void;
	/** Stops for good. What was computed stays in `result`. */
	cancel(reason?: unknown): void;
	private report;
	private runAndReport;
	private run;
	private runOn;
	private advanceToEnd;
	/** A paused run does not count towards its worker's load. */
	private waitWhilePaused;
}
export interface SweepResult {
	format: number;
	version: string;
	/** The document as written. Only it tells which phases inherit a swept `model` setting. */
	document: ExperimentDocument;
	/** The same, with its defaults filled in. */
	experiment: Experiment;
	images: PhotographId[];
	axes: {
		setting: string;
		values: number[];
	}[];
	/** False until every run has ended, and so after a cancellation. */
	complete: boolean;
	/** The whole grid, the last axis changing fastest. A point not yet reached has no runs. */
	points: GridPoint[];
}
export interface GridPoint {
	/** The point's position and value along each axis. */
	indices: number[];
	values: number[];
	/** The repeats that have ended, by seed. */
	runs: SweepRun[];
	/** Each phase that some repeat got to the end of. */
	phases: PhaseMeasures[];
}
export interface SweepRun {
	seed: number;
	/** Each measure's mean over the neurons, at the end of each phase that was completed. */
	phases: PhaseMeasures[];
	/** The means over time, if they were asked for. */
	series?: {
		time: number[];
		phase: number[];
		measures: Record<string, Interval[]>;
	};
	/** Why the run did not reach its end: runaway weights, a refusal or a crash. */
	error?: string;
}
export interface PhaseMeasures {
	name: string;
	/** What the intervals are over: the repeats where there are several, else the neurons. */
	over: "neurons" | "repeats";
	/** By the names of a result's phase, such as `odi` and `recovery_rate`; also `end`, its time. */
	measures: Record<string, Interval>;
}
type Cell = string | number | boolean | null | undefined;
interface Table {
	columns: string[];
	rows: Cell[][];
}
/**
 * A sweep as tidy data: a row for each point, repeat, phase and measure, with the mean over the
 * neurons and its 95% interval. A run that failed also has a row that holds only its error.
 */
export declare function sweepTable({ axes, points }: SweepResult): Table;
export interface SweepProgress {
	/** Runs that have ended, and runs in all. */
	done: number;
	total: number;
	/** Estimated from the runs so far; undefined until one has ended. */
	secondsLeft: number | undefined;
	/** The result so far, which grows in place. */
	result: SweepResult;
}
export interface SweepOptions {
	images?: Images | undefined;
	/** Stops the sweep. It then resolves with the finished runs, and `complete` false. */
	signal?: AbortSignal | undefined;
	/** Called at the start, and after each run. */
	onProgress?: ((progress: SweepProgress) => void) | undefined;
	/** The most runs at once; by default, as many as the device has room for. */
	workers?: number | undefined;
	/** Keep each run's means over time, as well as its phases' ends. */
	series?: boolean | undefined;
	/** An unfinished result of the same document, to complete without repeating its runs. */
	resume?: SweepResult | undefined;
	/** Share computed phases with other sweeps and runs. */
	checkpoints?: Checkpoints | undefined;
}
/** The plain experiment of one run of a sweep, as JSON. The engine must be `ready`. */
export declare function pointDocument(source: DocumentSource, values: number[], repeat?: number): string;
/** Runs a document that has a `sweep`. Its numbers do not depend on the number of workers. */
export declare function sweep(source: DocumentSource, options?: SweepOptions): Promise<SweepResult>;
/** Resolves when the engine has loaded, after which its synchronous functions can be called. */
export declare const ready: () => Promise<void>;
interface BcmLabElement extends HTMLElement {
	preset?: string | null;
	/** The document: JSON in the attribute; JSON or an object in the property. */
	experiment?: string | Readonly<Record<string, unknown>> | null;
	view?: string | null;
	plots?: string | null;
	controls?: string | null;
	actions?: string | null;
	seed?: string | number | null;
	pace?: string | number | null;
	autorun?: string | boolean | null;
	theme?: string | null;
	address: boolean;
	/** Photographs to learn from in place of the bundled ones. */
	images?: Images;
	/** The document with the visitor's changes. */
	readonly current: Readonly<Record<string, unknown>> | undefined;
	/** The result of the last finished run. */
	readonly result: unknown;
}
declare global {
	interface HTMLElementTagNameMap {
		"bcm-lab": BcmLabElement;
	}
	interface HTMLElementEventMap {
		"bcm-done": CustomEvent<unknown>;
		"bcm-error": CustomEvent<{
			message: string;
		}>;
		"bcm-change": CustomEvent<Readonly<Record<string, unknown>>>;
	}
}

declare namespace Written {
	export { Axis$1 as Axis, Engine$1 as Engine, Environment$1 as Environment, ExperimentDocument, Eye$1 as Eye, ImageExperiment$1 as ImageExperiment, Jitter$1 as Jitter, Kind, Mask$1 as Mask, Measure$1 as Measure, Model$1 as Model, NetworkExperiment$1 as NetworkExperiment, NetworkEye$1 as NetworkEye, NetworkModel$1 as NetworkModel, NetworkPhase$1 as NetworkPhase, OdiDefinition$1 as OdiDefinition, Phase$1 as Phase, Photoreceptors$1 as Photoreceptors, Retina$1 as Retina, Rule$1 as Rule, Schedule$1 as Schedule, Source$1 as Source, Stable$1 as Stable, State$1 as State, Stimulus$1 as Stimulus, Sweep$1 as Sweep, Taper$1 as Taper, TaperedSetting$1 as TaperedSetting, TwoInputExperiment$1 as TwoInputExperiment, TwoInputEye$1 as TwoInputEye, TwoInputModel$1 as TwoInputModel, TwoInputPhase$1 as TwoInputPhase, TwoInputState$1 as TwoInputState, Until$1 as Until };
}

export {
	Kind$1 as Kind,
	Written,
};

export {};
