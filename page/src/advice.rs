//! Advice, computed from the case in hand.

use entu_core::text::significant;
use entu_core::units::Kind;
use entu_core::{Analysis, Arrangement, Key, Mode, Side, Solution, Zone};

use crate::outputs::{FAINT, passage_name, zone_name};

const SMALL_NTU: f64 = 0.2;
/// Area is past useful return when doubling it gains less than this.
const USEFUL_GAIN: f64 = 0.05;
/// A smaller difference between arrangements is not worth a sentence.
const NOTICEABLE: f64 = 0.01;
const NEARLY_CLEAN: f64 = 0.95;
/// A clean exchanger may fall to this share of the U that correlations give for it.
const WITHIN_CORRELATIONS: f64 = 0.7;

pub(crate) fn band(effectiveness: f64) -> &'static str {
    match effectiveness {
        ..0.4 => "low",
        ..=0.7 => "moderate",
        ..=0.9 => "good",
        _ => "very high",
    }
}

fn percent(share: f64) -> String {
    if share < 0.001 { "less than 0.1 %".into() } else { format!("{} %", significant(100.0 * share, 2)) }
}

pub(crate) fn advice(analysis: &Analysis, solution: &Solution) -> String {
    let of_dimensions = || {
        let sentences = [of_excess(analysis, solution), of_zones(solution).or_else(|| of_resistances(solution))];
        solution.geometry.map(|_| sentences.into_iter().flatten().collect::<Vec<_>>().join(" "))
    };
    of_fouling(analysis, solution)
        .or_else(|| of_batch(analysis, solution))
        .or_else(of_dimensions)
        .or_else(|| of_zones(solution))
        .unwrap_or_else(|| of_size(analysis, solution))
}

/// The verdict on an exchanger that is checked against a job. Too little area has a warning of its own.
fn of_excess(analysis: &Analysis, solution: &Solution) -> Option<String> {
    /// A smaller excess is well within the error of the films.
    const SAFE: f64 = 0.1;
    let excess = solution.excess_area.filter(|&excess| excess >= 0.0)?;
    let doubt = match analysis.givens().number(Key::AreaMargin) {
        Some(margin) if excess < margin => ", which is less than the margin asked for",
        _ if excess < SAFE => ", which is less than the films may be out by",
        _ => "",
    };
    Some(format!("It does the job with {} to spare{doubt}.", percent(excess)))
}

fn of_resistances(solution: &Solution) -> Option<String> {
    let (shares, dimensions) = (solution.shares.as_ref()?, solution.geometry.as_ref()?);
    let film = |side: Side| format!("The film {}", passage_name(solution, side));
    let [hot, cold] = match dimensions.tube_side {
        Some(_) => Side::BOTH.map(film),
        None => ["The hot film".into(), "The cold film".into()],
    };
    let fouling = shares.hot_fouling.unwrap_or(0.0) + shares.cold_fouling.unwrap_or(0.0);
    let all = [
        (hot, shares.hot_film?),
        (cold, shares.cold_film?),
        ("Fouling".into(), fouling),
        ("The wall".into(), shares.wall.unwrap_or(0.0)),
    ];
    let (name, share) = all.into_iter().max_by(|first, second| first.1.total_cmp(&second.1))?;
    Some(format!("{name} is the largest resistance, at {} of 1/U.", percent(share)))
}

/// Names the zone that takes the most surface for its heat.
fn of_zones(solution: &Solution) -> Option<String> {
    let zones = solution.zones.as_ref()?;
    let (name, size_of): (_, fn(&Zone) -> Option<f64>) = match zones.iter().all(|zone| zone.area.is_some()) {
        true => ("area", |zone| zone.area),
        false => ("UA", |zone| zone.ua),
    };
    let (size, duty) = (zones.iter().filter_map(size_of).sum::<f64>(), solution.duty.filter(|&duty| duty > 0.0)?);
    let shares = |zone: &Zone| [size_of(zone).unwrap_or(0.0) / size, zone.duty.unwrap_or(0.0) / duty];
    let surplus = |zone: &Zone| shares(zone)[0] - shares(zone)[1];
    let costliest = zones.iter().max_by(|first, second| surplus(first).total_cmp(&surplus(second)))?;
    let [of_size, of_duty] = shares(costliest).map(percent);
    Some(match zones.len() > 1 && size > 0.0 {
        true => format!("{} takes {of_size} of the {name} for {of_duty} of the duty.", zone_name(costliest)),
        false => format!("There is one zone: {}.", zone_name(costliest).to_lowercase()),
    })
}

fn of_batch(analysis: &Analysis, solution: &Solution) -> Option<String> {
    let (moments, time) = (analysis.history()?, solution.time?);
    let halfway = moments.first()?.batch.midpoint(moments.last()?.batch);
    let passing = moments.windows(2).find(|pair| (pair[0].batch - halfway) * (pair[1].batch - halfway) < 0.0);
    let advice = passing.map(|pair| {
        let share = (halfway - pair[0].batch) / (pair[1].batch - pair[0].batch);
        let elapsed = percent((pair[0].time + share * (pair[1].time - pair[0].time)) / time);
        format!("Half of the change takes the first {elapsed} of the time. The duty falls as the batch nears the other side.")
    });
    Some(advice.unwrap_or_default())
}

