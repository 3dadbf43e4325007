//! Decides which contour of one path becomes which of another, and which way round each runs.
//!
//! A contour that had to change direction in a morph would turn inside out, so one of the pair is
//! reversed first. That is always the old one, so that the new path is trimmed as it was drawn.

use kurbo::{Affine, Rect};

use super::contour::Contour;
use super::morph;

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

fn cost(a: &Summary, b: &Summary) -> f64 {
    let corners = |it: Rect| [it.x0, it.y0, it.x1, it.y1];
    let apart: f64 = corners(a.bounds).iter().zip(corners(b.bounds)).map(|(a, b)| (a - b).powi(2)).sum();
    apart + f64::from(a.is_hole != b.is_hole)
}

/// Whether the paths are one drawing with its points moved, so that mixing them as they are is right.
pub(super) fn already_match(from: &[Contour], to: &[Contour]) -> bool {
    from.len() == to.len() && from.iter().zip(to).all(|(from, to)| morph::already_match(from, to))
}

/// Pairs of contours with equal counts of curves, in the order of `to`. One that has no partner is
/// paired with a point.
pub(super) fn pair(mut from: Vec<Contour>, to: Vec<Contour>) -> Vec<(Contour, Contour)> {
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
            morph::correspond(from[partner].clone(), contour, may_reverse)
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
