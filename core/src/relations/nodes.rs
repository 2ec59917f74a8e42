//! Temperatures that are weighted means of each other and of the two inlets.

use crate::side::{Pair, Side};

/// A linear system in which each node is a weighted mean of nodes and inlets.
pub(super) struct Nodes {
    count: usize,
    /// A row for each node: the weights of the hot inlet, the cold inlet, and then each node.
    weights: Vec<f64>,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Source {
    Inlet(Side),
    Node(usize),
}

const INLETS: usize = 2;

impl Nodes {
    pub fn new(count: usize) -> Self {
        Nodes { count, weights: vec![0.0; count * (count + INLETS)] }
    }

    pub fn add(&mut self, node: usize, source: Source, weight: f64) {
        let column = match source {
            Source::Inlet(side) => side.pick(0, 1),
            Source::Node(other) => INLETS + other,
        };
        self.weights[node * (self.count + INLETS) + column] += weight;
    }

    /// Each node's weight on the hot and on the cold inlet.
    ///
    /// This is Gaussian elimination with each pivot taken as the sum of the row's other weights (Grassmann, Taksar
    /// and Heyman). It never subtracts, so the smallest weight keeps its relative accuracy.
    pub fn solve(mut self) -> Vec<Pair<f64>> {
        let width = self.count + INLETS;
        for node in (0..self.count).rev() {
            let (earlier, rest) = self.weights.split_at_mut(node * width);
            let pivot_row = &mut rest[..INLETS + node];
            let total = pivot_row.iter().sum::<f64>().max(f64::MIN_POSITIVE);
            pivot_row.iter_mut().for_each(|weight| *weight /= total);
            for row in earlier.chunks_exact_mut(width) {
                let share = row[INLETS + node];
                if share != 0.0 {
                    row.iter_mut().zip(pivot_row.iter()).for_each(|(weight, through)| *weight += share * through);
                }
            }
        }
        let mut solved: Vec<Pair<f64>> = Vec::with_capacity(self.count);
        for row in self.weights.chunks_exact(width) {
            let mut mix = Pair { hot: row[0], cold: row[1] };
            for (weight, node) in row[INLETS..].iter().zip(&solved) {
                mix.hot += weight * node.hot;
                mix.cold += weight * node.cold;
            }
            solved.push(mix);
        }
        solved
    }
}
