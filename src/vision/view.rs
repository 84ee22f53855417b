use super::Pixel;
use ndarray::Array2;

/// How many columns a patch can start at within one strip.
const STRIP_STEP: usize = 14;
/// How far past a patch's last pixel `Pixel::expand` loads.
const OVERREAD: usize = 8;
const CACHE_LINE: usize = 64;

/// One eye's retinal output for one photograph, ready to have patches of one size cut from it.
///
/// Patches come from all over megabytes of images, so their cost is the cache lines they span.
/// The image is therefore stored as narrow, overlapping vertical strips: every patch lies within
/// one strip, and its rows lie next to each other.
pub struct View<P: Pixel> {
    size: usize,
    strip_length: usize,
    pixels: Vec<P::Stored>,
    /// The retinal signal that a pixel value of 1 stands for.
    pub unit: f32,
}

fn strip_width(size: usize) -> usize {
    STRIP_STEP + size - 1
}

impl<P: Pixel> View<P> {
    pub fn new(output: Array2<f32>, size: usize) -> Self {
        let ((height, width), strip_width) = (output.dim(), strip_width(size));
        let (mut rows, unit) = P::store(output);
        // The last strip reaches past the right edge, into pixels that no patch uses.
        rows.extend([P::Stored::default(); STRIP_STEP]);
        let mut pixels = Vec::with_capacity(
            Self::bytes(width, height, size) / size_of::<P::Stored>() + OVERREAD,
        );
        for start in (0..=width - size).step_by(STRIP_STEP) {
            (0..height).for_each(|row| pixels.extend(&rows[row * width + start..][..strip_width]));
        }
        pixels.extend([P::Stored::default(); OVERREAD]);
        Self { size, strip_length: strip_width * height, pixels, unit }
    }

    /// The memory that the view of a retinal output takes.
    pub fn bytes(width: usize, height: usize, size: usize) -> usize {
        (width - size + 1).div_ceil(STRIP_STEP)
            * strip_width(size)
            * height
            * size_of::<P::Stored>()
    }

    /// The stored pixels from the start of a patch's first row to the end of its last.
    fn span(&self, [column, row]: [usize; 2]) -> &[P::Stored] {
        let (strip, width) = (column / STRIP_STEP * self.strip_length, strip_width(self.size));
        let start = strip + row * width + column % STRIP_STEP;
        &self.pixels[start..][..(self.size - 1) * width + self.size + OVERREAD]
    }

    /// Brings a patch into the cache. wasm cannot prefetch, so this reads a pixel from each line.
    #[inline(always)]
    pub fn fetch(&self, corner: [usize; 2]) {
        let span = self.span(corner);
        let mut at = 0;
        while at < span.len() {
            std::hint::black_box(span[at]);
            at += CACHE_LINE / size_of::<P::Stored>();
        }
        std::hint::black_box(span[span.len() - 1]);
    }

    /// Copies the patch whose top left is at `corner`, a column and a row, row by row.
    pub fn cut(&self, corner: [usize; 2], patch: &mut [P]) {
        let source = self.span(corner);
        match self.size {
            // The usual size gets a copy of the loop that is unrolled and needs no bounds checks.
            19 => copy_in_runs(source, 19, patch),
            8.. => copy_in_runs(source, self.size, patch),
            size => {
                let rows = source.chunks(strip_width(size)).flat_map(|row| row.iter().take(size));
                let pixels = patch[..size * size].iter_mut().zip(rows);
                pixels.for_each(|(to, &from)| *to = P::expand(&[from; 16])[0]);
            }
        }
    }
}

/// Copies each row in runs of eight, the last of which overlaps the one before.
#[inline(always)]
fn copy_in_runs<P: Pixel>(source: &[P::Stored], size: usize, patch: &mut [P]) {
    let source = &source[..(size - 1) * strip_width(size) + size + OVERREAD];
    let patch = &mut patch[..size * size];
    for row in 0..size {
        for start in (0..size.div_ceil(8)).map(|run| (8 * run).min(size - 8)) {
            let run = &source[row * strip_width(size) + start..][..16].as_chunks().0[0];
            patch[row * size + start..][..8].copy_from_slice(&P::expand(run));
        }
    }
}
