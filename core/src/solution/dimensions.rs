//! The hardware as it was used, for the reader of a result.

use serde::Serialize;

use crate::side::Side;

macro_rules! dimensions {
    ($($(#[$doc:meta])* $field:ident: $type:ty,)*) => {
        /// Every dimension as it was used, with defaults and estimates filled in: enough to draw the exchanger to scale.
        ///
        /// Lengths are in m and angles in degrees. What the exchanger does not have is `None`.
        #[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
        #[serde(rename_all = "camelCase")]
        #[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(export, export_to = "solution.ts", optional_fields))]
        #[non_exhaustive]
        pub struct Dimensions {
            $($(#[$doc])* #[serde(skip_serializing_if = "Option::is_none")] pub $field: Option<$type>,)*
        }
    };
}

dimensions! {
    /// As `geometry.kind` names it.
    kind: &'static str,
    /// The stream inside the tubes.
    tube_side: Side,
    /// The tubes' outside.
    tube_outer_diameter: f64,
    /// The tubes' bore.
    tube_inner_diameter: f64,
    /// Of one straight heated run.
    tube_length: f64,
    /// The tubes of a bank, or of all shells together.
    tube_count: f64,
    /// In each shell, or in the bank.
    tube_passes: u32,
    /// Of the tubes, and of an annulus.
    roughness: f64,
    /// The bore of the tube stream's nozzles.
    tube_nozzle_diameter: f64,
    /// `gnielinski`, `dittus-boelter` or `sieder-tate`.
    tube_method: &'static str,
    /// The bore of a double pipe's outer pipe.
    pipe_diameter: f64,
    /// A double pipe's straight runs. A hairpin is two.
    legs: f64,
    /// The bore of the nozzles on the shell or the outer pipe.
    shell_nozzle_diameter: f64,
    /// In series.
    shells: u32,
    /// The shell's bore.
    shell_diameter: f64,
    /// The diameter of the circle through the centres of the outermost tubes.
    tube_circle: f64,
    /// Between the centres of neighbouring tubes.
    pitch: f64,
    /// 30 for triangles, 45 for rotated squares, 90 for squares.
    layout: f64,
    /// Between two baffles.
    baffle_spacing: f64,
    /// The window's height over the shell's bore.
    baffle_cut: f64,
    /// In one shell.
    baffle_count: f64,
    /// From the tubesheet to the first baffle.
    inlet_spacing: f64,
    /// From the last baffle to the tubesheet.
    outlet_spacing: f64,
    /// Between the outermost tubes and the shell, on the diameter.
    bundle_clearance: f64,
    /// Between a baffle and the shell, on the diameter.
    baffle_clearance: f64,
    /// Between a tube and its hole in a baffle, on the diameter.
    hole_clearance: f64,
    /// In pairs.
    sealing_strips: f64,
    /// Half the width of any pass lanes that lie along the shell's flow.
    bypass_lane: f64,
    /// `bell-delaware` or `kern`.
    shell_method: &'static str,
    /// The mean number of tubes in a vertical column, down which condensate runs.
    tubes_high: f64,
    /// With the two end plates.
    plate_count: f64,
    /// Between the ports.
    plate_length: f64,
    /// Between the gaskets.
    plate_width: f64,
    /// The full depth of the pressing.
    channel_gap: f64,
    /// From the direction of flow.
    chevron_angle: f64,
    /// A plate's area over its flat area.
    enlargement: f64,
    /// Of the corrugation, where it was given.
    wavelength: f64,
    /// The bore of the plates' ports.
    port_diameter: f64,
    /// Of the hot stream through a plate pack.
    hot_passes: u32,
    /// Of the cold stream through a plate pack.
    cold_passes: u32,
    /// Of a bank, along the outer stream's flow.
    rows: u32,
    /// Over the fins' tips.
    fin_diameter: f64,
    /// Of one fin.
    fin_thickness: f64,
    /// From one fin to the next.
    fin_pitch: f64,
    /// W/(m·K).
    fin_conductivity: f64,
    /// Between the tubes of one row.
    transverse_pitch: f64,
    /// From one row to the next.
    longitudinal_pitch: f64,
}