/// What the readings say of the exchanger's state, where a clean value is given and they fall short of it.
fn of_fouling(analysis: &Analysis, solution: &Solution) -> Option<String> {
    let cleanliness = solution.cleanliness.filter(|&cleanliness| cleanliness <= 1.0 + FAINT)?;
    let (duty, clean_duty) = (solution.duty?, solution.predicted.as_ref()?.duty?);
    let spread = solution.uncertainty.as_ref().and_then(|spread| Some(spread.ua? / solution.ua?));
    let is_estimated =
        solution.geometry.is_some() && ![Key::CleanU, Key::CleanUa].iter().any(|&key| analysis.givens().has(key));
    let verdict = match 1.0 / cleanliness - 1.0 {
        lost if spread.is_some_and(|spread| lost <= spread) => "No fouling shows beyond the instruments’ tolerance",
        _ if cleanliness >= NEARLY_CLEAN => "The exchanger is nearly clean",
        _ if is_estimated && cleanliness >= WITHIN_CORRELATIONS => {
            "This shows no fouling for certain, as a clean U from dimensions may be out by tens of percent"
        }
        _ if is_estimated => "The exchanger is likely fouled, even allowing for the correlations",
        _ => "The exchanger is fouled",
    };
    let (name, share) = (if solution.u.is_some() { "U" } else { "UA" }, significant(100.0 * cleanliness, 3));
    let mut advice = format!("{verdict}: {name} is {share} % of its clean value.");
    if clean_duty > duty * 1.001 {
        let gain = analysis.givens().system().show_digits(clean_duty - duty, Kind::Power, 3);
        let would = if is_estimated { "might" } else { "would" };
        advice += &format!(" Cleaning {would} raise the duty by {gain}, or {}.", percent(clean_duty / duty - 1.0));
    }
    Some(advice)
}

/// The NTU at which the arrangement's curve has this ε. It is the solution's own unless a specific heat varies.
pub(crate) fn ntu_on_curve(analysis: &Analysis, solution: &Solution) -> Option<f64> {
    let (ntu, effectiveness, relation) = (solution.ntu?, solution.effectiveness?, analysis.curve()?.relation);
    if (relation.effectiveness(ntu) - effectiveness).abs() < 1e-6 {
        return Some(ntu);
    }
    analysis.arrangement()?.ntu(effectiveness, relation.cr, relation.min_side).ok().or(Some(ntu))
}

fn of_size(analysis: &Analysis, solution: &Solution) -> String {
    let (Some(relation), Some(ntu), Some(effectiveness)) =
        (analysis.curve().map(|curve| curve.relation), ntu_on_curve(analysis, solution), solution.effectiveness)
    else {
        let stays = |side: Side| solution.stream(side).inlet.is_some() && solution.stream(side).capacity_rate.is_none();
        let advice = "Both streams keep their temperatures, so the duty is in proportion to the area.";
        return if Side::BOTH.into_iter().all(stays) { advice.into() } else { String::new() };
    };
    if solution.duty == Some(0.0) || effectiveness == 0.0 {
        return String::new();
    }
    let mut sentences = Vec::new();
    if !analysis.is_dimensionless() {
        sentences.push(match relation.cr > 0.999 {
            true => "The streams are balanced, so neither limits alone.".into(),
            false => format!("The {} stream limits this exchanger.", relation.min_side.name()),
        });
    }
    let gain = relation.effectiveness(2.0 * ntu) / effectiveness - 1.0;
    let area = match gain {
        ..-1e-9 => format!("Twice the area would lower the duty by {}", percent(-gain)),
        ..USEFUL_GAIN => {
            format!("The area is past useful return: twice as much would raise the duty by {}", percent(gain))
        }
        _ => format!("Twice the area would raise the duty by {}", percent(gain)),
    };
    let counterflow = Arrangement::Counterflow;
    let is_sizing = analysis.mode() == Mode::Design;
    let benefit = match is_sizing {
        true => counterflow.ntu(effectiveness, relation.cr, relation.min_side).map(|least| 1.0 - least / ntu),
        false => counterflow.effectiveness(ntu, relation.cr, relation.min_side).map(|most| most / effectiveness - 1.0),
    };
    sentences.push(match benefit.ok().filter(|&benefit| !relation.is_counterflow() && benefit >= NOTICEABLE) {
        Some(saving) if is_sizing => format!("{area}; counterflow would need {} less area.", percent(saving)),
        Some(gain) => format!("{area}; counterflow would give {} more at this size.", percent(gain)),
        None => format!("{area}."),
    });
    if ntu < SMALL_NTU {
        sentences.push(format!(
            "With NTU below {SMALL_NTU} it is small for these flows, and the arrangement hardly matters."
        ));
    }
    sentences.join(" ")
}
