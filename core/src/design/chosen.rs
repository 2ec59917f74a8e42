//! What a search has chosen, as the keys of a case.

use crate::case::Value;
use crate::hardware::SharedHardware;
use crate::key::Key;

/// The options of the arrangement that this hardware has.
pub(super) fn options(hardware: &SharedHardware) -> Vec<(Key, Value)> {
    let sizes = hardware.dimensions();
    let counts = [
        (Key::Shells, sizes.shells),
        (Key::Rows, sizes.rows),
        (Key::TubePasses, sizes.tube_passes),
        (Key::HotPasses, sizes.hot_passes),
        (Key::ColdPasses, sizes.cold_passes),
    ];
    let counts = counts.into_iter().filter_map(|(key, count)| Some((key, f64::from(count?).into())));
    counts.chain(sizes.tube_side.map(|side| (Key::TubeSide, side.name().into()))).collect()
}

/// The dimensions that a search chooses. Clearances and the like are left to their defaults, and a shell's tube count
/// to its estimate, so that they still follow when the design is changed by hand.
pub(super) fn dimensions(hardware: &SharedHardware) -> Vec<(Key, Value)> {
    let sizes = hardware.dimensions();
    let chosen = [
        (Key::OuterDiameter, sizes.tube_outer_diameter),
        (Key::InnerDiameter, sizes.tube_inner_diameter),
        (Key::TubeLength, sizes.tube_length),
        (Key::TubeCount, sizes.tube_count.filter(|_| sizes.shell_diameter.is_none())),
        (Key::TubeNozzleDiameter, sizes.tube_nozzle_diameter),
        (Key::ShellNozzleDiameter, sizes.shell_nozzle_diameter),
        (Key::PipeDiameter, sizes.pipe_diameter),
        (Key::Legs, sizes.legs),
        (Key::ShellDiameter, sizes.shell_diameter),
        (Key::Pitch, sizes.pitch),
        (Key::Layout, sizes.layout),
        (Key::BaffleSpacing, sizes.baffle_spacing),
        (Key::BaffleCut, sizes.baffle_cut),
        (Key::PlateCount, sizes.plate_count),
        (Key::PlateLength, sizes.plate_length),
        (Key::PlateWidth, sizes.plate_width),
        (Key::ChannelGap, sizes.channel_gap),
        (Key::ChevronAngle, sizes.chevron_angle),
        (Key::Enlargement, sizes.enlargement.filter(|_| sizes.wavelength.is_none())),
        (Key::PortDiameter, sizes.port_diameter),
        (Key::FinDiameter, sizes.fin_diameter),
        (Key::FinThickness, sizes.fin_thickness),
        (Key::FinPitch, sizes.fin_pitch),
        (Key::FinConductivity, sizes.fin_conductivity),
        (Key::TransversePitch, sizes.transverse_pitch),
        (Key::LongitudinalPitch, sizes.longitudinal_pitch),
    ];
    chosen.into_iter().filter_map(|(key, value)| Some((key, value?.into()))).collect()
}
