//! Equal shells in series, each with a bundle of straight tubes.

mod baffles;
mod bundle;
mod checks;
mod shell_side;
pub(super) mod sizes;
mod steps;

use std::f64::consts::FRAC_PI_4;
use std::ops::RangeInclusive;

use baffles::{BaffleRun, Baffles, ShellMethod};
use bundle::Bundle;
use shell_side::ShellSide;

use super::interface::{Hardware, LENGTHS, SharedHardware, Tubes, shared};
use super::passage::Passage;
use super::request::{FilmSource, Request};
use super::review::Review;
use super::tube::{BUNDLE_ADVICE, Channel, Tube};
use crate::conditions::Flow;
use crate::correlations::condensation::{Condensate, on_horizontal_tubes};
use crate::correlations::layout::Layout;
use crate::error::{Warning, WarningCode};
use crate::key::Key;
use crate::refusal::{Flaw, HardwareFault, Mend, NoFilm, require};
use crate::side::Side;
use crate::solution::Dimensions;

pub(super) const ID: &str = "shell-and-tube";

#[derive(Clone, Copy, Debug)]
struct ShellAndTube {
    tube: Tube,
    passes: u32,
    shells: u32,
    /// Over all shells, if given; else it is estimated from the bundle.
    count: Option<f64>,
    /// Not needed where the count is given, and the shell's film is given or condensing.
    bundle: Option<Bundle>,
    /// Not needed where the shell's film is given or condensing.
    baffles: Option<Baffles>,
    shell_nozzle: Option<f64>,
    /// The mean number of tubes in a vertical column, if given.
    tubes_high: Option<f64>,
}

pub(super) fn read(request: &Request) -> Result<SharedHardware, HardwareFault> {
    let (reader, outside, passes) = (request.reader, request.outside(), request.passes.tube_passes);
    request.check_films(Some(outside))?;
    let why_no_crossflow = match request.passes.shell_type {
        "E" => (passes > 1 && !passes.is_multiple_of(2)).then_some(NoFilm::OddPasses(passes)),
        letter => Some(NoFilm::ShellType(letter)),
    };
    if let Some(why) = why_no_crossflow.filter(|_| request.films[outside] == FilmSource::Flowing) {
        return Err(HardwareFault::NoFilm(outside, why));
    }
    let (tube, count, bundle) = (Tube::read(request, false)?, reader.number(Key::TubeCount), read_bundle(request)?);
    if bundle.is_none() && count.is_none() {
        let has_shell = reader.givens.has(Key::ShellDiameter);
        return Err(HardwareFault::Missing(if has_shell { Key::Pitch } else { Key::TubeCount }));
    }
    let baffles = if bundle.is_some() && why_no_crossflow.is_none() { read_baffles(request)? } else { None };
    Ok(shared(ShellAndTube {
        tube,
        passes,
        shells: request.passes.shells,
        count,
        bundle,
        baffles,
        shell_nozzle: request.passage(outside).only_if(baffles.is_some()).number(Key::ShellNozzleDiameter),
        tubes_high: reader.only_if(request.films[outside] == FilmSource::Condensing).number(Key::TubesHigh),
    }))
}

fn read_bundle(request: &Request) -> Result<Option<Bundle>, HardwareFault> {
    let [diameter, pitch] = [Key::ShellDiameter, Key::Pitch].map(|key| request.for_film(request.outside(), key));
    let (Some((shell_diameter, pitch)), reader) = (diameter?.zip(pitch?), request.reader) else { return Ok(None) };
    // They hold the tubes, whatever flows round them.
    reader.record(Key::ShellDiameter);
    reader.record(Key::Pitch);
    let degrees = reader.choice(Key::Layout).and_then(|degrees| degrees.parse().ok());
    let layout = degrees.and_then(Layout::from_degrees).unwrap_or(Layout::Triangular);
    Ok(Some(Bundle { shell_diameter, pitch, layout, clearance: reader.number(Key::BundleClearance) }))
}

