use super::{BORDER, Optics, Pixel, View, ganglion_output, images_on_retinas};
use crate::experiment::{Problem, Refusal, Retina};
use crate::photograph::{MAX_PHOTOGRAPHS, Photograph};
use std::{any::Any, cell::RefCell, rc::Rc};

/// Room for seven sets of views of the bundled photographs, as the fast engine stores them.
const CACHE_BYTES: usize = 80 << 20;

/// One eye's view of every photograph in an album.
pub type Views<P> = Rc<Vec<View<P>>>;

/// The photographs that neurons learn from, and the most recently used views of them.
pub struct Album {
    photographs: Vec<Photograph>,
    /// Least recently used first.
    cache: RefCell<Vec<Cached>>,
}

struct Cached {
    key: (Optics, Retina),
    views: Rc<dyn Any>,
    bytes: usize,
}

impl Album {
    pub fn new(photographs: Vec<Photograph>) -> Result<Self, Refusal> {
        let count = photographs.len();
        if !(1..=MAX_PHOTOGRAPHS).contains(&count) {
            return Err(Problem::PhotographCount { count, most: MAX_PHOTOGRAPHS }.at("images"));
        }
        for Photograph { name, pixels } in &photographs {
            let (height, width) = pixels.dim();
            if width.min(height) <= 2 * BORDER {
                return Err(
                    Problem::PhotographTooSmall { name: name.clone(), width, height }.at("images")
                );
            }
        }
        Ok(Self { photographs, cache: RefCell::default() })
    }

    pub fn photographs(&self) -> &[Photograph] {
        &self.photographs
    }

    /// The memory that cached views take.
    pub fn cached_bytes(&self) -> usize {
        self.cache.borrow().iter().map(|cached| cached.bytes).sum()
    }

    /// Each eye's views, prepared now unless they are cached.
    pub(super) fn views<P: Pixel>(&self, eyes: [Optics; 2], retina: Retina) -> [Views<P>; 2] {
        let mut found = eyes.map(|optics| self.cached::<P>((optics, retina)));
        let mut missing: Vec<_> = (0..2).filter(|&e| found[e].is_none()).map(|e| eyes[e]).collect();
        missing.dedup();
        for (optics, views) in missing.iter().zip(self.prepare(&missing, retina)) {
            (0..2).filter(|&e| eyes[e] == *optics).for_each(|e| found[e] = Some(views.clone()));
        }
        found.map(Option::unwrap_or_default)
    }

    fn cached<P: Pixel>(&self, key: (Optics, Retina)) -> Option<Views<P>> {
        let mut cache = self.cache.borrow_mut();
        let index = cache.iter().position(|c| c.key == key && c.views.is::<Vec<View<P>>>())?;
        cache[index..].rotate_left(1);
        cache.last()?.views.clone().downcast().ok()
    }

    fn prepare<P: Pixel>(&self, eyes: &[Optics], retina: Retina) -> Vec<Views<P>> {
        if eyes.is_empty() {
            return Vec::new();
        }
        let area = |photo: &Photograph| {
            View::<P>::bytes(
                photo.width() - 2 * BORDER,
                photo.height() - 2 * BORDER,
                retina.field_size,
            )
        };
        let bytes = self.photographs.iter().map(area).sum::<usize>();
        // Making room first keeps the peak low, and wasm memory never shrinks.
        while self.cached_bytes() > CACHE_BYTES.saturating_sub(bytes * eyes.len()) {
            self.cache.borrow_mut().remove(0);
        }
        let mut sets = eyes.iter().map(|_| Vec::new()).collect::<Vec<_>>();
        for (position, photograph) in self.photographs.iter().enumerate() {
            for (set, light) in sets.iter_mut().zip(images_on_retinas(photograph, position, eyes)) {
                set.push(View::new(
                    ganglion_output(light, retina.photoreceptors),
                    retina.field_size,
                ));
            }
        }
        let remember = |(&optics, set)| {
            let views: Views<P> = Rc::new(set);
            let key = (optics, retina);
            self.cache.borrow_mut().push(Cached { key, views: views.clone(), bytes });
            views
        };
        eyes.iter().zip(sets).map(remember).collect()
    }
}
