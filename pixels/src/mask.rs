//! How much of each pixel a shape covers.

use crate::Area;

/// Holds masks back to back, so that adding one seldom allocates.
#[derive(Default)]
pub struct Masks {
    coverage: Vec<u8>,
    rows: Vec<Row>,
}

/// One of [`Masks`], until they are cleared.
#[derive(Clone, Copy, Debug)]
pub struct Mask {
    first_row: usize,
    width: i32,
    height: i32,
    /// How many sixteenths of each row's coverage go to the row below.
    pub(crate) sink: u8,
}

impl Mask {
    /// The same, up to 15 sixteenths of a pixel lower. It must be stamped without stretching.
    pub fn lowered(self, sixteenths: u8) -> Self {
        Self { sink: sixteenths.min(15), ..self }
    }
}

/// Nothing is covered before `left` or from `right` on, and all of `flat` is covered by `level`.
#[derive(Clone, Copy)]
struct Row {
    start: u32,
    left: u16,
    flat: (u16, u16),
    right: u16,
    level: u8,
}

/// A column or a row that is repeated, which lets one small mask serve a box of any size.
#[derive(Clone, Copy, Debug, Default)]
pub struct Stretch {
    /// Its place in the mask.
    pub at: i32,
    /// How many more times it comes.
    pub by: i32,
}

/// A mask in its place.
#[derive(Clone, Copy, Debug)]
pub struct Stamp {
    /// What is stamped.
    pub mask: Mask,
    /// Its top left pixel.
    pub origin: (i32, i32),
    /// Across, which must be at the column that the mask was added with, and down.
    pub stretch: (Stretch, Stretch),
}

/// The coverage of some pixels in a row.
pub(crate) enum Span<'a> {
    Flat(usize, u8),
    /// The slice goes on past the count.
    Varied(usize, &'a [u8]),
}

impl Stamp {
    /// Whether it is not stretched, as text, icons and small boxes are not.
    #[inline]
    pub(crate) fn is_plain(&self) -> bool {
        self.stretch.0.by == 0 && self.stretch.1.by == 0
    }

    /// The pixels that it has a coverage for.
    #[inline]
    pub fn area(&self) -> Area {
        let ((x0, y0), (across, down)) = (self.origin, self.stretch);
        Area {
            x0,
            y0,
            x1: x0 + self.mask.width + across.by,
            y1: y0 + self.mask.height + down.by + i32::from(self.mask.sink > 0),
        }
    }
}

impl Masks {
    /// Makes a mask of white drawing, given as rows of premultiplied RGBA. It may stretch at `column`.
    /// Drawing with colours of its own gives `None`.
    pub fn add(&mut self, drawing: &[[u8; 4]], width: usize, column: Option<usize>) -> Option<Mask> {
        let is_white =
            |[red, green, blue, alpha]: &[u8; 4]| alpha.saturating_sub(*red.min(green).min(blue)) <= 1;
        if width == 0 || !drawing.iter().fold(true, |all, pixel| all & is_white(pixel)) {
            return None;
        }
        let (first_row, first) = (self.rows.len(), self.coverage.len());
        self.coverage.extend(drawing.iter().map(|pixel| pixel[3]));
        let rows = self.coverage[first..].chunks_exact(width).zip((first..).step_by(width));
        self.rows.extend(rows.map(|(coverage, start)| Row::of(coverage, start, column)));
        Some(Mask { first_row, width: width as i32, height: (self.rows.len() - first_row) as i32, sink: 0 })
    }

    /// The memory that they use.
    pub fn bytes(&self) -> usize {
        self.coverage.len() + size_of_val(self.rows.as_slice())
    }

    /// Forgets every mask, and keeps the memory.
    pub fn clear(&mut self) {
        self.coverage.clear();
        self.rows.clear();
    }

    /// What a plain stamp covers of row `y` inside `clip`, and its `x`.
    #[inline(always)]
    pub(crate) fn covered(&self, stamp: &Stamp, y: i32, clip: Area) -> Option<(i32, Span<'_>)> {
        let (x, row) = (stamp.origin.0, self.rows[stamp.mask.first_row + (y - stamp.origin.1) as usize]);
        let (from, to) = (clip.x0.max(x + i32::from(row.left)), clip.x1.min(x + i32::from(row.right)));
        (from < to).then(|| {
            (
                from,
                Span::Varied(
                    (to - from) as usize,
                    &self.coverage[row.start as usize + (from - x) as usize..],
                ),
            )
        })
    }

