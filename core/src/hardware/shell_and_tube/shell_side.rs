//! The stream that crosses a baffled bundle, by Bell-Delaware or by Kern.

use std::f64::consts::{PI, TAU};

use super::baffles::{BaffleRun, Baffles, ShellMethod};
use super::bundle::Bundle;
use crate::conditions::Flow;
use crate::correlations::bell_delaware::{Corrections, LAMINAR_END, Proportions};
use crate::correlations::friction::NOZZLE_HEADS;
use crate::correlations::ideal_bank::{BAND_STARTS, ideal_bank};
use crate::correlations::kern;
use crate::hardware::passage::{Outcome, Passage, Section, circle};
use crate::solution::DropParts;

/// Sieder and Tate’s power of the bulk’s viscosity over the wall’s, which both methods use.
const WALL_EXPONENT: f64 = 0.14;

/// Equal E shells in series, with every dimension known.
pub(super) struct ShellSide {
    pub bundle: Bundle,
    pub baffles: Baffles,
    pub run: BaffleRun,
    pub outer: f64,
    /// In one shell.
    pub tubes: f64,
    pub shells: f64,
    pub nozzle: Option<f64>,
}

/// What Bell-Delaware finds on its way to a film and a drop.
#[derive(Clone, Copy, Debug)]
pub(super) struct BellDelaware {
    pub paths: Paths,
    pub proportions: Proportions,
    pub j: f64,
    /// Across the rows between two baffle tips, with no leak or bypass.
    pub ideal_drop: f64,
    /// Through one window, with no leak.
    pub window_drop: f64,
    pub corrections: Corrections,
}

/// The ways through one baffle space.
#[derive(Clone, Copy, Debug)]
pub(super) struct Paths {
    /// θs, in radians: what a baffle's edge spans on the shell.
    pub shell_angle: f64,
    /// θc: the same on the circle of the outermost tubes.
    pub tube_angle: f64,
    /// Fw, the share of the tubes in one window.
    pub window_share: f64,
    /// Nc, the rows between baffle tips.
    pub crossflow_rows: f64,
    /// Nw, the rows crossed in one window.
    pub window_rows: f64,
    /// Sm, between the tubes at the shell's middle.
    pub crossflow_area: f64,
    /// Sw.
    pub window_area: f64,
    /// Dw, the window's hydraulic diameter.
    pub window_diameter: f64,
    /// Sb, round the bundle and along its lanes.
    pub bypass_area: f64,
    /// Ssb, between a baffle and the shell.
    pub shell_leak_area: f64,
    /// Stb, through a baffle's holes.
    pub hole_leak_area: f64,
}

impl ShellSide {
    pub fn passage(&self, flow: &Flow) -> Passage {
        let mut passage = match self.baffles.method {
            ShellMethod::BellDelaware => self.by_bell_delaware(flow).0,
            ShellMethod::Kern => self.by_kern(flow),
        };
        passage.drop.nozzles = self.nozzle.map(|bore| self.shells * NOZZLE_HEADS * flow.head(circle(bore)));
        passage
    }

    fn by_kern(&self, flow: &Flow) -> Passage {
        let Bundle { shell_diameter, pitch, layout, .. } = self.bundle;
        let section = Section {
            area: shell_diameter * self.baffles.spacing * (1.0 - self.outer / pitch),
            diameter: 4.0 * (layout.cell() * pitch * pitch - circle(self.outer)) / (PI * self.outer),
        };
        let reynolds = section.reynolds(flow);
        let friction = kern::friction(reynolds, flow.viscosity_ratio());
        let crossings = self.shells * (self.run.count + 1.0);
        let lost = friction * shell_diameter / section.diameter * crossings * flow.head(section.area);
        let nusselt = kern::nusselt(reynolds, flow.prandtl(), flow.viscosity_ratio());
        let drop = DropParts { friction: Some(lost), ..DropParts::default() };
        Passage::new(flow, section, Outcome { nusselt, wall_exponent: WALL_EXPONENT, transitions: &[], friction, drop })
    }

