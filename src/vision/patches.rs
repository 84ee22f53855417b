//! The endless stream of patches that the two eyes see.

use super::{Album, BORDER, Optics, Pixel, Sight};
use crate::experiment::{Eye, Jitter, Problem, Refusal, Retina, Viewing};
use crate::inputs::{Basis, Inputs};
use crate::photograph::Photograph;
use crate::random::{Random, normal};
use rand::RngExt;
use std::rc::Rc;

/// Jitter may use this much of the room in a photograph. Nearer to all of it, almost every draw
/// would leave the image and have to be made again.
const JITTER_SHARE_OF_ROOM: f64 = 0.75;

/// Pairs of patches under one viewing. The photographs and jitter must pass [`check_room`].
pub struct Patches<'a, P: Pixel> {
    sights: [Rc<Sight<P>>; 2],
    /// How far a patch can move across and down each photograph.
    rooms: Vec<[usize; 2]>,
    viewing: Viewing,
    random: &'a mut Random,
    places: Vec<Place>,
}

/// Where a pair of patches lies.
#[derive(Clone, Copy)]
struct Place {
    photograph: usize,
    corners: [[usize; 2]; 2],
}

impl<'a, P: Pixel> Patches<'a, P> {
    /// Patches from a whole album. `seed` decides the masks.
    pub fn new(
        album: &Album,
        viewing: &Viewing,
        retina: &Retina,
        seed: u64,
        random: &'a mut Random,
    ) -> Self {
        let mut optics = Optics::of(viewing, seed);
        // A closed eye's images are never looked at, so it need not have its own.
        if let Some(closed) = viewing.eyes.iter().position(|eye| eye.contrast == 0.0) {
            optics[closed] = optics[1 - closed];
        }
        let sights = album.sights(optics, *retina);
        Self::from_sights(sights, &album.scenes(retina.rotations), viewing, retina, random)
    }

    /// Patches from each eye's ready-made sight of `photographs`.
    pub fn from_sights(
        sights: [Rc<Sight<P>>; 2],
        photographs: &[Photograph],
        viewing: &Viewing,
        retina: &Retina,
        random: &'a mut Random,
    ) -> Self {
        let room =
            |photograph| room(photograph, retina.field_size).expect("the room has been checked");
        let rooms = photographs.iter().map(room).collect();
        Self { sights, rooms, viewing: *viewing, random, places: Vec::new() }
    }

    /// The column and row of the top left of each of a drawn pair, in the retinal output.
    pub fn corners(&self, pair: usize) -> [[usize; 2]; 2] {
        self.places[pair].corners
    }

    #[inline(never)]
    fn draw_places(&mut self, count: usize) {
        let (offsets, is_aligned) =
            (offsets(&self.viewing.jitter), self.viewing.jitter == Jitter::default());
        // A local copy of the generator can stay in registers, which is faster.
        let mut random = self.random.clone();
        self.places.clear();
        while self.places.len() < count {
            // Drawing u32s keeps the stream the same on 32-bit and 64-bit platforms.
            let mut up_to = |last: usize| random.random_range(0..=last as u32) as usize;
            let photograph = up_to(self.rooms.len() - 1);
            let room = self.rooms[photograph];
            let left = [up_to(room[0]), up_to(room[1])];
            let mut moved = |axis: usize| {
                let (mean, sd) = offsets[axis];
                let wobble = if sd > 0.0 { normal(&mut random) } else { 0.0 };
                let right =
                    left[axis].checked_add_signed((mean + sd * wobble).round_ties_even() as isize);
                right.filter(|&right| right <= room[axis])
            };
            if is_aligned {
                self.places.push(Place { photograph, corners: [left; 2] });
            } else if let (Some(column), Some(row)) = (moved(0), moved(1)) {
                self.places.push(Place { photograph, corners: [left, [column, row]] });
            }
        }
        *self.random = random;
    }

    #[inline(never)]
    fn fetch(&self, eye: usize) {
        let views = &self.sights[eye].views;
        self.places.iter().for_each(|place| views[place.photograph].fetch(place.corners[eye]));
    }
}

impl<P: Pixel> Inputs<P> for Patches<'_, P> {
    fn eyes(&self) -> [Eye; 2] {
        self.viewing.eyes
    }

    fn eyes_see_the_same(&self) -> bool {
        Rc::ptr_eq(&self.sights[0], &self.sights[1]) && self.viewing.jitter == Jitter::default()
    }

    fn basis(&self, eye: usize) -> &Rc<Basis> {
        &self.sights[eye].basis
    }

    /// Each pass is a tight loop over many patches, which lets their waits for memory overlap.
    #[inline(never)]
    fn draw(&mut self, count: usize, mut keep: impl FnMut([f32; 2]) -> bool) {
        self.draw_places(count);
        let mut kept = 0;
        for index in 0..count {
            let place @ Place { photograph, corners } = self.places[index];
            self.places[kept] = place;
            kept += usize::from(keep(
                [0, 1].map(|eye| self.sights[eye].energies[photograph].at(corners[eye])),
            ));
        }
        self.places.truncate(kept);
        let open = (0..2).filter(|&eye| self.viewing.eyes[eye].contrast > 0.0);
        open.take(if self.eyes_see_the_same() { 1 } else { 2 }).for_each(|eye| self.fetch(eye));
    }

    fn read(&self, pair: usize, eye: usize, pattern: &mut [P]) -> f32 {
        let Place { photograph, corners } = self.places[pair];
        let view = &self.sights[eye].views[photograph];
        view.cut(corners[eye], pattern);
        view.unit
    }
}

/// The mean and standard deviation of the offset in columns, then in rows.
fn offsets(jitter: &Jitter) -> [(f64, f64); 2] {
    [(jitter.mean_columns, jitter.sd_columns), (jitter.mean_rows, jitter.sd_rows)]
}

/// How far a patch can move across and down a photograph; none if it does not fit at all.
fn room(photograph: &Photograph, size: usize) -> Option<[usize; 2]> {
    let needed = size + 2 * BORDER;
    Some([photograph.width().checked_sub(needed)?, photograph.height().checked_sub(needed)?])
}

/// Refuses a field size or a jitter, at `jitter_path`, that does not fit in every photograph.
pub fn check_room(
    photographs: &[Photograph],
    retina: &Retina,
    jitter: &Jitter,
    jitter_path: &str,
) -> Result<(), Refusal> {
    let size = retina.field_size;
    for photograph in photographs {
        let name = || photograph.name.clone();
        let room = room(photograph, size).ok_or_else(|| {
            let ((height, width), needed) = (photograph.pixels.dim(), size + 2 * BORDER);
            Problem::FieldTooLarge { size, needed, name: name(), width, height }
                .at("retina.field_size")
        })?;
        for (((mean, sd), room), axis) in
            offsets(jitter).into_iter().zip(room).zip(["columns", "rows"])
        {
            let (mean, limit) = (mean.abs(), (JITTER_SHARE_OF_ROOM * room as f64).floor());
            if mean + sd > limit {
                return Err(
                    Problem::JitterTooLarge { axis, mean, sd, name: name(), limit }.at(jitter_path)
                );
            }
        }
    }
    Ok(())
}
