//! Decides which contour of one path becomes which of another, and which way round each runs.
//!
//! A contour that had to change direction in a morph would turn inside out, so one of the pair is
//! reversed first. That is always the old one, so that the new path is trimmed as it was drawn.

use kurbo::{Affine, Rect};

use super::contour::Contour;
use super::{morph, split};

/// A shape that is smaller than this share of its neighbour grows out of a point, not out of a piece.
const SPECK: f64 = 0.15;
/// For this share of a morph at its one end, a shape that is cut up shows whole, so it rests with no cut.
const WHOLE_FOR: f64 = 1e-3;

/// What pairing needs to know of a contour.
struct Summary {
    bounds: Rect,
    area: f64,
    /// The largest contour of those that overlap this one, or one another. Whether a contour is a
    /// hole depends on their directions, so they can only be reversed together.
    lead: usize,
    is_hole: bool,
    /// It can be reversed by itself, and has no inside to keep.
    is_line: bool,
}

/// Also gives the order from the largest to the smallest.
fn summarize(contours: &[Contour]) -> (Vec<Summary>, Vec<usize>) {
    let mut all = Vec::from_iter(contours.iter().enumerate().map(|(lead, contour)| Summary {
        bounds: contour.bounds(),
        area: contour.area(),
        lead,
        is_hole: false,
        is_line: !contour.is_closed(),
    }));
    let mut order = Vec::from_iter(0..all.len());
    order.sort_by(|a, b| all[*b].area.abs().total_cmp(&all[*a].area.abs()));
    let is_flat = |it: &Summary| it.area.abs() < 1e-9;
    for (rank, &small) in order.iter().enumerate() {
        for &large in &order[..rank] {
            if !is_flat(&all[small]) && all[small].bounds.overlaps(all[large].bounds) {
                (all[small].is_line, all[large].is_line) = (false, false);
                let (a, b) = (all[large].lead, all[small].lead);
                let (kept, gone) = if all[a].area.abs() >= all[b].area.abs() { (a, b) } else { (b, a) };
                if kept != gone {
                    all.iter_mut().filter(|it| it.lead == gone).for_each(|it| it.lead = kept);
                }
            }
        }
    }
    for index in 0..all.len() {
        all[index].is_hole = all[index].area * all[all[index].lead].area < 0.0;
        all[index].is_line |= is_flat(&all[index]);
    }
    (all, order)
}

fn apart(a: Rect, b: Rect) -> f64 {
    let corners = |it: Rect| [it.x0, it.y0, it.x1, it.y1];
    corners(a).iter().zip(corners(b)).map(|(a, b)| (a - b).powi(2)).sum()
}

fn cost(a: &Summary, b: &Summary) -> f64 {
    apart(a.bounds, b.bounds) + f64::from(a.is_hole != b.is_hole)
}

/// Whether the paths are one drawing with its points moved, so that mixing them as they are is right.
pub(super) fn already_match(from: &[Contour], to: &[Contour]) -> bool {
    from.len() == to.len() && from.iter().zip(to).all(|(from, to)| morph::already_match(from, to))
}

/// An outline with its holes, and whatever else overlaps it.
struct Shape {
    bounds: Rect,
    /// The places of its contours.
    members: Vec<usize>,
    /// It has one outline. Cutting up the heaps that an interrupted morph leaves would multiply them.
    is_simple: bool,
}

impl Shape {
    /// From the largest to the smallest.
    fn all_of(contours: &[Contour]) -> Vec<Self> {
        let (all, order) = summarize(contours);
        let shapes = order.into_iter().filter(|index| all[*index].lead == *index).map(|lead| Self {
            bounds: all[lead].bounds,
            members: (0..all.len()).filter(|index| all[*index].lead == lead).collect(),
            is_simple: all.iter().filter(|it| it.lead == lead && !it.is_hole).count() == 1,
        });
        shapes.collect()
    }

    fn bulk(&self) -> f64 {
        self.bounds.size().to_vec2().hypot2()
    }

    fn contours(&self, all: &[Contour]) -> Vec<Contour> {
        self.members.iter().map(|index| all[*index].clone()).collect()
    }
}

/// For each of a few shapes, those of many that it becomes. Specks are left out.
fn share<'a>(few: &[Shape], many: &'a [Shape]) -> Vec<Vec<&'a Shape>> {
    let nearest = |to: &Shape, among: &mut dyn Iterator<Item = &Shape>| {
        let distances = among.map(|other| apart(to.bounds, other.bounds)).enumerate();
        distances.min_by(|a, b| a.1.total_cmp(&b.1)).map(|(place, _)| place)
    };
    let mut left = Vec::from_iter(many);
    let mut shares =
        Vec::from_iter(few.iter().map(|shape| {
            Vec::from_iter(nearest(shape, &mut left.iter().copied()).map(|it| left.remove(it)))
        }));
    for shape in left {
        let share = nearest(shape, &mut few.iter()).map(|host| &mut shares[host]);
        if let Some(share) = share.filter(|share| shape.bulk() >= SPECK * share[0].bulk()) {
            share.push(shape);
        }
    }
    shares
}

