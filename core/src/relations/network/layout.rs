//! Where the two streams go in each shell and plate pack.

/// A part of the exchanger that the outer stream crosses once.
#[derive(Clone, Copy, Debug)]
pub(super) struct Cell {
    /// Its ends along the exchanger, from 0 to 1.
    pub span: (f64, f64),
    /// Its share of the area.
    pub area: f64,
}

/// One crossing of a cell.
#[derive(Clone, Copy, Debug)]
pub(super) struct Leg {
    pub cell: usize,
    pub is_rightward: bool,
}

/// A share of a stream, crossing cells one after another.
#[derive(Clone, Debug)]
pub(super) struct Branch {
    pub share: f64,
    pub legs: Vec<Leg>,
}

/// Branches side by side. The stream is mixed after each stage.
pub(super) type Stage = Vec<Branch>;

/// The outer stream is the shell's, or the hot one between plates.
#[derive(Clone, Debug)]
pub(crate) struct Layout {
    pub(super) cells: Vec<Cell>,
    pub(super) outer: Vec<Stage>,
    pub(super) inner: Vec<Stage>,
}

fn leg(cell: usize, is_rightward: bool) -> Leg {
    Leg { cell, is_rightward }
}

/// Legs through a row of cells from one end to the other.
fn sweep(cells: std::ops::Range<usize>, is_rightward: bool) -> Vec<Leg> {
    let mut legs: Vec<Leg> = cells.map(|cell| leg(cell, is_rightward)).collect();
    if !is_rightward {
        legs.reverse();
    }
    legs
}

/// One stage of equal branches.
fn split(branches: Vec<Vec<Leg>>) -> Vec<Stage> {
    let share = 1.0 / branches.len() as f64;
    vec![branches.into_iter().map(|legs| Branch { share, legs }).collect()]
}

/// Tube passes back and forth through one row of cells, starting leftward.
fn tube_passes(columns: usize, passes: u32) -> Vec<Stage> {
    split(vec![(0..passes).flat_map(|pass| sweep(0..columns, pass % 2 == 1)).collect()])
}

/// Equal cells, row by row.
fn grid(columns: usize, rows: usize) -> Vec<Cell> {
    let edge = |column: usize| column as f64 / columns as f64;
    let area = 1.0 / (columns * rows) as f64;
    (0..columns * rows).map(|i| Cell { span: (edge(i % columns), edge(i % columns + 1)), area }).collect()
}

impl Layout {
    pub fn parallel() -> Self {
        let straight = split(vec![sweep(0..1, true)]);
        Layout { cells: grid(1, 1), outer: straight.clone(), inner: straight }
    }

    /// TEMA E. The first pass runs against the shell stream, so one pass is counterflow.
    pub fn one_pass_shell(passes: u32) -> Self {
        Layout { cells: grid(1, 1), outer: split(vec![sweep(0..1, true)]), inner: tube_passes(1, passes) }
    }

    /// TEMA J: the shell stream enters at the middle and leaves at both ends.
    pub fn divided_shell(passes: u32) -> Self {
        let outer = split(vec![vec![leg(0, false)], vec![leg(1, true)]]);
        Layout { cells: grid(2, 1), outer, inner: tube_passes(2, passes) }
    }

    /// TEMA G (one split) and H (two): out over a baffle and back under it.
    pub fn split_shell(splits: usize, passes: u32) -> Self {
        let columns = 2 * splits;
        let around_baffle = |column: usize| vec![leg(column, column % 2 == 1), leg(columns + column, column % 2 != 1)];
        let (over, under) = (0..columns, columns..2 * columns);
        let inner = match passes {
            1 => vec![sweep(over, true), sweep(under, true)],
            _ => vec![[sweep(under, true), sweep(over, false)].concat()],
        };
        Layout { cells: grid(columns, 2), outer: split((0..columns).map(around_baffle).collect()), inner: split(inner) }
    }

    /// A plate pack: a cell wherever a hot pass faces a cold one. The streams enter at opposite ends of the pack.
    pub fn plates(hot_passes: u32, cold_passes: u32) -> Self {
        let (mut cells, mut outer, mut inner) = (Vec::new(), Vec::<Stage>::new(), Vec::<Stage>::new());
        outer.resize(hot_passes as usize, Vec::new());
        inner.resize(cold_passes as usize, Vec::new());
        for (hot, cold) in (0..hot_passes).flat_map(|hot| (0..cold_passes).map(move |cold| (hot, cold))) {
            let start = (hot * cold_passes).max(cold * hot_passes);
            let end = ((hot + 1) * cold_passes).min((cold + 1) * hot_passes);
            if end > start {
                let area = f64::from(end - start) / f64::from(hot_passes * cold_passes);
                let branch = |passes: u32, is_rightward| Branch {
                    share: area * f64::from(passes),
                    legs: vec![leg(cells.len(), is_rightward)],
                };
                outer[hot as usize].push(branch(hot_passes, hot % 2 == 0));
                inner[cold as usize].push(branch(cold_passes, cold % 2 == 1));
                cells.push(Cell { span: (0.0, 1.0), area });
            }
        }
        inner.reverse();
        Layout { cells, outer, inner }
    }
}