fn read_baffles(request: &Request) -> Result<Option<Baffles>, HardwareFault> {
    let Some(spacing) = request.for_film(request.outside(), Key::BaffleSpacing)? else { return Ok(None) };
    let reader = request.passage(request.outside());
    let named = ShellMethod::ALL.into_iter().find(|method| reader.choice(Key::ShellMethod) == Some(method.id()));
    let method = named.unwrap_or(ShellMethod::BellDelaware);
    let leaks = reader.only_if(method == ShellMethod::BellDelaware);
    Ok(Some(Baffles {
        spacing,
        cut: reader.number(Key::BaffleCut).unwrap_or(Baffles::USUAL_CUT),
        count: reader.number(Key::BaffleCount),
        inlet_spacing: leaks.number(Key::InletSpacing),
        outlet_spacing: leaks.number(Key::OutletSpacing),
        shell_clearance: leaks.number(Key::BaffleClearance),
        hole_clearance: leaks.number(Key::HoleClearance),
        sealing_strips: leaks.number(Key::SealingStrips).unwrap_or(0.0),
        bypass_lane: leaks.number(Key::BypassLane).unwrap_or(0.0),
        method,
    }))
}

impl ShellAndTube {
    fn tubes_in_shell(&self) -> f64 {
        match (self.count, self.bundle) {
            (Some(count), _) => count / f64::from(self.shells),
            (None, Some(bundle)) => bundle.tube_count(self.tube.outer, self.passes),
            (None, None) => 0.0,
        }
    }

    /// As given, or the mean column of a round bundle on a square grid: √(π·tubes/4).
    fn tubes_high(&self) -> f64 {
        self.tubes_high.unwrap_or_else(|| (FRAC_PI_4 * self.tubes_in_shell()).sqrt().max(1.0))
    }

    fn baffle_run(&self) -> Option<BaffleRun> {
        Some(self.baffles?.along(self.tube.length?))
    }

    fn inside(&self) -> Option<Channel<'_>> {
        self.tube.inside(self.tubes_in_shell() / f64::from(self.passes), self.tube.passes(self.passes, self.shells))
    }

    fn shell_side(&self) -> Option<ShellSide> {
        Some(ShellSide {
            bundle: self.bundle?,
            baffles: self.baffles?,
            run: self.baffle_run()?,
            outer: self.tube.outer,
            tubes: self.tubes_in_shell(),
            shells: f64::from(self.shells),
            nozzle: self.shell_nozzle,
        })
    }
}

impl Hardware for ShellAndTube {
    fn with(&self, key: Key, value: f64) -> SharedHardware {
        shared(match key {
            Key::ShellNozzleDiameter => ShellAndTube { shell_nozzle: Some(value), ..*self },
            Key::BaffleSpacing => {
                ShellAndTube { baffles: self.baffles.map(|baffles| Baffles { spacing: value, ..baffles }), ..*self }
            }
            _ => ShellAndTube { tube: self.tube.with(key, value), ..*self },
        })
    }

    fn length_key(&self) -> Key {
        Key::TubeLength
    }

    fn length(&self) -> Option<f64> {
        self.tube.length
    }

    fn length_range(&self) -> RangeInclusive<f64> {
        let least = self.baffles.map_or(*LENGTHS.start(), |baffles| baffles.least_length());
        least..=LENGTHS.end().max(2.0 * least)
    }

    fn area(&self) -> Option<f64> {
        self.tube.area(self.tubes_in_shell() * f64::from(self.shells))
    }