/// Pairs of contours with equal counts of curves. Those that show at the end are in the order of `to`.
/// Where one path has fewer shapes, they split into those of the other.
pub(super) fn pair(from: Vec<Contour>, to: Vec<Contour>) -> Vec<(Contour, Contour)> {
    let (paths, shapes) = ([&from, &to], [Shape::all_of(&from), Shape::all_of(&to)]);
    // The end that has the few, and the end that has the many.
    let (few, many) = if shapes[0].len() <= shapes[1].len() { (0, 1) } else { (1, 0) };
    let mut is_split = paths.map(|path| vec![false; path.len()]);
    // Each with its place in `to`, if it has one.
    let mut pairs = Vec::new();
    let mut add = |new: Vec<(Contour, Contour)>, places: &[usize]| {
        let places = places.iter().copied().chain(std::iter::repeat(usize::MAX));
        pairs.extend(places.zip(new));
    };
    let show = |pair: (Contour, Contour), at_few: f64, at_many: f64| {
        let mut ends = <[Contour; 2]>::from(pair);
        (ends[few].showing, ends[many].showing) = (at_few, at_many);
        <(Contour, Contour)>::from(ends)
    };
    let shares = share(&shapes[few], &shapes[many]);
    for (host, parts) in shapes[few].iter().zip(shares).filter(|(_, parts)| parts.len() > 1) {
        let whole = host.contours(paths[few]);
        // A lone line may fan out. Among others, a spare line is clearer growing or shrinking by itself.
        if !host.is_simple || !(paths[few].len() == 1 || whole.iter().all(Contour::is_closed)) {
            continue;
        }
        let pieces = split::split(&whole, &Vec::from_iter(parts.iter().map(|part| part.bounds)));
        for (piece, part) in pieces.into_iter().zip(parts) {
            let other = part.contours(paths[many]);
            let (new, places) = match few {
                0 => (one_to_one(piece, other, morph::correspond_piece), &part.members[..]),
                _ => (one_to_one(other, piece, morph::correspond_piece), &[][..]),
            };
            add(new.into_iter().map(|pair| show(pair, -WHOLE_FOR, 1.0)).collect(), places);
            part.members.iter().for_each(|index| is_split[many][*index] = true);
        }
        let still = whole.into_iter().map(|contour| show((contour.clone(), contour), WHOLE_FOR, -1.0));
        add(still.collect(), if few == 0 { &[] } else { &host.members });
        host.members.iter().for_each(|index| is_split[few][*index] = true);
    }
    let rest = is_split.map(|is_split| Vec::from_iter((0..is_split.len()).filter(|index| !is_split[*index])));
    let [old, new] =
        [0, 1].map(|end| Vec::from_iter(rest[end].iter().map(|index| paths[end][*index].clone())));
    add(one_to_one(old, new, morph::correspond), &rest[1]);
    pairs.sort_by_key(|(place, _)| *place);
    pairs.into_iter().map(|(_, pair)| pair).collect()
}

/// The same with no splitting, in the order of `to`. A contour that has no partner is paired with a point.
fn one_to_one(
    mut from: Vec<Contour>,
    to: Vec<Contour>,
    correspond: fn(Contour, Contour, bool) -> (Contour, Contour),
) -> Vec<(Contour, Contour)> {
    let ((old, order), (new, _)) = (summarize(&from), summarize(&to));
    let (mut old_partners, mut new_partners) = (vec![None; old.len()], vec![None; new.len()]);
    // For each lead, whether its group is reversed.
    let mut reversed = vec![None; old.len()];
    for index in order {
        let (it, lead) = (&old[index], old[index].lead);
        let must_reverse =
            |other: &Summary| (!it.is_line && !other.is_line).then_some(it.area * other.area < 0.0);
        let candidates = (0..new.len()).filter(|other| {
            new_partners[*other].is_none()
                && must_reverse(&new[*other]).zip(reversed[lead]).is_none_or(|(wanted, is)| wanted == is)
        });
        if let Some(other) = candidates.min_by(|a, b| cost(it, &new[*a]).total_cmp(&cost(it, &new[*b]))) {
            (old_partners[index], new_partners[other]) = (Some(other), Some(index));
            reversed[lead] = reversed[lead].or(must_reverse(&new[other]));
        }
    }
    for (contour, _) in from.iter_mut().zip(&old).filter(|(_, it)| reversed[it.lead] == Some(true)) {
        contour.reverse();
    }

    let arriving = to.into_iter().enumerate().map(|(index, contour)| match new_partners[index] {
        Some(partner) => {
            let is_alone = old.iter().filter(|it| it.lead == old[partner].lead).count() == 1;
            let may_reverse = old[partner].is_line || (new[index].is_line && is_alone);
            correspond(from[partner].clone(), contour, may_reverse)
        }
        None => (shrunk(&contour, &new, index, new_partners[new[index].lead].map(|it| &old[it])), contour),
    });
    let leaving = from.iter().enumerate().filter(|(index, _)| old_partners[*index].is_none());
    let leaving = leaving.map(|(index, contour)| {
        (contour.clone(), shrunk(contour, &old, index, old_partners[old[index].lead].map(|it| &new[it])))
    });
    arriving.chain(leaving).collect()
}

/// A contour as a point. That goes wherever its lead does, so that a hole stays in its shape.
fn shrunk(contour: &Contour, all: &[Summary], index: usize, partner_of_lead: Option<&Summary>) -> Contour {
    let (mut at, lead) = (all[index].bounds.center(), all[all[index].lead].bounds);
    if let Some(Summary { bounds, .. }) = partner_of_lead {
        let zoom = bounds.size().min_side() / lead.size().max_side().max(1e-9);
        at = bounds.center() + (at - lead.center()) * zoom;
    }
    let mut point = Contour { presence: 0.0, ..contour.clone() };
    point.transform(Affine::scale(0.0).then_translate(at.to_vec2()));
    point
}
