use super::turning::turned;
use super::{BORDER, Optics, Output, Pixel, Sight, ganglion_output, images_on_retinas};
use crate::experiment::{Problem, Refusal, Retina};
use crate::photograph::{MAX_PHOTOGRAPHS, Photograph};
use std::{any::Any, cell::RefCell, rc::Rc};

/// Room for six or seven sights of the bundled photographs, as the fast engine stores them.
const CACHE_BYTES: usize = 80 << 20;
/// Strips overlap, so a view holds each pixel up to about this many times.
const MOST_COPIES: usize = 3;

/// The photographs that neurons learn from, and the most recently used views of them.
pub struct Album {
    photographs: Rc<[Photograph]>,
    /// The latest set of turned copies.
    turned: RefCell<Rc<[Photograph]>>,
    /// Least recently used first.
    cache: RefCell<Vec<Cached>>,
}

struct Cached {
    key: (Optics, Retina),
    sight: Rc<dyn Any>,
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
        Ok(Self {
            photographs: photographs.into(),
            turned: RefCell::default(),
            cache: RefCell::default(),
        })
    }

    pub fn photographs(&self) -> &[Photograph] {
        &self.photographs
    }

    /// The memory that cached views take.
    pub fn cached_bytes(&self) -> usize {
        self.cache.borrow().iter().map(|cached| cached.bytes).sum()
    }

    /// What the eyes look at: the photographs themselves, or each of them at several `rotations`.
    pub fn scenes(&self, rotations: usize) -> Rc<[Photograph]> {
        if rotations == 1 {
            return self.photographs.clone();
        }
        let mut kept = self.turned.borrow_mut();
        if kept.len() != rotations * self.photographs.len() {
            let turns =
                |photograph| (0..rotations).map(move |turn| turned(photograph, turn, rotations));
            *kept = self.photographs.iter().flat_map(turns).collect();
        }
        kept.clone()
    }

    /// Each eye's sight, prepared now unless it is cached.
    pub(super) fn sights<P: Pixel>(&self, eyes: [Optics; 2], retina: Retina) -> [Rc<Sight<P>>; 2] {
        let mut found = eyes.map(|optics| self.cached::<P>((optics, retina)));
        let mut missing: Vec<_> = (0..2).filter(|&e| found[e].is_none()).map(|e| eyes[e]).collect();
        missing.dedup();
        for (optics, sight) in missing.iter().zip(self.prepare(&missing, retina)) {
            (0..2).filter(|&e| eyes[e] == *optics).for_each(|e| found[e] = Some(sight.clone()));
        }
        found.map(|sight| sight.expect("what was missing has been prepared"))
    }

    fn cached<P: Pixel>(&self, key: (Optics, Retina)) -> Option<Rc<Sight<P>>> {
        let mut cache = self.cache.borrow_mut();
        let index = cache.iter().position(|c| c.key == key && c.sight.is::<Sight<P>>())?;
        cache[index..].rotate_left(1);
        cache.last()?.sight.clone().downcast().ok()
    }

    fn prepare<P: Pixel>(&self, eyes: &[Optics], retina: Retina) -> Vec<Rc<Sight<P>>> {
        if eyes.is_empty() {
            return Vec::new();
        }
        let scenes = self.scenes(retina.rotations);
        let pixels = scenes.iter().map(|scene| scene.pixels.len()).sum::<usize>();
        let needed = eyes.len() * pixels * MOST_COPIES * size_of::<P::Stored>();
        // Making room first keeps the peak low, and wasm memory never shrinks.
        while self.cached_bytes() > CACHE_BYTES.saturating_sub(needed) {
            // Dropping the other eye's sight would free nothing, and it is wanted for the next block.
            let mut cache = self.cache.borrow_mut();
            match cache.iter().position(|cached| Rc::strong_count(&cached.sight) == 1) {
                Some(unused) => cache.remove(unused),
                None => break,
            };
        }
        let mut sets = eyes.iter().map(|_| Vec::new()).collect::<Vec<_>>();
        for (position, scene) in scenes.iter().enumerate() {
            for (set, light) in sets.iter_mut().zip(images_on_retinas(scene, position, eyes)) {
                set.push(Output::new(
                    ganglion_output(light, retina.photoreceptors),
                    retina.field_size,
                ));
            }
        }
        let remember = |(&optics, outputs): (&Optics, _)| {
            let sight =
                Rc::new(Sight::new(outputs, retina.field_size, optics.astigmatism.is_some()));
            let (key, bytes) = ((optics, retina), sight.bytes());
            self.cache.borrow_mut().push(Cached { key, sight: sight.clone(), bytes });
            sight
        };
        eyes.iter().zip(sets).map(remember).collect()
    }
}
