//! Shells and plate packs, solved from the energy balance as networks of linear sections. ε holds 1e-9 relative over
//! the whole domain, with no special case at any capacity ratio.

mod layout;
mod section;

use super::nodes::{Nodes, Source};
use super::trace::{Trace, stations};
use super::transfer::Transfer;
use crate::side::{Pair, Side};
pub(crate) use layout::Layout;
use layout::{Cell, Stage};
use section::{AGAINST, OUTER, Response, Section, WITH};

/// A mix of sources, with the share of each.
type Stream = Vec<(Source, f64)>;

/// One stream's way through one cell. Its outlet is the node with the same index.
#[derive(Clone, Debug)]
struct Passage {
    side: Side,
    share: f64,
    is_rightward: bool,
    feed: Stream,
}

#[derive(Clone, Debug)]
pub(crate) struct Network {
    /// Each cell, with the passages of its three channels.
    cells: Vec<(Cell, [Vec<usize>; 3])>,
    passages: Vec<Passage>,
    outlets: Pair<Stream>,
    outer_side: Side,
}

impl Network {
    pub fn new(layout: Layout, outer_side: Side) -> Self {
        let cells = layout.cells.iter().map(|&cell| (cell, Default::default())).collect();
        let mut network = Network { cells, passages: Vec::new(), outlets: Pair::default(), outer_side };
        network.route(outer_side, &layout.outer);
        network.route(outer_side.other(), &layout.inner);
        network
    }

    fn route(&mut self, side: Side, stages: &[Stage]) {
        let mut header: Stream = vec![(Source::Inlet(side), 1.0)];
        for stage in stages {
            let mut next_header = Stream::new();
            for branch in stage {
                let mut feed = header.clone();
                for leg in &branch.legs {
                    let channels = &mut self.cells[leg.cell].1;
                    let channel = match channels[OUTER].first() {
                        None => OUTER,
                        Some(&outer) if self.passages[outer].is_rightward == leg.is_rightward => WITH,
                        Some(_) => AGAINST,
                    };
                    let index = self.passages.len();
                    channels[channel].push(index);
                    self.passages.push(Passage { side, share: branch.share, is_rightward: leg.is_rightward, feed });
                    feed = vec![(Source::Node(index), 1.0)];
                }
                next_header.push((feed[0].0, branch.share));
            }
            header = next_header;
        }
        self.outlets[side] = header;
    }

    fn section(&self, cell: &Cell, channels: &[Vec<usize>; 3], ntus: Pair<f64>) -> Section {
        let (with, against) = (&channels[WITH], &channels[AGAINST]);
        let area_of_one = cell.area / (with.len() + against.len()) as f64;
        let ntu_of = |passage: usize| ntus[self.passages[passage].side] * area_of_one / self.passages[passage].share;
        let outer = ntu_of(channels[OUTER][0]);
        Section {
            outer_to_with: outer * with.len() as f64,
            outer_to_against: outer * against.len() as f64,
            passage: with.iter().chain(against).next().map_or(0.0, |&passage| ntu_of(passage)),
        }
    }

    /// The outlet of every passage.
    fn solve(&self, ntus: Pair<f64>) -> Vec<Pair<f64>> {
        let mut nodes = Nodes::new(self.passages.len());
        // The cells of a shell are alike, and a response is the costly part.
        let mut known: Vec<(Section, Response)> = Vec::new();
        for (cell, channels) in &self.cells {
            let section = self.section(cell, channels, ntus);
            let index = known.iter().position(|(other, _)| *other == section).unwrap_or_else(|| {
                known.push((section, section.response(1.0)));
                known.len() - 1
            });
            let mut link = |to: usize, from: usize, weight: f64| {
                self.passages[from].feed.iter().for_each(|&(source, share)| nodes.add(to, source, weight * share));
            };
            for (channel, weights) in known[index].1.0.iter().enumerate() {
                // A passage's departure from its channel's mean decays by itself.
                let kept = if channels[channel].len() > 1 { (-section.passage).exp() } else { 0.0 };
                for &to in &channels[channel] {
                    link(to, to, kept);
                    for (from_channel, sources) in channels.iter().enumerate() {
                        let pooled = weights[from_channel] - if from_channel == channel { kept } else { 0.0 };
                        sources.iter().for_each(|&from| link(to, from, pooled.max(0.0) / sources.len() as f64));
                    }
                }
            }
        }
        nodes.solve()
    }

    pub(super) fn transfer(&self, ntus: Pair<f64>, min_side: Side) -> Transfer {
        let solved = self.solve(ntus);
        let weight_of = |inlet: Side| weight(&self.outlets[min_side], &solved, inlet);
        Transfer::from_parts(weight_of(min_side.other()), weight_of(min_side))
    }

    /// The temperature along every passage, in each stream's order of flow.
    pub fn traces(&self, ntus: Pair<f64>) -> Vec<Trace> {
        let solved = self.solve(ntus);
        let inlet = |passage: usize| weight(&self.passages[passage].feed, &solved, Side::Hot);
        let mut traces: Vec<Trace> =
            self.passages.iter().map(|passage| Trace { side: passage.side, points: vec![], leaving: 0.0 }).collect();
        for (cell, channels) in &self.cells {
            let section = self.section(cell, channels, ntus);
            let means =
                channels.each_ref().map(|all| all.iter().map(|&one| inlet(one) / all.len() as f64).sum::<f64>());
            let (left, right) = cell.span;
            let (start, end) =
                if self.passages[channels[OUTER][0]].is_rightward { (left, right) } else { (right, left) };
            for along in stations() {
                let junction = section.response(along).junction(&section.response(1.0 - along));
                for (channel, weights) in junction.iter().enumerate() {
                    let mean: f64 = weights.iter().zip(means).map(|(weight, inlet)| weight * inlet).sum();
                    let kept = (-section.passage * if channel == AGAINST { 1.0 - along } else { along }).exp();
                    for &passage in &channels[channel] {
                        let temperature = mean + (inlet(passage) - means[channel]) * kept;
                        traces[passage].points.push((start + along * (end - start), temperature));
                    }
                }
            }
            channels[AGAINST].iter().for_each(|&passage| traces[passage].points.reverse());
        }
        for &(source, share) in self.outlets[self.outer_side].iter().chain(&self.outlets[self.outer_side.other()]) {
            if let Source::Node(passage) = source {
                traces[passage].leaving = share;
            }
        }
        traces
    }
}

/// How much of one inlet's temperature a feed carries.
fn weight(feed: &Stream, solved: &[Pair<f64>], inlet: Side) -> f64 {
    let of = |source: Source| match source {
        Source::Inlet(side) => f64::from(side == inlet),
        Source::Node(node) => solved[node][inlet],
    };
    feed.iter().map(|&(source, share)| share * of(source)).sum()
}