    /// Gives `each` what a lowered stamp covers of row `y` inside `clip`, in pieces, each with its `x`.
    #[inline(always)]
    pub(crate) fn mixed(&self, stamp: &Stamp, y: i32, clip: Area, mut each: impl FnMut(i32, Span<'_>)) {
        const PIECE: usize = 128;
        let (Stamp { mask, origin: (x, top), .. }, sink) = (*stamp, u16::from(stamp.mask.sink));
        // A row beyond the mask is the nearest one, with no weight.
        let [(above, upper), (own, lower)] =
            [(y - top - 1, sink), (y - top, 16 - sink)].map(|(place, weight)| {
                let nearest = place.clamp(0, mask.height - 1);
                (self.rows[mask.first_row + nearest as usize], if nearest == place { weight } else { 0 })
            });
        let inked = || [above, own].into_iter().filter(|row| row.left < row.right);
        let from = clip.x0.max(x + inked().map(|row| row.left).min().map_or(0, i32::from));
        let to = clip.x1.min(x + inked().map(|row| row.right).max().map_or(0, i32::from));
        let mut piece = [0; PIECE];
        for start in (from..to).step_by(PIECE) {
            let count = PIECE.min((to - start) as usize);
            let [above, own] =
                [above, own].map(|row| &self.coverage[row.start as usize + (start - x) as usize..][..count]);
            for (mixed, (above, own)) in piece.iter_mut().zip(above.iter().zip(own)) {
                *mixed = ((u16::from(*above) * upper + u16::from(*own) * lower + 8) >> 4) as u8;
            }
            each(start, Span::Varied(count, &piece));
        }
    }

    /// The rows of the stamp inside `clip`, each with its `y`.
    #[inline(always)]
    pub(crate) fn lines(&self, stamp: &Stamp, clip: Area) -> impl Iterator<Item = (i32, Line<'_>)> {
        let (area, Stamp { mask, origin: (x, y), stretch: (across, down) }) =
            (stamp.area().within(clip), *stamp);
        (area.y0..area.y1).map(move |line| {
            let place = line - y;
            let row = self.rows[mask.first_row + (place - (place - down.at).clamp(0, down.by)) as usize];
            let [left, flat, rest, right] =
                [row.left, row.flat.0, row.flat.1, row.right].map(|it| x + i32::from(it));
            let edges = [area.x0, left, flat, rest + across.by, right + across.by, area.x1];
            let (coverage, edges) =
                (&self.coverage[row.start as usize..], edges.map(|edge| edge.max(area.x0).min(area.x1)));
            (line, Line { coverage, edges, level: row.level, origins: [x, x + across.by] })
        })
    }
}

/// One row of a stamp, as five pieces: uncovered, varied, flat, varied and uncovered.
pub(crate) struct Line<'a> {
    coverage: &'a [u8],
    edges: [i32; 6],
    level: u8,
    /// Where the mask's first pixel would be, for each varied piece.
    origins: [i32; 2],
}

impl<'a> Line<'a> {
    /// The piece at this place and its `x`, unless it is empty.
    #[inline(always)]
    pub(crate) fn piece(&self, place: usize) -> Option<(i32, Span<'a>)> {
        let (from, to) = (self.edges[place], self.edges[place + 1]);
        let count = usize::try_from(to - from).ok().filter(|count| *count > 0)?;
        Some((
            from,
            match place {
                1 | 3 => Span::Varied(count, &self.coverage[(from - self.origins[place / 2]) as usize..]),
                2 => Span::Flat(count, self.level),
                _ => Span::Flat(count, 0),
            },
        ))
    }
}

impl Row {
    fn of(coverage: &[u8], start: usize, column: Option<usize>) -> Self {
        let run =
            |pixels: &mut dyn Iterator<Item = &u8>, level: u8| pixels.take_while(|it| **it == level).count();
        let right = coverage.len() - run(&mut coverage.iter().rev(), 0);
        let left = run(&mut coverage[..right].iter(), 0);
        let (flat, level) = column.map_or(((right, right), 0), |column| {
            let (level, (before, after)) = (coverage[column], coverage.split_at(column));
            ((column - run(&mut before.iter().rev(), level), column + run(&mut after.iter(), level)), level)
        });
        let [left, right] = [left.min(flat.0), right.max(flat.1)].map(|place| place as u16);
        Self { start: start as u32, left, flat: (flat.0 as u16, flat.1 as u16), right, level }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn spelled(masks: &Masks, stamp: &Stamp, clip: Area) -> Vec<Vec<u8>> {
        let spell = |(_, span)| match span {
            Span::Flat(count, level) => vec![level; count],
            Span::Varied(count, coverage) => coverage[..count].to_vec(),
        };
        masks
            .lines(stamp, clip)
            .map(|(_, line)| (0..5).filter_map(|it| line.piece(it)).flat_map(spell).collect())
            .collect()
    }

    #[test]
    fn a_stamp_repeats_one_column_and_one_row_and_is_cut_to_its_clip() {
        let mut masks = Masks::default();
        let mask = masks.add(&[0, 1, 2, 0, 3, 0, 4, 5, 0, 0, 0, 6].map(|it| [it; 4]), 4, Some(1)).unwrap();
        let stamp =
            Stamp { mask, origin: (-1, 10), stretch: (Stretch { at: 1, by: 2 }, Stretch { at: 1, by: 1 }) };
        let middle = [3, 0, 0, 0, 4, 5];
        assert_eq!(
            spelled(&masks, &stamp, stamp.area()),
            [[0, 1, 1, 1, 2, 0], middle, middle, [0, 0, 0, 0, 0, 6]]
        );
        assert_eq!(spelled(&masks, &stamp, Area { x0: 2, y0: 10, x1: 4, y1: 12 }), [[1, 2], [0, 4]]);
    }

    #[test]
    fn coloured_drawing_makes_no_mask() {
        assert!(Masks::default().add(&[[255, 200, 0, 255]], 1, None).is_none());
    }
}
