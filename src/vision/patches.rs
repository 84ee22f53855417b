//! The endless stream of patches that the two eyes see.

use super::album::Views;
use super::{Album, BORDER, Optics, Pixel, View};
use crate::experiment::{Eye, Jitter, Problem, Refusal, Retina, Viewing};
use crate::inputs::Inputs;
use crate::photograph::Photograph;
use crate::random::{Random, normal};
use rand::RngExt;
use std::rc::Rc;

/// Jitter may use this much of the room in a photograph. Nearer to all of it, almost every draw
/// would leave the image and have to be made again.
const JITTER_SHARE_OF_ROOM: f64 = 0.75;
const DRAWN_AHEAD: usize = 30;

/// Pairs of patches under one viewing. The photographs and jitter must pass [`check_fit`].
pub struct Patches<'a, P: Pixel> {
    views: [Views<P>; 2],
    photographs: &'a [Photograph],
    viewing: Viewing,
    size: usize,
    random: &'a mut Random,
    current: Place,
    ahead: Vec<Place>,
}

/// Where a pair of patches lies.
#[derive(Clone, Copy, Default)]
struct Place {
    photograph: usize,
    corners: [[usize; 2]; 2],
}

impl<'a, P: Pixel> Patches<'a, P> {
    /// Patches from a whole album. `seed` decides the masks.
    pub fn new(
        album: &'a Album,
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
        let views = album.views(optics, *retina);
        Self::from_views(views, album.photographs(), viewing, retina, random)
    }

    /// Patches from each eye's ready-made views of `photographs`.
    pub fn from_views(
        views: [Rc<Vec<View<P>>>; 2],
        photographs: &'a [Photograph],
        viewing: &Viewing,
        retina: &Retina,
        random: &'a mut Random,
    ) -> Self {
        let (viewing, size) = (*viewing, retina.field_size);
        Self {
            views,
            photographs,
            viewing,
            size,
            random,
            current: Place::default(),
            ahead: Vec::new(),
        }
    }

    /// The column and row of the top left of each eye's current patch, in the retinal output.
    pub fn corners(&self) -> [[usize; 2]; 2] {
        self.current.corners
    }

    fn try_draw(&mut self) -> Option<Place> {
        // Drawing u32s keeps the stream the same on 32-bit and 64-bit platforms.
        let photograph = self.random.random_range(0..self.photographs.len() as u32) as usize;
        let room = room(&self.photographs[photograph], self.size)?;
        let mut corners = [[0; 2]; 2];
        for (axis, (mean, sd)) in offsets(&self.viewing.jitter).into_iter().enumerate() {
            let left = self.random.random_range(0..=room[axis] as u32) as usize;
            let wobble = if sd > 0.0 { normal(self.random) } else { 0.0 };
            let right = left.checked_add_signed((mean + sd * wobble).round_ties_even() as isize);
            corners[0][axis] = left;
            corners[1][axis] = right.filter(|&right| right <= room[axis])?;
        }
        Some(Place { photograph, corners })
    }

    /// Fetching many patches in one tight loop lets their waits for memory overlap.
    #[inline(never)]
    fn draw_ahead(&mut self) {
        while self.ahead.len() < DRAWN_AHEAD {
            let place = self.try_draw();
            self.ahead.extend(place);
        }
        for eye in (0..2).filter(|&eye| self.viewing.eyes[eye].contrast > 0.0) {
            let views = &self.views[eye];
            self.ahead.iter().for_each(|place| views[place.photograph].fetch(place.corners[eye]));
        }
    }
}

impl<P: Pixel> Inputs<P> for Patches<'_, P> {
    fn eyes(&self) -> [Eye; 2] {
        self.viewing.eyes
    }

    fn eyes_see_the_same(&self) -> bool {
        Rc::ptr_eq(&self.views[0], &self.views[1]) && self.viewing.jitter == Jitter::default()
    }

    fn draw(&mut self) {
        if self.ahead.is_empty() {
            self.draw_ahead();
        }
        self.current = self.ahead.pop().unwrap_or_default();
    }

    fn read(&self, eye: usize, pattern: &mut [P]) -> f32 {
        let view = &self.views[eye][self.current.photograph];
        view.cut(self.current.corners[eye], pattern);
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
pub fn check_fit(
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