    pub fn by_bell_delaware(&self, flow: &Flow) -> (Passage, BellDelaware) {
        let paths = self.paths();
        let section = Section { area: paths.crossflow_area, diameter: self.outer };
        let reynolds = section.reynolds(flow);
        let ideal = ideal_bank(self.bundle.layout, reynolds, self.bundle.pitch / self.outer);
        let proportions = self.proportions(&paths);
        let corrections = Corrections::new(&proportions, reynolds);
        let wall_factor = flow.viscosity_ratio().powf(WALL_EXPONENT);

        let ideal_nusselt = ideal.j * reynolds * flow.prandtl().cbrt() * wall_factor;
        let drop_per_row = 4.0 * ideal.f * flow.head(section.area) / wall_factor;
        let ideal_drop = drop_per_row * paths.crossflow_rows;
        let end_drop = drop_per_row * (paths.crossflow_rows + paths.window_rows);
        let window_drop = self.window_drop(flow, &paths, reynolds);
        let Corrections { rl, rb, rs, .. } = corrections;
        let drop = DropParts {
            crossflow: Some(self.shells * ideal_drop * (self.run.count - 1.0) * rb * rl),
            windows: Some(self.shells * window_drop * self.run.count * rl),
            ends: Some(self.shells * end_drop * rb * rs),
            ..DropParts::default()
        };
        let detail = BellDelaware { paths, proportions, j: ideal.j, ideal_drop, window_drop, corrections };
        let nusselt = ideal_nusselt * corrections.on_film();
        let outcome =
            Outcome { nusselt, wall_exponent: WALL_EXPONENT, transitions: &BAND_STARTS, friction: ideal.f, drop };
        (Passage::new(flow, section, outcome), detail)
    }

    /// Through one window, at the geometric mean of its velocity and the crossflow's.
    fn window_drop(&self, flow: &Flow, paths: &Paths, reynolds: f64) -> f64 {
        let area = (paths.crossflow_area * paths.window_area).sqrt();
        if reynolds >= LAMINAR_END {
            return (2.0 + 0.6 * paths.window_rows) * flow.head(area);
        }
        let across = paths.window_rows / (self.bundle.pitch - self.outer);
        let along = self.baffles.spacing / paths.window_diameter.powi(2);
        26.0 * flow.viscosity * flow.mass_flow / (flow.density * area) * (across + along) + 2.0 * flow.head(area)
    }

    /// Taborek, Heat Exchanger Design Handbook, 3.3.6.
    fn paths(&self) -> Paths {
        let (bundle, baffles, outer) = (&self.bundle, &self.baffles, self.outer);
        let (shell, tube_circle) = (bundle.shell_diameter, bundle.tube_circle(outer));
        let between_tips = shell * (1.0 - 2.0 * baffles.cut);
        let shell_angle = 2.0 * (between_tips / shell).acos();
        let tube_angle = 2.0 * (between_tips / tube_circle).min(1.0).acos();
        let segment_share = |angle: f64| (angle - angle.sin()) / TAU;
        let window_share = segment_share(tube_angle);
        let window_tubes = self.tubes * window_share;
        let window_area = circle(shell) * segment_share(shell_angle) - window_tubes * circle(outer);
        let row_pitch = bundle.layout.row_pitch() * bundle.pitch;
        let gaps = tube_circle * (bundle.pitch - outer) / (bundle.layout.cross_pitch() * bundle.pitch);
        Paths {
            shell_angle,
            tube_angle,
            window_share,
            crossflow_rows: between_tips / row_pitch,
            window_rows: (0.8 * (tube_circle - between_tips) / 2.0 / row_pitch).max(0.0),
            crossflow_area: baffles.spacing * (bundle.clearance() + gaps),
            window_area,
            window_diameter: 4.0 * window_area / (PI * outer * window_tubes + shell * shell_angle / 2.0),
            bypass_area: baffles.spacing * (bundle.clearance() + baffles.bypass_lane),
            shell_leak_area: shell * baffles.shell_clearance(bundle) * (TAU - shell_angle) / 4.0,
            hole_leak_area: (circle(outer + baffles.hole_clearance()) - circle(outer)) * (self.tubes - window_tubes),
        }
    }

    fn proportions(&self, paths: &Paths) -> Proportions {
        let leak_area = paths.shell_leak_area + paths.hole_leak_area;
        Proportions {
            window_share: paths.window_share,
            shell_leak_share: if leak_area > 0.0 { paths.shell_leak_area / leak_area } else { 0.0 },
            leak_ratio: leak_area / paths.crossflow_area,
            bypass_ratio: paths.bypass_area / paths.crossflow_area,
            strips_per_row: self.baffles.sealing_strips / paths.crossflow_rows,
            baffles: self.run.count,
            end_ratios: [self.run.inlet_spacing, self.run.outlet_spacing].map(|end| end / self.baffles.spacing),
            rows_in_shell: (paths.crossflow_rows + paths.window_rows) * (self.run.count + 1.0),
        }
    }
}
