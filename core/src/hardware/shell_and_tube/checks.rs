//! What an engineer checks of a shell's side, each as advice that names the dimension to change.

use super::baffles::ShellMethod;
use super::shell_side::ShellSide;
use crate::correlations::bell_delaware::{self, Corrections, LEAST_CORRECTION, LEAST_LEAKAGE_FACTOR};
use crate::correlations::{kern, practice};
use crate::error::{Remedy, Warning, WarningCode};
use crate::hardware::passage::circle;
use crate::hardware::review::{Review, VelocityAdvice};
use crate::key::Key;
use crate::text::significant;
use crate::units::{Kind, System};

/// Spacings that are this share off the length have been left behind by it.
const SPACINGS_ADD_UP_WITHIN: f64 = 0.05;

pub(super) fn ranges(shell: &ShellSide, review: &mut Review) {
    let (bundle, baffles) = (shell.bundle, shell.baffles);
    if baffles.method == ShellMethod::Kern {
        review.reynolds("Kern’s method", kern::REYNOLDS);
        return review.dimension("Kern’s method", Key::BaffleCut, baffles.cut, kern::CUT..=kern::CUT);
    }
    const METHOD: &str = "Bell-Delaware";
    review.reynolds(METHOD, bell_delaware::REYNOLDS);
    review.dimension(METHOD, Key::BaffleCut, baffles.cut, bell_delaware::CUT);
    let (name, ratio) = ("pitch over the tubes’ diameter", bundle.pitch / shell.outer);
    review.range(METHOD, Key::Pitch, name, ratio, bell_delaware::PITCH_RATIO, Kind::Number);
    let [least, most] = [bell_delaware::SPACING_RATIO.start(), bell_delaware::SPACING_RATIO.end()]
        .map(|ratio| (ratio * bundle.shell_diameter).max(bell_delaware::LEAST_SPACING));
    review.dimension(METHOD, Key::BaffleSpacing, baffles.spacing, least..=most);
}

pub(super) fn practice(shell: &ShellSide, length: f64, review: &mut Review) {
    review.drop_and_velocity(&VelocityAdvice {
        key: Key::BaffleSpacing,
        slower: "Space the baffles wider, or use a wider shell",
        faster: "Space the baffles closer",
        usual: Some(practice::LIQUID_IN_SHELL),
    });
    impingement(shell, review);
    unsupported_span(shell, review);
    spacings_add_up(shell, length, review);
    if shell.baffles.method == ShellMethod::BellDelaware {
        leaks(&shell.by_bell_delaware(&review.passage.flow).1.corrections, review);
    }
}

fn impingement(shell: &ShellSide, review: &mut Review) {
    let Some(bore) = shell.nozzle else { return };
    let excess = 2.0 * review.passage.flow.head(circle(bore)) / practice::NOZZLE_MOMENTUM;
    if excess <= 1.0 {
        return;
    }
    // ρv² goes as the bore to the power −4; 1 % more keeps the rounded bore on the safe side.
    let wide_enough = review.show(1.01 * bore * excess.powf(0.25), Kind::Diameter);
    let (limit, unit) = match review.system {
        System::Us => (1500.0, "lb/(ft·s²)"),
        _ => (practice::NOZZLE_MOMENTUM, "kg/(m·s²)"),
    };
    let message = format!(
        "ρv² in the shell’s inlet nozzle is {} {unit}, above {limit}. Fit an impingement plate, or widen the nozzles to \
         {wide_enough}.",
        significant(excess * limit, 3)
    );
    let remedy = Remedy::new(format!("Use {wide_enough}"), [(Key::ShellNozzleDiameter, wide_enough)]);
    review.warnings.push(Warning::new(WarningCode::Practice, message).at(Key::ShellNozzleDiameter).offering(remedy));
}

fn unsupported_span(shell: &ShellSide, review: &mut Review) {
    let longest = practice::longest_span(shell.outer);
    if let Some(beyond) = review.beyond(2.0 * shell.baffles.spacing, &(0.0..=longest), Kind::Diameter) {
        let message = format!(
            "Tubes in the windows span two baffle spacings, {beyond}, and may sag or vibrate. Space the baffles at most {} apart.",
            review.show(longest / 2.0, Kind::Diameter)
        );
        review.warn(WarningCode::Practice, Key::BaffleSpacing, message);
    }
}

/// End spacings that are given do not follow the length.
fn spacings_add_up(shell: &ShellSide, length: f64, review: &mut Review) {
    let run = shell.run;
    let baffled = run.inlet_spacing + (run.count - 1.0) * shell.baffles.spacing + run.outlet_spacing;
    if (baffled / length - 1.0).abs() > SPACINGS_ADD_UP_WITHIN {
        let [baffled, length] = [baffled, length].map(|metres| review.show(metres, Kind::Length));
        let message = format!(
            "The baffle spacings add up to {baffled}, and the tubes are {length} long. Check the baffle count and the \
             inlet and outlet spacings."
        );
        review.warn(WarningCode::Practice, Key::InletSpacing, message);
    }
}

fn leaks(corrections: &Corrections, review: &mut Review) {
    let [leakage, all] = [corrections.jl, corrections.on_film()].map(|factor| significant(factor, 3));
    if corrections.jl < LEAST_LEAKAGE_FACTOR {
        let message = format!(
            "Much of the shell’s stream leaks through the baffles: Jl is {leakage}, below {LEAST_LEAKAGE_FACTOR}. Space \
             them wider, or tighten their clearances."
        );
        review.warn(WarningCode::Practice, Key::BaffleSpacing, message);
    } else if corrections.on_film() < LEAST_CORRECTION {
        let message = format!(
            "The shell’s film is {all} of an ideal bundle’s, below {LEAST_CORRECTION}. Add sealing strips, or space the \
             baffles wider."
        );
        review.warn(WarningCode::Practice, Key::SealingStrips, message);
    }
}