    fn tubes(&self) -> Option<Tubes<'_>> {
        let in_shell = self.tubes_in_shell();
        let (count, in_a_pass) = (in_shell * f64::from(self.shells), in_shell / f64::from(self.passes));
        Some(Tubes { tube: &self.tube, count, in_a_pass })
    }

    fn passage(&self, side: Side, flow: &Flow) -> Option<Passage> {
        Some(if side == self.tube.side { self.inside()?.passage(flow) } else { self.shell_side()?.passage(flow) })
    }

    fn condensing_film(&self, condensate: &Condensate, difference: f64) -> Option<f64> {
        let is_in_shell = self.tube.side == Side::Cold;
        is_in_shell.then(|| on_horizontal_tubes(condensate, difference, self.tube.outer, self.tubes_high()))
    }

    fn condensing_assumption(&self) -> Option<Warning> {
        let mut message =
            "The condensing film is for a pure, slow vapour on horizontal tubes. Air in it would lower the \
                           film greatly."
                .to_string();
        if self.tubes_high.is_none() {
            message += &format!(" The bundle is taken as {:.0} tubes high.", self.tubes_high());
        }
        Some(Warning::new(WarningCode::Assumed, message).at(Key::TubesHigh))
    }

    fn check_ranges(&self, review: &mut Review) {
        match review.side == self.tube.side {
            true => self.inside().iter().for_each(|channel| channel.check_ranges(review)),
            false => self.shell_side().iter().for_each(|shell| checks::ranges(shell, review)),
        }
    }

    fn check_practice(&self, review: &mut Review) {
        if review.side == self.tube.side {
            review.drop_and_velocity(&BUNDLE_ADVICE);
        } else if let Some((shell, length)) = self.shell_side().zip(self.tube.length) {
            checks::practice(&shell, length, review);
        }
    }

    fn check(&self) -> Result<(), Flaw> {
        self.tube.check()?;
        let (passes, shells, tubes) = (f64::from(self.passes), f64::from(self.shells), self.tubes_in_shell());
        if let Some(bundle) = self.bundle {
            bundle.check(self.tube.outer, self.passes, self.count.map(|_| tubes), shells)?;
            self.baffles.map_or(Ok(()), |baffles| baffles.check(&bundle, self.tube.outer))?;
        }
        if let Some((baffles, length)) = self.baffles.zip(self.tube.length) {
            baffles.check_length(length)?;
        }
        require(tubes >= passes, Key::TubeCount, passes * shells, "at least {}, so that no pass is empty")
            .map_err(|flaw| flaw.mended(Mend::Use(passes * shells)))?;
        require(self.tubes_high() <= tubes, Key::TubesHigh, tubes, "at most the {} in the shell")
    }

    fn dimensions(&self) -> Dimensions {
        let (bundle, baffles, run) = (self.bundle, self.baffles, self.baffle_run());
        Dimensions {
            kind: Some(ID),
            tube_count: Some(self.tubes_in_shell() * f64::from(self.shells)),
            tube_passes: Some(self.passes),
            shells: Some(self.shells),
            shell_diameter: bundle.map(|bundle| bundle.shell_diameter),
            pitch: bundle.map(|bundle| bundle.pitch),
            layout: bundle.map(|bundle| bundle.layout.degrees()),
            bundle_clearance: bundle.map(|bundle| bundle.clearance()),
            tube_circle: bundle.map(|bundle| bundle.tube_circle(self.tube.outer)),
            baffle_spacing: baffles.map(|baffles| baffles.spacing),
            baffle_cut: baffles.map(|baffles| baffles.cut),
            baffle_count: run.map(|run| run.count),
            inlet_spacing: run.map(|run| run.inlet_spacing),
            outlet_spacing: run.map(|run| run.outlet_spacing),
            baffle_clearance: baffles.zip(bundle).map(|(baffles, bundle)| baffles.shell_clearance(&bundle)),
            hole_clearance: baffles.map(|baffles| baffles.hole_clearance()),
            sealing_strips: baffles.map(|baffles| baffles.sealing_strips),
            bypass_lane: baffles.map(|baffles| baffles.bypass_lane),
            shell_method: baffles.map(|baffles| baffles.method.id()),
            shell_nozzle_diameter: self.shell_nozzle,
            tubes_high: Some(self.tubes_high()),
            ..self.tube.dimensions()
        }
    }
}
