//! Decides which widget has each pointer.

use kurbo::{Affine, Point};

use super::{Flags, Load, NodeId, Travel, Tree, WidgetId};
use crate::event::{Event, PointerButton, PointerId};

/// A pointer that is down, and the widgets that follow it, until one claims it for itself.
pub(crate) struct Contest {
    pub pointer: PointerId,
    pub button: PointerButton,
    /// Innermost first, so the innermost wins when several would claim on the same move.
    pub followers: Vec<(WidgetId, Stake)>,
    /// The widget that has claimed it, and where that one was last laid out in the window.
    pub winner: Option<(WidgetId, Affine)>,
    pub travel: Travel,
}

/// What a widget asks of a pointer.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Stake {
    Follow,
    /// To follow it, and hear it before those that already do.
    Lead,
    /// To follow it, even after another has claimed it.
    Watch,
    Claim,
}

impl Contest {
    pub(crate) fn new(pointer: PointerId, button: PointerButton, at: Point) -> Self {
        Self { pointer, button, followers: Vec::new(), winner: None, travel: Travel::new(at) }
    }

    /// The node that has claimed the pointer, and has not lost it since.
    pub(crate) fn holder(&self) -> Option<NodeId> {
        self.winner.filter(|(widget, _)| self.has(*widget)).map(|((id, _), _)| id)
    }

    pub(crate) fn has(&self, widget: WidgetId) -> bool {
        self.followers.iter().any(|(follower, _)| *follower == widget)
    }
}

impl Tree {
    pub(crate) fn contest(&self, pointer: PointerId) -> Option<&Contest> {
        self.input.contests.iter().find(|contest| contest.pointer == pointer)
    }

    pub(crate) fn is_claimed(&self, pointer: PointerId) -> bool {
        self.contest(pointer).is_some_and(|contest| contest.winner.is_some())
    }

    /// While a pointer goes down on `id`, whether a control inside that follows it.
    pub(crate) fn is_for_inner_control(&self, id: NodeId, pointer: PointerId) -> bool {
        let mut followers = self.contest(pointer).into_iter().flat_map(|contest| &contest.followers);
        followers.any(|((inner, _), _)| *inner != id && self.nodes[*inner].flags.has(Flags::CONTROL))
    }

    /// From the coordinates that a node is laid out in to the window's. They are its parent's, scrolled.
    pub(crate) fn layout_to_window(&self, id: NodeId) -> Affine {
        let Some(node) = self.nodes.get(id) else { return Affine::IDENTITY };
        node.parent.map(|id| self.to_window(id)).unwrap_or_default().pre_translate(node.shift)
    }

    /// `pointer` is that of the event that the widget is hearing.
    pub(super) fn stake(&mut self, widget: WidgetId, stake: Stake, pointer: Option<PointerId>) {
        let (frame, mut losers) = (self.layout_to_window(widget.0), Vec::new());
        let scrolled = self.scrolled(widget.0);
        for contest in &mut self.input.contests {
            if Some(contest.pointer) == pointer && !contest.has(widget) {
                let place = if stake == Stake::Lead { 0 } else { contest.followers.len() };
                contest.followers.insert(place, (widget, stake));
            }
            if stake == Stake::Claim && contest.has(widget) {
                if contest.winner.replace((widget, frame)).is_none_or(|(last, _)| last != widget) {
                    (contest.travel.scrolled, contest.travel.reach) = (scrolled, None);
                }
                let lost = contest.followers.extract_if(.., |it| it.0 != widget && it.1 != Stake::Watch);
                losers.extend(lost.map(|(loser, _)| (loser, contest.pointer)));
            }
        }
        self.cancel(losers);
    }

    /// Ends the contests of some pointers with no winner.
    pub(crate) fn cancel_pointers(&mut self, which: impl Fn(PointerId) -> bool) {
        let ended = self.input.contests.extract_if(.., |contest| which(contest.pointer));
        let losers = ended.flat_map(|it| it.followers.into_iter().map(move |(loser, _)| (loser, it.pointer)));
        let losers = losers.collect();
        self.cancel(losers);
    }

    pub(super) fn cancel_unreachable(&mut self) {
        let (mut contests, mut losers) = (std::mem::take(&mut self.input.contests), Vec::new());
        for contest in &mut contests {
            let lost = contest.followers.extract_if(.., |((id, _), _)| !self.is_reachable(*id));
            losers.extend(lost.map(|(loser, _)| (loser, contest.pointer)));
        }
        self.input.contests = contests;
        self.cancel(losers);
    }

    fn cancel(&mut self, losers: Vec<(WidgetId, PointerId)>) {
        for ((id, widget), pointer) in losers {
            self.send_to_widget(id, widget, &Event::PointerCancel(pointer), false);
        }
    }

    /// Tells the widgets that hold a pointer if their parent has moved under it. Cargo hears of every
    /// move, since any may bring a zone under it.
    pub(crate) fn report_carried(&mut self) {
        for place in 0..self.input.contests.len() {
            let Some(((id, widget), known)) = self.input.contests[place].winner else { continue };
            let (frame, reach) = (self.layout_to_window(id), self.input.contests[place].travel.reach);
            if (frame != known || reach.is_some_and(|it| it.load == Load::Cargo)) && frame.is_finite() {
                self.input.contests[place].winner = Some(((id, widget), frame));
                self.send_to_widget(id, widget, &Event::Carried, false);
            }
        }
    }
}
