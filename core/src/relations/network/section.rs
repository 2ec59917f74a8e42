//! One length of exchanger: an outer stream beside passages that run with it and passages that run against it.
//!
//! Passages that run the same way act on the outer stream through their mean alone, so three channels describe any
//! number of them.

pub(super) const OUTER: usize = 0;
pub(super) const WITH: usize = 1;
pub(super) const AGAINST: usize = 2;

type Matrix = [[f64; 3]; 3];

/// UA/C over the section's length.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Section {
    /// Of the outer stream, towards all the passages that run with it.
    pub outer_to_with: f64,
    /// Of the outer stream, towards all the passages that run against it.
    pub outer_to_against: f64,
    /// Of one passage.
    pub passage: f64,
}

/// Each channel's outlet (row) as a weighted mean of the three inlets (columns).
#[derive(Clone, Copy, Debug)]
pub(super) struct Response(pub Matrix);

impl Section {
    /// The response of the given share of the section's length.
    ///
    /// A slice thin enough for a Taylor series is doubled up to length. Every weight stays between 0 and 1, so nothing
    /// overflows and no capacity ratio is special.
    pub fn response(&self, length: f64) -> Response {
        const THIN: f64 = 0.125;
        let fastest = self.passage.max(self.outer_to_with + self.outer_to_against);
        let (mut slice, mut doublings) = (length, 0);
        while fastest * slice > THIN && doublings < 64 {
            slice *= 0.5;
            doublings += 1;
        }
        (0..doublings).fold(self.thin_response(slice), |half, _| half.then(&half))
    }

    fn thin_response(&self, length: f64) -> Response {
        const TERMS: u32 = 12;
        let (with, against) = (self.outer_to_with * length, self.outer_to_against * length);
        let passage = self.passage * length;
        // The matrix exponential, by Horner's rule: it carries temperatures from the near end to the far end.
        let mut carry: Matrix = [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]];
        for term in (1..=TERMS).rev() {
            let scale = 1.0 / f64::from(term);
            for column in [OUTER, WITH, AGAINST] {
                let outer = carry[OUTER][column];
                let (with_gap, against_gap) = (carry[WITH][column] - outer, carry[AGAINST][column] - outer);
                carry[OUTER][column] = scale * (with * with_gap + against * against_gap);
                carry[WITH][column] = -scale * passage * with_gap;
                carry[AGAINST][column] = scale * passage * against_gap;
                carry[column][column] += 1.0;
            }
        }
        // The opposed channel enters at the far end, so its row is solved for the near one.
        let [from_outer, from_with, from_self] = carry[AGAINST];
        let back = [-from_outer / from_self, -from_with / from_self, 1.0 / from_self];
        Response([substitute(carry[OUTER], back), substitute(carry[WITH], back), back])
    }
}

/// A row with its weight on the opposed channel spread over what that channel is made of.
fn substitute(row: [f64; 3], against: [f64; 3]) -> [f64; 3] {
    let share = row[AGAINST];
    [row[OUTER] + share * against[OUTER], row[WITH] + share * against[WITH], share * against[AGAINST]]
}

fn normalised(row: [f64; 3]) -> [f64; 3] {
    let scale = 1.0 / (row[0] + row[1] + row[2]);
    [row[0] * scale, row[1] * scale, row[2] * scale]
}

impl Response {
    /// The three temperatures where this length meets the next, as weights on the inlets of the two together.
    pub fn junction(&self, next: &Response) -> Matrix {
        let (near, far) = (&self.0, &next.0[AGAINST]);
        let fed_back = |column: usize| far[OUTER] * near[OUTER][column] + far[WITH] * near[WITH][column];
        // Dividing by the sum takes the place of 1/(1 − loop gain), without the subtraction.
        let against = normalised([fed_back(OUTER), fed_back(WITH), far[AGAINST]]);
        [substitute(near[OUTER], against), substitute(near[WITH], against), against]
    }

    fn then(&self, next: &Response) -> Response {
        let [outer, with, against] = self.junction(next);
        let onward = |row: [f64; 3]| {
            let through = |column: usize| row[OUTER] * outer[column] + row[WITH] * with[column];
            normalised([through(OUTER), through(WITH), through(AGAINST) + row[AGAINST]])
        };
        Response([onward(next.0[OUTER]), onward(next.0[WITH]), normalised(substitute(self.0[AGAINST], against))])
    }
}
